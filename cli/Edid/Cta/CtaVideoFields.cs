using PanelCheck.Edid;
using static PanelCheck.Cli.Edid.CtaFields;
using static PanelCheck.Cli.Edid.EdidFields;

namespace PanelCheck.Cli.Edid;

/// <summary>Describes the data blocks about modes and the picture.</summary>
internal static class CtaVideoFields
{
    public static void DescribeCodes(ReadOnlySpan<byte> payload, EdidFields fields)
    {
        for (var index = 0; index < payload.Length; index++)
        {
            var descriptor = new ShortVideoDescriptor(payload[index]);
            var again = payload[..index].Count(payload[index])
                + (descriptor.Code <= 64 ? payload[..index].Count((byte)(payload[index] ^ 0x80)) : 0);
            fields.Add(index, 1, $"VIC {descriptor.Code}{(again > 0 ? $" (copy {again})" : "")}",
                descriptor.IsFiller ? null : Mode(descriptor.Code) + (descriptor.IsNative ? " native" : ""));
        }
    }

    /// <summary>The codes at the positions that a bit map marks, lowest bit first.</summary>
    public static string Marked(CtaView cta, ReadOnlySpan<byte> map)
    {
        var codes = cta.VideoCodes(stackalloc byte[CtaView.MostIndexedCodes]);
        var marked = new List<string>();
        for (var position = 0; position < 8 * map.Length; position++)
        {
            if (((map[position / 8] >> (position % 8)) & 1) != 0)
            {
                marked.Add(CodeAt(codes, position));
            }
        }

        return string.Join(" + ", marked.DefaultIfEmpty("none"));
    }

    public static string CodeAt(ReadOnlySpan<byte> codes, int position) =>
        position < codes.Length ? $"VIC {codes[position]}" : $"missing code number {position + 1}";

    public static string Mode(int code) => Vic.Find(code) is { } timing && Vic.Ratio(Vic.Shape(code)) is var (width, height)
        ? TimingFields.Mode(timing) + (width * timing.VActive == height * timing.HActive ? "" : $" {width}:{height}")
        : "unassigned";

    public static void DescribeMap(CtaView cta, ReadOnlySpan<byte> payload, EdidFields fields) =>
        fields.Add(0, Math.Max(1, payload.Length), "", payload.IsEmpty ? "every video code" : Marked(cta, payload));

    public static void DescribeFormats(ReadOnlySpan<byte> payload, EdidFields fields)
    {
        var formats = new VideoFormats(payload);
        fields.Add(0, 1, "4:2:0", formats.SupportsYCbCr420 ? "yes" : "no")
            .Add(0, 1, "prefers", formats.PrefersFractionalRates ? "rates of 1000/1001" : null);
        for (var index = 0; index < formats.Count; index++)
        {
            var modes = new List<string>();
            foreach (var rate in VideoFormat.AllRates)
            {
                modes.AddRange(formats[index].Timing(rate) is { } timing ? [TimingFields.Mode(timing)] : []);
            }

            fields.Add(1 + (index * formats.EntrySize), formats.EntrySize, $"#{index + 1}",
                $"RID {formats[index].ResolutionId} {string.Join(' ', modes.DefaultIfEmpty("no mode"))}");
        }
    }

    public static void Describe(CtaTimings timings, EdidFields fields)
    {
        for (var index = 0; index < timings.Count; index++)
        {
            fields.Add(1 + (index * timings.EntrySize), timings.EntrySize, $"#{index + 1}", timings[index] is { } timing
                ? $"{timing} with {timing.PixelClockKhz / 1000m:0.###} MHz and {TimingFields.Porches(timing)}"
                : Hex(timings.Entry(index)));
        }
    }

    public static void DescribePreferences(ReadOnlySpan<byte> payload, EdidFields fields)
    {
        for (var index = 0; index < payload.Length; index++)
        {
            fields.Add(index, 1, $"#{index + 1}", new ShortVideoReference(payload[index]).ToString());
        }
    }

    public static void DescribeNative(ReadOnlySpan<byte> payload, EdidFields fields)
    {
        var native = new NativeResolution(payload);
        fields.Add(0, 1, "", native.Format.ToString())
            .Add(payload, 2, 4, "image", native.HasSize
                ? $"{native.WidthTenthsMm / 10m} x {native.HeightTenthsMm / 10m} mm"
                : null);
    }

    public static void DescribeCapability(ReadOnlySpan<byte> payload, EdidFields fields)
    {
        var capability = new VideoCapability(payload);
        fields.Add(0, 1, "RGB range", capability.SelectableRgbRange ? "selectable" : "fixed")
            .Add(0, 1, "YCbCr range", capability.SelectableYccRange ? "selectable" : "fixed")
            .Add(0, 1, "preferred format", capability.PreferredScan == ScanBehavior.None ? null : Scan(capability.PreferredScan))
            .Add(0, 1, "computer formats", Scan(capability.ItScan))
            .Add(0, 1, "video formats", Scan(capability.CeScan));
    }

    public static void DescribeColorimetry(ReadOnlySpan<byte> payload, EdidFields fields) => fields.Add(payload, 0, 2, "", Flags(
        (int)Colorimetry.Spaces(payload),
        "xvYCC601", "xvYCC709", "sYCC601", "opYCC601", "opRGB", "BT.2020 cYCC", "BT.2020 YCC", "BT.2020 RGB",
        "gamut metadata", "", "", "", "default RGB", "sRGB", "ICtCp", "ST 2113 RGB"));

    public static void DescribeHdrStatic(ReadOnlySpan<byte> payload, EdidFields fields)
    {
        var hdr = new HdrStaticMetadata(payload);
        fields.Add(0, 1, "curves", Flags(hdr.TransferFunctions, "SDR gamma", "HDR gamma", "ST 2084", "HLG", "bit 4", "bit 5"))
            .Add(payload, 1, 1, "metadata types", Flags(hdr.MetadataTypes, "1", "2", "3", "4", "5", "6", "7", "8"))
            .Add(2, 1, "peak", Luminance(hdr.MaxLuminance))
            .Add(3, 1, "frame average", Luminance(hdr.MaxAverageLuminance))
            .Add(4, 1, "black", Luminance(hdr.MinLuminance));
    }

    public static void DescribeHdrDynamic(ReadOnlySpan<byte> payload, EdidFields fields)
    {
        var types = new List<string>();
        foreach (var (type, version) in new HdrDynamicMetadata(payload))
        {
            var name = Choice(type, "reserved (0)", "ST 2094-10", "ETSI TS 103 433", "H.265 colour remapping", "ST 2094-40");
            types.Add(version is null ? name : $"{name} version {version}");
        }

        fields.Add(0, payload.Length, "", string.Join(" + ", types.DefaultIfEmpty(Hex(payload))));
    }

    private static string Scan(ScanBehavior scan) =>
        Choice((int)scan, "not supported", "overscanned", "underscanned", "scanned either way");
}
