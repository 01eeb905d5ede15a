using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>
/// What a model states about its panel: its rows and intervals, and these keys that hold no figure.
/// </summary>
internal static class ModelKeys
{
    public static Account Name => new("panel.name", "model name");

    public static Account Vendor => new("panel.vendor", "maker");

    public static Account Issued => new("panel.issued", "date");

    public static Account LinkType => new("link.type", "link type");

    public static Account Frc => new("link.frc", "FRC");

    public static Account UniformityDefinitions =>
        new("optical.uniformity-definitions", "definition of uniformity");

    public static Account LvdsMapping => new("lvds.mapping", "LVDS bit mapping");

    public static Account DataEnableOnly => new("timing.de-only", "DE-only mode");

    public static Account ClockNote => new("timing.clock-note", "clock formula");

    public static Account Pins => new("connector.pins", "pins");

    public static Account PinCount => new("connector.pin-count", "pin count");

    public static Account ConnectorPart => new("connector.part", "connector part");

    public static Account Mate => new("connector.mate", "mating plug");

    public static Account Shipments => new("packing.shipments", "shipments");

    public static Account Edid => new("edid.hex", "the datasheet's EDID");

    public static IEnumerable<Account> StatedBy(PanelModel panel)
    {
        (bool IsStated, Account Key)[] others =
        [
            (panel.Name != PanelModel.Unnamed, Name),
            (panel.Vendor is not null, Vendor),
            ((panel.FirstIssued ?? panel.Issued) is not null, Issued),
            (panel.LinkType is not null, LinkType),
            (panel.HasFrc, Frc),
            (panel.UniformityDefinitions.Count > 0, UniformityDefinitions),
            (panel.LvdsMapping.Count > 0, LvdsMapping),
            (panel.IsDataEnableOnly, DataEnableOnly),
            (panel.ClockNote is not null, ClockNote),
            (panel.Connector is { Pins.Count: > 0 }, Pins),
            (panel.Connector?.PinCount is not null, PinCount),
            (panel.Connector?.Part is not null, ConnectorPart),
            (panel.Connector?.Mate is not null, Mate),
            (panel.Shipments.Count > 0, Shipments),
            (panel.Edid is not null, Edid),
        ];
        return
        [
            .. panel.Limits.Where(limit => !limit.IsBlank).Select(limit => (Account)limit),
            .. panel.Sequence.Intervals.Select(interval => (Account)interval),
            .. others.Where(other => other.IsStated).Select(other => other.Key),
        ];
    }
}
