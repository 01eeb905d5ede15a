using PanelCheck.Edid;
using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>The refresh rates that an EDID lets a host choose for itself, against the datasheet.</summary>
internal static class PanelRangeRules
{
    private static readonly Rule Refresh = new(
        "edid-refresh-range", Severity.Warning,
        "The EDID's range limits and adaptive sync ranges are inside the datasheet's frame rates, to the whole hertz.",
        "With variable refresh a host goes to the ends of the range, and a panel that is driven too slowly flickers.");

    public static IReadOnlyList<Rule> All { get; } = [Refresh];

    public static void Check(EdidView edid, PanelModel panel, Ledger ledger)
    {
        if (edid.Base.Find(DescriptorKind.RangeLimits) is >= 0 and var slot)
        {
            var range = edid.Base.Descriptor(slot).RangeLimits(edid.Base.Revision);
            var where = Location.OfBytes(BaseBlock.DescriptorOffset(slot), Descriptor.Size);
            Hold((range.MinRefreshHz, range.MaxRefreshHz), where, panel, ledger);
            ledger.Skip(
                "the clock and line rates of the EDID's range",
                Reason.OutOfReach("only its frame rates are compared"));
        }

        for (var index = 1; index < edid.BlockCount; index++)
        {
            if (edid.Tag(index) == ExtensionTag.DisplayId)
            {
                foreach (var data in new DisplayIdSection(edid.Block(index), index * EdidBlock.Size).DataBlocks)
                {
                    Check(data, panel, ledger);
                }
            }
        }
    }

    private static void Check(DisplayIdDataBlock data, PanelModel panel, Ledger ledger)
    {
        var where = Location.OfBytes(data.Offset, data.Length);
        switch (data.Tag, data.Payload.Length)
        {
            case (DisplayIdTag.RangeLimitsV1, >= DisplayIdRange.SizeV1) or (DisplayIdTag.RangeLimitsV2, >= DisplayIdRange.SizeV2):
                Hold(new DisplayIdRange(data).RefreshHz, where, panel, ledger);
                break;
            case (DisplayIdTag.AdaptiveSync, _):
                var ranges = new AdaptiveSyncRanges(data);
                for (var entry = 0; entry < ranges.Count; entry++)
                {
                    Hold(ranges[entry].RefreshHz, where, panel, ledger);
                }

                break;
            case (DisplayIdTag.ParametersV1 or DisplayIdTag.ParametersV2 or DisplayIdTag.ColorCharacteristics, _):
                ledger.Skip(
                    $"DisplayID's {data.Tag.Name()} against the datasheet",
                    Reason.OutOfReach("only the base block's are compared"));
                break;
        }
    }

    private static void Hold(
        (int Min, int Max) hertz, Location where, PanelModel panel, Ledger ledger)
    {
        var limit = panel.Get(Parameters.Timing.FrameRate);
        (string, int, Column)[] ends = [("lowest", hertz.Min, Column.Minimum), ("highest", hertz.Max, Column.Maximum)];
        foreach (var (end, rate, column) in ends)
        {
            var check = LimitCheck.Of(limit, Frequency.FromHertz(rate));
            if (limit[column].Value is null && rate != limit.Typical.Value)
            {
                ledger.Skip(
                    $"the {end} rate of the EDID's range, {rate} Hz",
                    Reason.InModel("the datasheet gives no bound on that side"), limit);
                continue;
            }

            ledger.Judged(limit);
            if (check.Bound == column && !(check.Margin > -1)
                && check.ToFinding(Refresh, where, $"The {end} rate of the range") is { } finding)
            {
                ledger.Add(finding);
            }
        }
    }
}
