using PanelCheck.Edid;

namespace PanelCheck.Tests.Edid;

/// <summary>The structures and values that some EDIDs hold, as the decoder reads them.</summary>
internal sealed class Census
{
    private readonly HashSet<(string Field, object Value)> seen = [];

    public Census(IEnumerable<byte[]> edids)
    {
        foreach (var edid in edids.Where(edid => edid.Length >= EdidBlock.Size))
        {
            AddBase(new(edid));
            var extensions = edid.Chunk(EdidBlock.Size).Skip(1)
                .Where(block => block.Length == EdidBlock.Size).ToList();
            extensions.ForEach(AddExtension);
            var tags = extensions.Select(block => (ExtensionTag)block[0]);
            Add("extensions", string.Join(' ', tags));
        }
    }

    /// <summary>Fails with the values that no EDID had.</summary>
    public void Has<T>(string field, params IEnumerable<T> values) => Assert.Empty(
        values.Where(value => !seen.Contains((field, value))).Select(value => $"{field}: {value}"));

    private void Add(string field, object value) => seen.Add((field, value));

    private void AddBase(BaseBlock block)
    {
        Add("revision", block.Revision);
        Add("product code", block.ProductCode);
        Add("serial number", block.SerialNumber == 0 ? "none" : "stated");
        Add("week", block.Week);
        Add("year", block.Year);
        Add("input", (int)block.Input.Code);
        Add("gamma code", (int)block.Gamma.Code);
        Add("red x", block.Chromaticity.Red.XCode);
        Add("width in cm", block.ScreenSize.WidthCm);
        Add("screen", block.ScreenSize switch
        {
            { IsStated: true } => "size",
            { WidthCm: > 0 } => "landscape",
            { HeightCm: > 0 } => "portrait",
            _ => "unstated",
        });

        List<int> established = [.. block.EstablishedTimings];
        Add("established timings", established.Count);
        var standard = 0;
        for (; standard < block.StandardTimings.Count && block.StandardTimings[standard].IsUsed; standard++)
        {
            Add("standard width", block.StandardTimings[standard].Width);
            Add("standard rate", block.StandardTimings[standard].RefreshHz);
        }

        Add("standard timings", standard);
        for (var slot = 0; slot < BaseBlock.DescriptorCount; slot++)
        {
            AddDescriptor(block.Descriptor(slot), block.KindOf(slot), block.Revision);
        }
    }

    private void AddDescriptor(Descriptor descriptor, DescriptorKind kind, int revision)
    {
        Add("descriptor", kind);
        switch (kind)
        {
            case DescriptorKind.DetailedTiming:
                AddTiming(new(descriptor.Bytes));
                break;
            case DescriptorKind.Manufacturer:
                Add("manufacturer's tag", descriptor.Tag);
                break;
            case DescriptorKind.ProductName:
                Add("name length", descriptor.Text.ToString().Length);
                break;
            case DescriptorKind.WhitePoints:
                Add("white points", descriptor.WhitePoints.Second.Index == 0 ? 1 : 2);
                break;
            case DescriptorKind.RangeLimits:
                Add("range formula", descriptor.RangeLimits(revision).Formula);
                Add("highest refresh", descriptor.RangeLimits(revision).MaxRefreshHz);
                break;
        }
    }

    private void AddTiming(DetailedTiming timing)
    {
        Add("clock", timing.PixelClockKhz);
        Add("width", timing.HActive);
        Add("height", timing.VActive);
        Add("horizontal front porch", timing.HFrontPorch);
        Add("horizontal back porch", timing.HBackPorch);
        Add("horizontal blanking", timing.HBlanking);
        Add("vertical sync", timing.VSync);
        Add("vertical blanking", timing.VBlanking);
        Add("horizontal border", timing.HBorder);
        Add("vertical border", timing.VBorder);
        Add("image width", timing.WidthMm);
        Add("interlaced", timing.Interlaced);
        Add("sync", timing.Sync);
        Add("polarities", (timing.HSyncPositive, timing.VSyncPositive));
        Add("stereo", timing.Stereo);
    }

    private void AddExtension(byte[] block)
    {
        Add("extension", (ExtensionTag)block[0]);
        if (block[0] == (byte)ExtensionTag.Cta861)
        {
            AddCta(new(block));
        }
        else if (block[0] == (byte)ExtensionTag.DisplayId)
        {
            AddDisplayId(new(block));
        }
    }

    private void AddCta(CtaBlock block)
    {
        Add("CTA revision", block.Revision);
        Add("CTA flags", (int)block.Flags);
        Add("CTA descriptors", block.DescriptorCount);
        for (var slot = 0; slot < block.DescriptorCount; slot++)
        {
            Add("CTA descriptor", block.Descriptor(slot).Kind);
        }

        foreach (var data in block.DataBlocks)
        {
            Add("CTA data", data.Kind);
            Add("CTA data length", data.DeclaredLength);
            Add($"{data.Kind} length", data.Payload.Length);
            foreach (var (index, value) in data.Payload.ToArray().Index())
            {
                if (data.Kind == CtaDataBlockKind.Video)
                {
                    Add("video code", (int)value);
                }
                else if (data.Kind == CtaDataBlockKind.Audio && index % ShortAudioDescriptor.Size == 0)
                {
                    Add("audio format", value >> 3);
                }
            }
        }
    }

    private void AddDisplayId(DisplayIdSection section)
    {
        Add("DisplayID version", (int)section.Version.Code);
        Add("product type", section.ProductType);
        foreach (var data in section.DataBlocks)
        {
            Add("DisplayID data", data.Tag);
            Add("DisplayID data length", data.Payload.Length);
            Add($"{data.Tag} length", data.Payload.Length);
        }
    }
}
