using PanelCheck.Edid;

namespace PanelCheck.Cli.Html;

/// <summary>What each part of the base block is for (E-EDID 1.4, 3.1), and each block's checksum.</summary>
internal static class EdidAreas
{
    private const string Descriptor = "A detailed timing or, where its first two bytes are zero, a name, limits or other data.";

    private static readonly (int Start, string Title, string Meaning)[] Areas =
    [
        (0, "header", "Always 00 FF FF FF FF FF FF 00: a host finds an EDID by it."),
        (BaseBlock.ManufacturerOffset, "identity",
            "The maker, product, serial number and date. Drivers match quirks by the first two."),
        (BaseBlock.VersionOffset, "version", "The version of the standard, which decides what some other fields mean."),
        (BaseBlock.InputOffset, "basic parameters", "The kind of input, the size of the screen, its gamma and its features."),
        (BaseBlock.ChromaticityOffset, "colour",
            "CIE 1931 x and y of red, green, blue and white in ten bits each; the first two bytes hold the low bits."),
        (BaseBlock.EstablishedTimingsOffset, "established timings", "One bit for each of a list of old modes."),
        (BaseBlock.StandardTimingsOffset, "standard timings", "Eight modes, by width, shape and rate; 01 01 is an unused slot."),
        .. Enumerable.Range(0, BaseBlock.DescriptorCount)
            .Select(slot => (BaseBlock.DescriptorOffset(slot), $"descriptor {slot + 1}", Descriptor)),
        (BaseBlock.ExtensionCountOffset, "extension count", "How many blocks of 128 bytes follow."),
    ];

    public static IEnumerable<int> Starts => Areas.Select(area => area.Start);

    public static (string Title, string Meaning)? At(int offset)
    {
        var (_, title, meaning) = Array.FindLast(Areas, area => area.Start <= offset);
        return (offset % EdidBlock.Size) switch
        {
            EdidBlock.ChecksumOffset => ("checksum", "It makes the block's bytes add up to a multiple of 256."),
            _ when offset < EdidBlock.Size => (title, meaning),
            0 => ("tag", "It says what kind of block this is."),
            _ => null,
        };
    }
}
