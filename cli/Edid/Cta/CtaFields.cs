using PanelCheck.Edid;
using static PanelCheck.Cli.Edid.EdidFields;

namespace PanelCheck.Cli.Edid;

/// <summary>Describes a CTA-861 extension: a line for its header, and one for each data block and descriptor.</summary>
internal static class CtaFields
{
    public static void Describe(EdidView edid, int index, EdidFields fields)
    {
        var block = new CtaBlock(edid.Block(index), index * EdidBlock.Size);
        DescribeHeader(block, fields.Group("header", block.Offset));
        if (block.Revision < 3 && block.HasContent)
        {
            fields.AddRows(block.Bytes[CtaBlock.HeaderSize..block.DescriptorStart], block.Offset + CtaBlock.HeaderSize);
        }

        foreach (var data in block.DataBlocks)
        {
            Describe(new CtaView(edid), data, fields);
        }

        var count = block.DescriptorCount;
        for (var slot = 0; slot < count; slot++)
        {
            var descriptor = block.Descriptor(slot);
            DescriptorFields.Describe(descriptor, descriptor.Kind, block.DescriptorOffset(slot), edid.Base.Revision, fields);
        }

        var end = block.HasContent ? block.DescriptorOffset(count) - block.Offset : CtaBlock.HeaderSize;
        fields.AddRows(block.Bytes[end..EdidBlock.ChecksumOffset].TrimEnd((byte)0), block.Offset + end);
    }

    /// <summary>Adds a field of a data block, unless the block ends before it.</summary>
    public static EdidFields Add(
        this EdidFields fields, ReadOnlySpan<byte> payload, int index, int length, string name, string? value) =>
        index < payload.Length ? fields.Add(index, Math.Min(length, payload.Length - index), name, value) : fields;

    /// <summary>Like <see cref="EdidFields.Flags"/>, but with no value where no bit is set.</summary>
    public static string? AnyFlags(int bits, params string[] names) => bits == 0 ? null : Flags(bits, names);

    public static string? Luminance(double? value) =>
        value is { } known ? $"{known.ToString(known < 10 ? "0.####" : "0", null)} cd/m2" : null;

    private static void DescribeHeader(CtaBlock block, EdidFields fields)
    {
        fields.Add(CtaBlock.RevisionOffset, 1, "revision", $"{block.Revision}");
        if (block.Revision >= 2)
        {
            fields.Add(CtaBlock.FlagsOffset, 1, "computer formats", block.UnderscansItFormats ? "underscanned" : "overscanned")
                .Add(CtaBlock.FlagsOffset, 1, "basic audio", block.SupportsBasicAudio ? "yes" : "no")
                .Add(CtaBlock.FlagsOffset, 1, "YCbCr",
                    Flags((block.SupportsYCbCr444 ? 1 : 0) | (block.SupportsYCbCr422 ? 2 : 0), "4:4:4", "4:2:2"))
                .Add(CtaBlock.FlagsOffset, 1, "native timings", $"{block.NativeTimingCount}");
        }
    }

    public static void Describe(CtaView cta, CtaDataBlock data, EdidFields fields)
    {
        if (data.Payload.IsEmpty && data.Kind != CtaDataBlockKind.YCbCr420Map)
        {
            // Zeros between data blocks have a finding, and need no line each.
            fields.Group(data.Name, data.Offset)
                .Add(0, data.Bytes.Length, "", data.Bytes is [0] ? null : $"empty ({Hex(data.Bytes)})");
            return;
        }

        fields.Group(data.Name, data.Payload.IsEmpty ? data.Offset : data.PayloadOffset);
        var payload = data.Payload;
        switch (data.Kind)
        {
            case CtaDataBlockKind.Video or CtaDataBlockKind.YCbCr420Video: CtaVideoFields.DescribeCodes(payload, fields); break;
            case CtaDataBlockKind.YCbCr420Map: CtaVideoFields.DescribeMap(cta, payload, fields); break;
            case CtaDataBlockKind.VideoFormat: CtaVideoFields.DescribeFormats(payload, fields); break;
            case CtaDataBlockKind.FormatPreference: CtaVideoFields.DescribePreferences(payload, fields); break;
            case CtaDataBlockKind.NativeResolution: CtaVideoFields.DescribeNative(payload, fields); break;
            case CtaDataBlockKind.VideoCapability: CtaVideoFields.DescribeCapability(payload, fields); break;
            case CtaDataBlockKind.Colorimetry: CtaVideoFields.DescribeColorimetry(payload, fields); break;
            case CtaDataBlockKind.HdrStatic: CtaVideoFields.DescribeHdrStatic(payload, fields); break;
            case CtaDataBlockKind.HdrDynamic: CtaVideoFields.DescribeHdrDynamic(payload, fields); break;
            case CtaDataBlockKind.Audio: CtaAudioFields.DescribeFormats(payload, fields); break;
            case CtaDataBlockKind.SpeakerAllocation: CtaAudioFields.DescribeAllocation(payload, fields); break;
            case CtaDataBlockKind.RoomConfiguration: CtaAudioFields.DescribeRoom(payload, fields); break;
            case CtaDataBlockKind.SpeakerLocation: CtaAudioFields.DescribeLocations(payload, fields); break;
            case CtaDataBlockKind.HdmiAudio: CtaAudioFields.DescribeHdmiAudio(payload, fields); break;
            case CtaDataBlockKind.Hdmi: HdmiFields.Describe(cta, payload, fields); break;
            case CtaDataBlockKind.HdmiForum or CtaDataBlockKind.SinkCapability: HdmiFields.DescribeForum(payload, fields); break;
            case CtaDataBlockKind.ToneMapping: HdmiFields.DescribeToneMapping(payload, fields); break;
            case CtaDataBlockKind.ExtensionOverride: fields.Add(0, 1, "extensions", $"{payload[0]}"); break;
            case var _ when new CtaTimings(data) is { Count: > 0 } timings: CtaVideoFields.Describe(timings, fields); break;
            default: CtaVendorFields.Describe(data, fields); break;
        }
    }
}
