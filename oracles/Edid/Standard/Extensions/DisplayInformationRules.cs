using static PanelCheck.Oracles.Edid.FieldCheck;

namespace PanelCheck.Oracles.Edid;

/// <summary>The DI-EXT block, whose fields all have fixed places.</summary>
internal static class DisplayInformationRules
{
    private const string Subject = "The DI-EXT block";
    private const int Interface = 0x02;
    private const int Version = 0x03;
    private const int Format = 0x08;
    private const int Curves = 0x51;
    private const int CurveSpace = 45;

    public static readonly Rule Rule = new(
        "edid-di-ext", Severity.Warning, "A display information block uses defined codes, and leaves its unused bytes 0.",
        "Current hosts ignore this block, and it is often a stray tag in front of other data.", "DI-EXT, release A");

    public static readonly FieldChecks Analog = new(Rule, Breach.Block, Subject, Zeros(Version, 11));

    // The top bits of the version say whether it is absent, a number, a letter or a date.
    public static readonly FieldChecks Digital = new(
        Rule, Breach.Block, Subject,
        Code(Interface, 0xFF, 0x0A, "the interface"),
        When(Version, b => b[Version] >> 6 == 0 && b[Version..7].ContainsAnyExcept((byte)0),
            "has a version that it marks as absent"),
        When(Version, b => b[Version] >> 6 == 1 && (b[4] > 99 || b[6] > 99), "has a version or release with a fraction above 99"),
        When(Version, b => b[Version] >> 6 == 2 && ((b[Version] & 0x3F) | b[5] | b[6]) != 0,
            "has data around its version letter"),
        When(Version, b => b[Version] >> 6 == 3 && (b[Version] != 0xC0 || b[5] is 0 or > 12 || b[6] is 0 or > 31),
            "has a version date that does not exist"),
        When(0x07, b => b[0x07] >> 6 == 1, "gives the polarity of a data enable signal that it does not use"),
        Reserved(0x07, 0x01),
        new(Format, b => b[Format] is not (0x15 or 0x19 or 0x24 or 0x48 or 0x49),
            code => $"gives the data format the reserved code {code}"),
        When(Format, b => (b[Interface], b[Format]) is (3, not 0x48) or (4, not 0x49),
            "has a data format unfit for its dual link"),
        Code(0x09, 0xFF, 0xFE, "the least pixel clock"),
        When(0x0A, b => b[0x0A..] is [0xFF, 0xFF, ..], "gives the greatest pixel clock the reserved code 65535"));

    public static readonly FieldChecks Display = new(
        Rule, Breach.Block, Subject,
        When(0x01, b => b[0x01] == 0, "has version 0"),
        Code(0x0E, 0xFF, 4, "the subpixel layout"),
        Code(0x0F, 0xFF, 4, "the subpixel configuration"),
        Code(0x10, 0xFF, 5, "the subpixel shape"),
        Reserved(0x13, 0x01),
        Code(0x14, 0x70, 3, "stereo video"),
        Reserved(0x15, 0x1F),
        When(0x16, b => b[0x16..] is [0xFF, 0xFF, ..], "gives the converted refresh rate the reserved code 65535"),
        When(0x18, b => b[0x18..] is [0xFF, 0xFF, ..], "gives the converted line rate the reserved code 65535"),
        Code(0x1A, 0x06, 2, "the scan direction"),
        Code(0x1B, 0xFF, 0x0E, "the default colour decoding"),
        Code(0x1C, 0xFF, 4, "the preferred colour decoding"),
        Reserved(0x1E, 0x03),
        Reserved(0x1F, 0x7F),
        Depth(0x20, "blue"), Depth(0x21, "green"), Depth(0x22, "red"), Depth(0x23, "Cb"), Depth(0x24, "Y"), Depth(0x25, "Cr"),
        Reserved(0x26, 0x0F),
        Zeros(0x27, Curves - 0x27),
        Code(Curves, 0xC0, 2, "the kind of transfer curve"),
        When(Curves, b => !CurvesFit(b[Curves], b.Slice(Curves + 1, CurveSpace)),
            "has transfer curves that do not match their count"));

    public static void Check(ref EdidScan scan, ReadOnlySpan<byte> block, int offset)
    {
        (block[Interface] == 0 ? Analog : Digital).Check(ref scan, block, offset);
        Display.Check(ref scan, block, offset);
    }

    private static FieldCheck Depth(int index, string channel) => Code(index, 0xFF, 16, $"the bit depth of {channel}");

    // No curve, one for white, or one for each colour in a third of the space.
    private static bool CurvesFit(byte header, ReadOnlySpan<byte> space) => (header >> 6, header & 0x3F) switch
    {
        (0, var count) => count == 0 && !space.ContainsAnyExcept((byte)0),
        (1, var count) => Fills(space, count),
        (2, var count) => Fills(space[..15], count) && Fills(space[15..30], count) && Fills(space[30..], count),
        _ => true,
    };

    private static bool Fills(ReadOnlySpan<byte> space, int count) =>
        count > 0 && count <= space.Length && !space[count..].ContainsAnyExcept((byte)0);
}
