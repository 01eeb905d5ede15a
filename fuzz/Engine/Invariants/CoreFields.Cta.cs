using PanelCheck.Edid;
using static PanelCheck.Oracles.Edid.Reference.ReferenceDataBlocks;

namespace PanelCheck.Fuzzing;

internal sealed partial class CoreFields
{
    private static string Codes(ReadOnlySpan<byte> payload) =>
        List(payload.ToArray().Select(value => new ShortVideoDescriptor(value)).Select(code => (code.Code, code.IsNative)));

    private static string Reference(ShortVideoReference reference) => $"{reference.Target} {reference.Number}";

    private static object Audio(byte[] bytes)
    {
        var audio = new ShortAudioDescriptor(bytes);
        return ((int)audio.Format, audio.Channels, audio.SampleRates, audio.SampleSizes, audio.MaxKilobitsPerSecond);
    }

    private static void AddData(CtaDataBlock data, Action<string, object?> set)
    {
        var p = data.Payload;
        var items = new List<object>();
        set("tags", (data.Tag, data.ExtendedTag, data.Oui));
        switch (data.Kind)
        {
            case CtaDataBlockKind.Audio:
                set("audio", List(p.ToArray().Chunk(3).Where(sad => sad.Length == 3).Select(Audio)));
                break;
            case CtaDataBlockKind.Video: set("codes", Codes(p)); break;
            case CtaDataBlockKind.YCbCr420Video: set("4:2:0 codes", Codes(p)); break;
            case CtaDataBlockKind.SpeakerAllocation: set("speakers", SpeakerAllocation.Mask(p)); break;
            case CtaDataBlockKind.VideoFormat: AddFormats(new(p), set); break;
            case CtaDataBlockKind.Colorimetry: set("colorimetry", (int)Colorimetry.Spaces(p)); break;
            case CtaDataBlockKind.FormatPreference:
                set("preferences", List(p.ToArray().Select(value => Reference(new(value)))));
                break;
            case CtaDataBlockKind.VideoCapability when new VideoCapability(p) is var c:
                set("capability",
                    (c.SelectableYccRange, c.SelectableRgbRange, (int)c.PreferredScan, (int)c.ItScan, (int)c.CeScan));
                break;
            case CtaDataBlockKind.HdrStatic when new HdrStaticMetadata(p) is var h:
                set("static HDR", (
                    h.TransferFunctions, h.MetadataTypes, Figure(h.MaxLuminance), Figure(h.MaxAverageLuminance),
                    Figure(h.MinLuminance)));
                break;
            case CtaDataBlockKind.HdrDynamic:
                foreach (var entry in new HdrDynamicMetadata(p))
                {
                    items.Add((entry.Type, entry.Version));
                }

                set("dynamic HDR", List(items));
                break;
            case CtaDataBlockKind.NativeResolution when new NativeResolution(p) is var n:
                set("native", (Reference(n.Format), n.WidthTenthsMm, n.HeightTenthsMm));
                break;
            case CtaDataBlockKind.RoomConfiguration when new RoomConfiguration(p) is var r:
                set("room", (r.HasDisplayPosition, r.SpeakerCount, r.HasSpeakerLocations, r.Speakers, r.ExtentDecimetres,
                    r.DisplayPosition));
                break;
            case CtaDataBlockKind.SpeakerLocation:
                foreach (var speaker in new SpeakerLocations(p))
                {
                    items.Add((speaker.Channel, speaker.IsActive, speaker.SpeakerId, speaker.Position));
                }

                set("locations", List(items));
                break;
            default: AddVendor(data.Kind, p, set); break;
        }
    }

