namespace PanelCheck.Edid;

/// <summary>
/// Finds a CTA-861 block's timings and names. A 4:2:0 capability map adds none: its formats are listed already.
/// </summary>
internal static class CtaInventory
{
    public static void Collect(EdidView edid, int index, EdidInventory inventory)
    {
        var block = new CtaBlock(edid.Block(index), index * EdidBlock.Size);
        foreach (var data in block.DataBlocks)
        {
            Collect(data, inventory);
        }

        for (int slot = 0, count = block.DescriptorCount; slot < count; slot++)
        {
            var descriptor = block.Descriptor(slot);
            if (descriptor.IsTiming)
            {
                inventory.Add(new DetailedTiming(descriptor.Bytes), block.DescriptorOffset(slot));
            }
            else
            {
                BaseInventory.Collect(descriptor, descriptor.Kind, block.DescriptorOffset(slot), edid.Base, inventory);
            }
        }
    }

    public static void Collect(CtaDataBlock data, EdidInventory inventory)
    {
        var payload = data.Payload;
        var offset = data.PayloadOffset;
        switch (data.Kind)
        {
            case CtaDataBlockKind.Video or CtaDataBlockKind.YCbCr420Video:
                foreach (var value in payload)
                {
                    Add(inventory, Vic.Find(new ShortVideoDescriptor(value).Code), offset++,
                        only420: data.Kind != CtaDataBlockKind.Video);
                }

                break;
            case CtaDataBlockKind.Hdmi:
                offset += new HdmiBlock(payload).CodesIndex;
                foreach (var code in new HdmiBlock(payload).Codes)
                {
                    Add(inventory, Vic.Find(Vic.OfHdmiCode(code)), offset++);
                }

                break;
            case CtaDataBlockKind.VideoFormat:
                Collect(new VideoFormats(payload), offset + 1, inventory);
                break;
            case CtaDataBlockKind.ProductInformation:
                inventory.Add(new DescriptorText(new ProductInformation(payload).Name), NameSource.ProductName,
                    offset + ProductInformation.NameIndex);
                break;
            default:
                Collect(new CtaTimings(data), offset + 1, inventory);
                break;
        }
    }

    private static void Collect(VideoFormats formats, int offset, EdidInventory inventory)
    {
        for (var index = 0; index < formats.Count; index++, offset += formats.EntrySize)
        {
            foreach (var rate in VideoFormat.AllRates)
            {
                Add(inventory, formats[index].Timing(rate), offset, formats.EntrySize);
            }
        }
    }

    private static void Collect(CtaTimings timings, int offset, EdidInventory inventory)
    {
        for (var index = 0; index < timings.Count; index++, offset += timings.EntrySize)
        {
            if (timings[index] is { } timing)
            {
                inventory.Add(new ListedTiming(timing, TimingSource.DisplayId, offset, timings.EntrySize));
            }
        }
    }

    private static void Add(EdidInventory inventory, EdidTiming? timing, int offset, int length = 1, bool only420 = false)
    {
        if (timing is { } known)
        {
            inventory.Add(new ListedTiming(known, TimingSource.VideoCode, offset, length) { IsYCbCr420Only = only420 });
        }
    }
}
