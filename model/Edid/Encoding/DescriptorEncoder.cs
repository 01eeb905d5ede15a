using System.Text;
using static PanelCheck.Edid.EdidFieldException;

namespace PanelCheck.Edid;

/// <summary>The rates for a range limits descriptor.</summary>
public readonly record struct RateRange(
    int MinRefreshHz, int MaxRefreshHz, int MinLineRateKhz, int MaxLineRateKhz, int MaxPixelClockMhz);

/// <summary>Writes 18-byte descriptors, and refuses what they cannot hold with an <see cref="EdidFieldException"/>.</summary>
public static class DescriptorEncoder
{
    /// <summary>A detailed timing with separate digital syncs.</summary>
    public static byte[] Timing(EdidTiming timing, int widthMm = 0, int heightMm = 0)
    {
        var fields = timing.Interlaced ? 2 : 1;
        var clock = Fit(nameof(timing.PixelClockKhz), timing.PixelClockKhz, 10, 655_350, step: 10) / 10;
        var hActive = Fit(nameof(timing.HActive), timing.HActive, 0, 4095);
        var vActive = Fit(nameof(timing.VActive), timing.VActive, 0, 4095 * fields, step: fields) / fields;
        var hFront = Fit(nameof(timing.HFrontPorch), timing.HFrontPorch, 0, 1023);
        var hSync = Fit(nameof(timing.HSync), timing.HSync, 0, 1023);
        var vFront = Fit(nameof(timing.VFrontPorch), timing.VFrontPorch, 0, 63);
        var vSync = Fit(nameof(timing.VSync), timing.VSync, 0, 63);
        var hBorder = Fit(nameof(timing.HBorder), timing.HBorder, 0, 255);
        var vBorder = Fit(nameof(timing.VBorder), timing.VBorder, 0, 255);
        var hBlanking = Fit(nameof(timing.HBlanking), timing.HBlanking, 0, 4095);
        var vBlanking = Fit(nameof(timing.VBlanking), timing.VBlanking, 0, 4095);
        var (h, v) = (Pair(hActive, hBlanking), Pair(vActive, vBlanking));
        var size = Pair(Fit("WidthMm", widthMm, 0, 4095), Fit("HeightMm", heightMm, 0, 4095));
        return
        [
            (byte)clock, (byte)(clock >> 8),
            h.First, h.Second, h.Tops,
            v.First, v.Second, v.Tops,
            (byte)hFront, (byte)hSync, (byte)((vFront << 4) | (vSync & 0xF)),
            (byte)(((hFront >> 8) << 6) | ((hSync >> 8) << 4) | ((vFront >> 4) << 2) | (vSync >> 4)),
            size.First, size.Second, size.Tops,
            (byte)hBorder, (byte)vBorder,
            (byte)((timing.Interlaced ? 0x98 : 0x18) | (timing.VSyncPositive ? 4 : 0) | (timing.HSyncPositive ? 2 : 0)),
        ];
    }

    public static byte[] ProductName(string name) => Tagged(DescriptorKind.ProductName, Characters("ProductName", name));

    public static byte[] SerialNumber(string serial) => Tagged(DescriptorKind.SerialNumber, Characters("SerialNumber", serial));

    public static byte[] Text(string text) => Tagged(DescriptorKind.Text, Characters("Text", text));

    /// <summary>The part number, revision byte and model of a Dell or SPWG panel.</summary>
    public static byte[] PanelIdentity(string partNumber, byte revision, string model) =>
        Tagged(DescriptorKind.Text, [.. Characters("PartNumber", partNumber, 5), revision, .. Characters("Model", model, 7)]);

    /// <summary>Rates above 255 need EDID 1.4.</summary>
    /// <param name="formulaData">Bytes 11 to 17, for a secondary GTF curve or CVT.</param>
    public static byte[] RangeLimits(RateRange range, RangeFormula formula, ReadOnlySpan<byte> formulaData = default)
    {
        var (minRefresh, maxRefresh, refreshFlags) = Rates("RefreshHz", range.MinRefreshHz, range.MaxRefreshHz);
        var (minLine, maxLine, lineFlags) = Rates("LineRateKhz", range.MinLineRateKhz, range.MaxLineRateKhz);
        var clock = Fit(nameof(range.MaxPixelClockMhz), range.MaxPixelClockMhz, 0, 2550, step: 10) / 10;
        var code = Fit("Formula", (int)formula, 0, 255);
        var bytes = Terminated(
            DescriptorKind.RangeLimits, [minRefresh, maxRefresh, minLine, maxLine, (byte)clock, (byte)code, .. formulaData]);
        bytes[4] = (byte)((lineFlags << 2) | refreshFlags);
        return bytes;
    }

