using System.Globalization;

namespace PanelCheck.Oracles.Edid.Reference;

/// <summary>An 18-byte timing. In an interlaced one, <paramref name="VActive"/> counts the lines of both fields.</summary>
public sealed record ReferenceTiming(
    int PixelClockKhz,
    int HActive, int HFrontPorch, int HSync, int HBackPorch,
    int VActive, int VFrontPorch, int VSync, int VBackPorch);

/// <summary>A mode by the name that the standard's tables give it.</summary>
public sealed record ReferenceMode(int Width, int Height, int RefreshHz);

/// <summary>
/// A second decoder, written to be checked by eye against the standards' tables. It is slow, and shares no code with the core,
/// which is tested against it.
/// </summary>
public sealed class ReferenceEdid
{
    private readonly Dictionary<string, string> fields = [];

    private ReferenceEdid()
    {
    }

    public string Manufacturer { get; internal set; } = "";

    public int ProductCode { get; internal set; }

    /// <summary>By "red", "green", "blue" and "white".</summary>
    public IReadOnlyDictionary<string, (double X, double Y)> Chromaticity => Points;

    /// <summary>Of every block, in order.</summary>
    public IReadOnlyList<ReferenceTiming> DetailedTimings => Timings;

    /// <summary>Of lists I, II and III, in order.</summary>
    public IReadOnlyList<ReferenceMode> EstablishedModes => Modes;

    /// <summary>Every other field, by a name such as "descriptor 2 text". A flag is "True" or "False".</summary>
    public IReadOnlyDictionary<string, string> Fields => fields;

    internal Dictionary<string, (double X, double Y)> Points { get; } = [];

    internal List<ReferenceTiming> Timings { get; } = [];

    internal List<ReferenceMode> Modes { get; } = [];

    /// <returns>Null where there is no whole base block.</returns>
    public static ReferenceEdid? Decode(byte[] bytes)
    {
        var blocks = bytes.Chunk(128).Where(block => block.Length == 128).ToList();
        if (blocks.Count == 0)
        {
            return null;
        }

        var edid = new ReferenceEdid();
        foreach (var (index, block) in blocks.Take(1 + Extensions(blocks)).Index())
        {
            edid.Set($"block {index} sum", block.Sum(value => value) % 256);
            switch (block[0])
            {
                case var _ when index == 0: ReferenceBaseBlock.Decode(block, edid); break;
                case 0x02: ReferenceCtaBlock.Decode(block, index, edid); break;
                case 0x10: ReferenceVideoTimingBlock.Decode(block, index, edid); break;
                case 0x70: ReferenceDisplayId.Decode(block, index, edid); break;
            }
        }

        return edid;
    }

    internal void Set(string name, object value) => fields.Add(name, Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");

    // HDMI 2.1 lets the first data block of a CTA-861 block 1 (tag 7, extended tag 0x78) replace the count in byte 0x7E.
    private static int Extensions(List<byte[]> blocks)
    {
        var count = blocks[0][0x7E];
        var overridden = count > 0 && blocks is [_, var cta, ..] && cta[0] == 0x02 && cta[1] >= 3 && cta[2] >= 7
            && cta.Bits(4, 7, 5) == 7 && cta.Bits(4, 4, 0) >= 2 && cta[5] == 0x78 && cta[6] > 0;
        return overridden ? blocks[1][6] : count;
    }
}
