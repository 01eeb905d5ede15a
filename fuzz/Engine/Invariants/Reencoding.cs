using PanelCheck.Edid;
using static PanelCheck.Fuzzing.InvariantException;

namespace PanelCheck.Fuzzing;

/// <summary>Whatever was decoded can be encoded, keeps its meaning, and then no longer changes.</summary>
internal static class Reencoding
{
    private const string Invariant = "re-encoding is stable";

    public static void Check(byte[] bytes)
    {
        var once = EdidEncoder.Encode(Describe(bytes));
        var twice = EdidEncoder.Encode(Describe(once));
        Require(once.AsSpan().SequenceEqual(twice), Invariant, "a second pass changed the bytes");

        // Between them lies the version, which the encoder always writes as 1.
        foreach (var kept in (Range[])[BaseBlock.ProductCodeOffset..BaseBlock.VersionOffset, (BaseBlock.VersionOffset + 1)..0x25])
        {
            Require(once.AsSpan(kept).SequenceEqual(bytes.AsSpan(kept)), Invariant, $"bytes {kept} changed");
        }

        Require(Modes(once).SequenceEqual(Modes(bytes)), Invariant, "the base block's modes changed");
    }

    private static IEnumerable<(EdidTiming, int, int)> Modes(byte[] bytes) =>
        EdidInventory.Of(bytes.AsSpan(0, EdidBlock.Size))
            .Timings.Select(listed => (listed.Timing, listed.WidthMm, listed.HeightMm));

    private static EdidDescription Describe(byte[] bytes)
    {
        var block = new BaseBlock(bytes);
        var color = block.Chromaticity;
        List<int> established = [];
        foreach (var index in block.EstablishedTimings)
        {
            established.Add(index);
        }

        return new()
        {
            Manufacturer = block.Manufacturer.IsLetters ? block.Manufacturer.ToString() : "AAA",
            ProductCode = block.ProductCode,
            SerialNumber = block.SerialNumber,
            Week = block.Week,
            Year = block.Year,
            Revision = block.Revision,
            Input = bytes[BaseBlock.InputOffset],
            WidthCm = bytes[BaseBlock.ScreenSizeOffset],
            HeightCm = bytes[BaseBlock.ScreenSizeOffset + 1],
            Gamma = block.Gamma.Value,
            Features = bytes[BaseBlock.FeaturesOffset],
            Red = color.Red,
            Green = color.Green,
            Blue = color.Blue,
            White = color.White,
            EstablishedTimings = established,
            StandardTimings = [.. Enumerable.Range(0, 8).Select(index => new BaseBlock(bytes).StandardTimings[index])
                .Where(code => code.IsUsed).Select(code => new StandardMode(code.Width, code.Height, code.RefreshHz))],
            Descriptors =
                [.. bytes[BaseBlock.DescriptorOffset(0)..BaseBlock.ExtensionCountOffset].Chunk(Descriptor.Size).Select(Rewrite)],
        };
    }

    private static byte[] Rewrite(byte[] descriptor)
    {
        // The encoder writes separate syncs only, so the flags are carried over.
        var detailed = new DetailedTiming(descriptor);
        return new Descriptor(descriptor).IsTiming
            ? [.. DescriptorEncoder.Timing(detailed.Timing, detailed.WidthMm, detailed.HeightMm)[..^1], descriptor[^1]]
            : descriptor;
    }
}
