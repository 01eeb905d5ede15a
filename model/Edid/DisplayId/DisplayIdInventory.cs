namespace PanelCheck.Edid;

/// <summary>
/// Finds a DisplayID section's timings and names. A stereo interface adds none: it marks timings listed elsewhere.
/// </summary>
internal static class DisplayIdInventory
{
    public static void Collect(EdidView edid, int index, EdidInventory inventory)
    {
        foreach (var data in new DisplayIdSection(edid.Block(index), index * EdidBlock.Size).DataBlocks)
        {
            if (data.Tag is DisplayIdTag.ProductV1 or DisplayIdTag.ProductV2)
            {
                inventory.Add(
                    new DisplayIdProduct(data).Name, NameSource.ProductName, data.PayloadOffset + DisplayIdProduct.NameIndex);
            }
            else if (data.Tag == DisplayIdTag.Text)
            {
                inventory.Add(new DescriptorText(data.Payload), NameSource.Text, data.PayloadOffset);
            }

            foreach (var entry in data.Timings)
            {
                Collect(entry, inventory);
            }

            foreach (var wrapped in data.CtaDataBlocks)
            {
                CtaInventory.Collect(wrapped, inventory);
            }
        }
    }

    private static void Collect(DisplayIdTiming entry, EdidInventory inventory)
    {
        if (entry.Timing is { } timing)
        {
            inventory.Add(new ListedTiming(timing, TimingSource.DisplayId, entry.Offset, entry.Bytes.Length)
            {
                IsPreferred = entry.IsPreferred,
                WidthMm = entry.Image?.WidthMm ?? 0,
                HeightMm = entry.Image?.HeightMm ?? 0,
            });
        }
    }
}