    public static byte[] StandardTimings(IReadOnlyList<StandardMode> modes, int revision = 4)
    {
        Span<byte> codes = stackalloc byte[12];
        EdidEncoder.WriteStandard(modes, revision, codes);
        return Terminated(DescriptorKind.StandardTimings, codes);
    }

    /// <summary>Modes of list III, numbered as <see cref="Edid.EstablishedTimings"/> does.</summary>
    public static byte[] EstablishedTimings(IEnumerable<int> modes)
    {
        var bytes = Tagged(DescriptorKind.EstablishedTimings, [0x0A]);
        EdidEncoder.WriteEstablished(modes, Edid.EstablishedTimings.ListThreeCount, bytes.AsSpan(Descriptor.DataOffset + 1));
        return bytes;
    }

    public static byte[] CvtCodes(params IEnumerable<CvtCode> codes) =>
        Tagged(DescriptorKind.CvtCodes, [1, .. codes.SelectMany(code => new[] { code.Lines, code.Shape, code.Refresh })]);

    public static byte[] WhitePoints(WhitePoint first, WhitePoint second = default) =>
        Terminated(DescriptorKind.WhitePoints, [.. Entry(first), .. Entry(second)]);

    public static byte[] ColorManagement(ColorResponse red, ColorResponse green, ColorResponse blue) =>
        Tagged(DescriptorKind.ColorManagement, [3, .. Entry(red), .. Entry(green), .. Entry(blue)]);

    public static byte[] Manufacturer(int tag, ReadOnlySpan<byte> data) =>
        Tagged((DescriptorKind)Fit("A manufacturer's tag", tag, 0, 0x0F), data);

    public static byte[] Dummy() => Tagged(DescriptorKind.Dummy, []);

    private static byte[] Tagged(DescriptorKind tag, ReadOnlySpan<byte> data)
    {
        var spare = Descriptor.DataSize - Fit("The length of a descriptor's data", data.Length, 0, Descriptor.DataSize);
        return [0, 0, 0, (byte)tag, 0, .. data, .. new byte[spare]];
    }

    private static byte[] Terminated(DescriptorKind tag, ReadOnlySpan<byte> data) => Tagged(tag, Pad(data, Descriptor.DataSize));

    private static byte[] Pad(ReadOnlySpan<byte> data, int size) => data.Length >= size
        ? data.ToArray()
        : [.. data, DescriptorText.Terminator, .. Enumerable.Repeat(DescriptorText.Padding, size - data.Length - 1)];

    private static byte[] Characters(string field, string text, int size = Descriptor.DataSize) =>
        text.Length <= size && text.All(character => character is >= ' ' and <= '~')
            ? Pad(Encoding.ASCII.GetBytes(text), size)
            : throw new EdidFieldException(field, $"is '{text}', but an EDID holds up to {size} printable ASCII characters");

    /// <summary>Two 12-bit numbers: their low bytes, then their high nibbles.</summary>
    private static (byte First, byte Second, byte Tops) Pair(int first, int second) =>
        ((byte)first, (byte)second, (byte)(((first >> 8) << 4) | (second >> 8)));

    private static (byte Min, byte Max, int Flags) Rates(string name, int min, int max)
    {
        var highMax = Fit($"Max{name}", max, 0, 510) > 255;
        var highMin = Fit($"Min{name}", min, 0, highMax ? 510 : 255) > 255;
        return ((byte)(highMin ? min - 255 : min), (byte)(highMax ? max - 255 : max), (highMax ? 2 : 0) | (highMin ? 1 : 0));
    }

    private static byte[] Entry(WhitePoint white)
    {
        byte[] entry = [(byte)Fit("A white point's index", white.Index, 0, 255), 0, 0, 0, white.Gamma.Code];
        entry[1] = (byte)EdidEncoder.WritePoint("White", white.Point, entry.AsSpan(2));
        return entry;
    }

    private static byte[] Entry(ColorResponse channel) =>
        [(byte)channel.A3, (byte)(channel.A3 >> 8), (byte)channel.A2, (byte)(channel.A2 >> 8)];
}
