using PanelCheck.Edid;

namespace PanelCheck.Perf;

/// <summary>
/// The decoder reads a field only when it is asked for, so this asks for them and adds them up: those of the base block,
/// of CTA-861 and of DisplayID. Of a vendor's or other rare structure it takes the header alone.
/// </summary>
internal static class EveryField
{
    public static long Sum(EdidView edid)
    {
        var sum = Sum(edid.Base);
        for (var index = 1; index < edid.BlockCount; index++)
        {
            sum += edid.Tag(index) switch
            {
                ExtensionTag.Cta861 => Sum(new CtaBlock(edid.Block(index)), edid.Base.Revision),
                ExtensionTag.DisplayId => Sum(new DisplayIdSection(edid.Block(index))),
                var tag => (long)tag,
            };
        }

        return sum;
    }

    private static long Sum(BaseBlock block)
    {
        var (input, features, size) = (block.Input, block.Features, block.ScreenSize);
        var color = block.Chromaticity;
        var sum = One(block.HasHeader) + block.Manufacturer.Code + block.ProductCode + block.SerialNumber + block.Week
            + block.Year + block.Version + block.Revision + block.ManufacturerTimings + block.ExtensionCount
            + block.Checksum + One(input.IsDigital) + (input.BitsPerColor ?? 0) + (int)(input.Interface ?? 0)
            + One(input.IsDfpCompatible) + (input.SignalLevel?.VideoMv ?? 0) + One(input.HasBlankToBlackSetup)
            + (int)(input.Sync ?? 0) + size.WidthCm + size.HeightCm + (long)(size.AspectRatio ?? 0) + block.Gamma.Code
            + (int)features.PowerStates + (int)(features.ColorType ?? 0) + (int)(features.Encodings ?? 0)
            + One(features.IsSrgbDefault) + One(features.PreferredTimingBit) + One(features.IsContinuousFrequency)
            + Sum(color.Red) + Sum(color.Green) + Sum(color.Blue) + Sum(color.White)
            + Sum(block.EstablishedTimings) + Sum(block.StandardTimings);
        for (var slot = 0; slot < BaseBlock.DescriptorCount; slot++)
        {
            sum += block.Descriptor(slot).IsTiming
                ? Sum(block.DetailedTiming(slot))
                : Sum(block.Descriptor(slot), block.KindOf(slot), block.Revision);
        }

        return sum;
    }

    private static long Sum(Descriptor descriptor, DescriptorKind kind, int revision) => kind switch
    {
        DescriptorKind.DetailedTiming => Sum(new DetailedTiming(descriptor.Bytes)),
        DescriptorKind.ProductName or DescriptorKind.SerialNumber or DescriptorKind.Text => descriptor.Text.Content.Length,
        DescriptorKind.DellIdentity or DescriptorKind.SpwgIdentity when descriptor.PanelIdentity is var panel =>
            panel.PartNumber.Content.Length + panel.RevisionCode + panel.Model.Content.Length,
        DescriptorKind.RangeLimits when descriptor.RangeLimits(revision) is var range =>
            range.MinRefreshHz + range.MaxRefreshHz + range.MinLineRateKhz + range.MaxLineRateKhz + range.MaxPixelClockMhz
            + (int)range.Formula,
        DescriptorKind.StandardTimings => Sum(descriptor.StandardTimings(revision)),
        DescriptorKind.EstablishedTimings => Sum(descriptor.EstablishedTimings),
        _ => descriptor.Tag,
    };

    private static long Sum(CtaBlock block, int revision)
    {
        long sum = block.Revision + block.Flags + block.NativeTimingCount;
        foreach (var data in block.DataBlocks)
        {
            sum += Sum(data);
        }

        for (var slot = 0; block.HasDescriptor(slot); slot++)
        {
            sum += Sum(block.Descriptor(slot), block.Descriptor(slot).Kind, revision);
        }

        return sum;
    }