    private static void AddVendor(CtaDataBlockKind kind, ReadOnlySpan<byte> p, Action<string, object?> set)
    {
        switch (kind)
        {
            case CtaDataBlockKind.Hdmi: AddHdmi(new(p), set); break;
            case CtaDataBlockKind.HdmiForum or CtaDataBlockKind.SinkCapability when new HdmiForumBlock(p) is var f:
                set("version and TMDS", (f.Version, f.MaxTmdsMhz));
                set("flags", $"{(int)f.Features:X7}");
                set("link", f.LinkRate);
                set("VRR", (f.MinRefreshHz, f.MaxRefreshHz));
                set("DSC", (f.DscLinkRate, f.DscSliceCode, f.DscChunkBytes));
                break;
            case CtaDataBlockKind.HdmiAudio when new HdmiAudio(p) is var a:
                set("HDMI audio", (a.MaxStreams, a.SupportsUnmixedStreams, a.DescriptorCount));
                break;
            case CtaDataBlockKind.ToneMapping when new ToneMapping(p) is var t:
                set("tone mapping", (t.Version, t.GeneralModel, t.GamingModel));
                break;
            case CtaDataBlockKind.FreeSync when new FreeSyncBlock(p) is var s:
                set("FreeSync", (s.Version, s.MinRefreshHz, s.MaxRefreshHz, s.HasLocalDimming));
                set("luminance", (Figure(s.MaxLuminance), Figure(s.MinLuminance)));
                break;
            case CtaDataBlockKind.Microsoft when new MicrosoftBlock(p) is var m:
                set("Microsoft", (m.Version, m.IsForDesktop, m.IsForThirdParties, m.UseCase));
                break;
            case CtaDataBlockKind.Hdr10Plus when new Hdr10PlusBlock(p) is var h:
                set("HDR10+", (h.Version, h.FullFramePeakIndex, h.PeakIndex));
                break;
            case CtaDataBlockKind.DolbyVision when new DolbyVisionBlock(p) is var d:
                set("Dolby Vision", (d.Version, d.Supports12Bit422, d.SupportsLowLatency));
                set("luminance", (Figure(d.MaxLuminance), Figure(d.MinLuminance)));
                break;
            case CtaDataBlockKind.ProductInformation when new ProductInformation(p) is var i:
                set("product", ($"{i.CompanyId:X6}", i.Version, List(i.Name.ToArray())));
                break;
        }
    }

    private static void AddFormats(VideoFormats formats, Action<string, object?> set)
    {
        var items = new List<object>();
        for (var index = 0; index < formats.Count; index++)
        {
            var bytes = formats[index].Bytes.ToArray();
            items.Add((formats[index].ResolutionId,
                List(VideoFormat.AllRates.ToArray().Where(rate => new VideoFormat(bytes).Supports(rate)))));
        }

        set("formats", (formats.SupportsYCbCr420, formats.PrefersFractionalRates, List(items)));
    }

    private static void AddHdmi(HdmiBlock hdmi, Action<string, object?> set)
    {
        set("address", $"{hdmi.PhysicalAddress:X4}");
        set("features", (int)hdmi.Features);
        set("TMDS", hdmi.MaxTmdsMhz);
        set("content", hdmi.ContentTypes);
        set("latencies", List(
            new[] { hdmi.Latency, hdmi.InterlacedLatency }.OfType<HdmiLatency>().Select(pair => (pair.VideoMs, pair.AudioMs))));
        if (!hdmi.HasVideoFields)
        {
            return;
        }

        var entries = new List<object>();
        foreach (var entry in hdmi.StereoEntries)
        {
            entries.Add((entry.Position, entry.Structure, entry.Detail));
        }

        set("3D and size", (hdmi.Supports3D, (int)hdmi.ScreenSize));
        set("HDMI codes", List(hdmi.Codes.ToArray()));
        set("3D structures", (hdmi.StereoStructures, hdmi.StereoMask));
        set("3D entries", List(entries));
    }

    private void AddCta(CtaBlock block)
    {
        var name = $"block {block.Offset / EdidBlock.Size}";
        Set($"{name} revision", block.Revision);
        if (block.Revision >= 2)
        {
            Set($"{name} underscan, audio, 4:4:4, 4:2:2",
                (block.UnderscansItFormats, block.SupportsBasicAudio, block.SupportsYCbCr444, block.SupportsYCbCr422));
            Set($"{name} native timings", block.NativeTimingCount);
        }

        foreach (var data in block.DataBlocks)
        {
            var offset = data.Offset;
            AddData(data, (field, value) => Set($"data block at {offset} {field}", value));
        }

        for (var slot = 0; slot < block.DescriptorCount; slot++)
        {
            if (block.Descriptor(slot).IsTiming)
            {
                AddTiming(new DetailedTiming(block.Descriptor(slot).Bytes), $"{name} descriptor {slot}");
            }
            else
            {
                Set($"{name} descriptor {slot} tag", block.Descriptor(slot).Tag);
            }
        }
    }
}
