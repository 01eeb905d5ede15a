namespace PanelCheck.Edid;

/// <summary>Finds the base block's timings and names.</summary>
internal static class BaseInventory
{
    public static void Collect(BaseBlock block, EdidInventory inventory)
    {
        Collect(block.EstablishedTimings, BaseBlock.EstablishedTimingsOffset, inventory);
        Collect(block.StandardTimings, BaseBlock.StandardTimingsOffset, block, inventory);
        for (var slot = 0; slot < BaseBlock.DescriptorCount; slot++)
        {
            var offset = BaseBlock.DescriptorOffset(slot);
            if (block.Descriptor(slot).IsTiming)
            {
                inventory.Add(block.DetailedTiming(slot), offset, slot == 0 && block.FirstTimingIsPreferred);
            }
            else
            {
                Collect(block.Descriptor(slot), block.KindOf(slot), offset, block, inventory);
            }
        }
    }

    /// <summary>Collects from a descriptor that is no timing, in whichever block it stands.</summary>
    public static void Collect(Descriptor descriptor, DescriptorKind kind, int offset, BaseBlock block, EdidInventory inventory)
    {
        var data = offset + Descriptor.DataOffset;
        switch (kind)
        {
            case DescriptorKind.ProductName:
                inventory.Add(descriptor.Text, NameSource.ProductName, data);
                break;
            case DescriptorKind.Text:
                inventory.Add(descriptor.Text, NameSource.Text, data);
                break;
            case DescriptorKind.DellIdentity or DescriptorKind.SpwgIdentity:
                inventory.Add(descriptor.PanelIdentity.Model, NameSource.ShortModel, offset + PanelIdentity.ModelOffset);
                break;
            case DescriptorKind.StandardTimings:
                Collect(descriptor.StandardTimings(block.Revision), data, block, inventory);
                break;
            case DescriptorKind.EstablishedTimings:
                Collect(descriptor.EstablishedTimings, data + 1, inventory);
                break;
            case DescriptorKind.CvtCodes when descriptor.CvtCodes.Version == 1:
                Collect(descriptor.CvtCodes, data + 1, inventory);
                break;
        }
    }

    private static void Collect(EstablishedTimings established, int offset, EdidInventory inventory)
    {
        foreach (var index in established)
        {
            inventory.Add(new ListedTiming(established.Timing(index), TimingSource.Established, offset + (index / 8), 1));
        }
    }

    public static void Collect(StandardTimings codes, int offset, BaseBlock block, EdidInventory inventory)
    {
        for (var index = 0; index < codes.Count; index++)
        {
            if (codes[index] is { IsUsed: true } code)
            {
                inventory.Add(new ListedTiming(code.Timing(block.SupportsCvt), TimingSource.Standard, offset + (2 * index), 2));
            }
        }
    }

    private static void Collect(CvtCodes codes, int offset, EdidInventory inventory)
    {
        for (var index = 0; index < CvtCodes.Count; index++)
        {
            Collect(codes[index], offset + (3 * index), inventory);
        }
    }

    public static void Collect(CvtCode code, int offset, EdidInventory inventory)
    {
        foreach (var rate in CvtCode.AllRates)
        {
            if (code.Supports(rate))
            {
                inventory.Add(new ListedTiming(code.Timing(rate), TimingSource.CvtCode, offset, 3));
            }
        }
    }
}