    private static long Sum(CtaDataBlock data) => (int)data.Kind + (data.Oui ?? 0) + data.Kind switch
    {
        CtaDataBlockKind.Video or CtaDataBlockKind.YCbCr420Video => SumOfCodes(data.Payload),
        CtaDataBlockKind.Audio => SumOfAudio(data.Payload),
        CtaDataBlockKind.SpeakerAllocation => SpeakerAllocation.Mask(data.Payload),
        CtaDataBlockKind.Colorimetry => (long)Colorimetry.Spaces(data.Payload),
        CtaDataBlockKind.VideoCapability when new VideoCapability(data.Payload) is var video =>
            One(video.SelectableRgbRange) + One(video.SelectableYccRange) + (int)video.PreferredScan + (int)video.ItScan
            + (int)video.CeScan,
        CtaDataBlockKind.HdrStatic when new HdrStaticMetadata(data.Payload) is var hdr =>
            (long)hdr.TransferFunctions + hdr.MetadataTypes
            + (long)((hdr.MaxLuminance ?? 0) + (hdr.MaxAverageLuminance ?? 0) + (hdr.MinLuminance ?? 0)),
        CtaDataBlockKind.Hdmi when new HdmiBlock(data.Payload) is var hdmi =>
            hdmi.PhysicalAddress + (int)hdmi.Features + hdmi.MaxTmdsMhz + hdmi.ContentTypes + (hdmi.Latency?.VideoCode ?? 0)
            + (hdmi.InterlacedLatency?.VideoCode ?? 0) + (int)hdmi.ScreenSize + hdmi.Codes.Length + One(hdmi.Supports3D)
            + (hdmi.StereoStructures ?? 0) + (hdmi.StereoMask ?? 0),
        CtaDataBlockKind.HdmiForum or CtaDataBlockKind.SinkCapability when new HdmiForumBlock(data.Payload) is var forum =>
            forum.Version + forum.MaxTmdsMhz + (int)forum.Features + forum.LinkRate + forum.MinRefreshHz + forum.MaxRefreshHz
            + forum.DscLinkRate + forum.DscSliceCode + forum.DscChunkBytes,
        _ => data.Payload.Length,
    };

    private static long Sum(DisplayIdSection section)
    {
        long sum = section.Version.Code + section.DeclaredLength + section.ProductType + section.ExtensionCount;
        foreach (var data in section.DataBlocks)
        {
            sum += (int)data.Tag + data.Revision + data.Payload.Length;
            foreach (var entry in data.Timings)
            {
                sum += Sum(entry.Timing.GetValueOrDefault()) + One(entry.IsPreferred);
            }

            foreach (var wrapped in data.CtaDataBlocks)
            {
                sum += Sum(wrapped);
            }
        }

        return sum;
    }

    private static long SumOfCodes(ReadOnlySpan<byte> payload)
    {
        var sum = 0L;
        foreach (var value in payload)
        {
            var code = new ShortVideoDescriptor(value);
            sum += code.Code + One(code.IsNative);
        }

        return sum;
    }

    private static long SumOfAudio(ReadOnlySpan<byte> payload)
    {
        var sum = 0L;
        for (; payload.Length >= ShortAudioDescriptor.Size; payload = payload[ShortAudioDescriptor.Size..])
        {
            var audio = new ShortAudioDescriptor(payload);
            sum += (int)audio.Format + Number(audio.Channels) + Number(audio.SampleRates) + Number(audio.SampleSizes)
                + Number(audio.MaxKilobitsPerSecond);
        }

        return sum;
    }

    private static long Sum(EstablishedTimings established)
    {
        var sum = 0L;
        foreach (var mode in established)
        {
            sum += mode;
        }

        return sum;
    }

    private static long Sum(StandardTimings codes)
    {
        var sum = 0L;
        for (var index = 0; index < codes.Count; index++)
        {
            sum += codes[index] is { IsUsed: true } code ? code.Width + code.Height + code.RefreshHz : 0;
        }

        return sum;
    }

    private static long Sum(DetailedTiming detailed) => Sum(detailed.Timing) + detailed.WidthMm + detailed.HeightMm
        + (int)detailed.Sync + (int)detailed.Stereo + One(detailed.IsSerrated) + One(detailed.SyncsOnGreenOnly);

    private static long Sum(in EdidTiming timing) => One(timing.Interlaced) + timing.PixelClockKhz
        + timing.HActive + timing.HFrontPorch + timing.HSync + timing.HBackPorch + timing.HBorder + One(timing.HSyncPositive)
        + timing.VActive + timing.VFrontPorch + timing.VSync + timing.VBackPorch + timing.VBorder + One(timing.VSyncPositive);

    private static long Sum(ColorPoint point) => point.XCode + point.YCode;

    private static long One(bool flag) => flag ? 1 : 0;

    private static long Number(int? value) => value ?? 0;
}
