using PanelCheck.Panels;

namespace PanelCheck.Tests.Released;

/// <summary>
/// All that release 0.1.0's API tells of a model, a line to a fact. It uses none of the product's
/// wording, which may change. The saved meanings came from this code on that release's library,
/// so what later releases add to a model does not belong here.
/// </summary>
internal static class ModelMeaning
{
    public static IEnumerable<string> Of(PanelModel panel) =>
    [
        Line("panel", panel.Name, panel.Vendor, panel.Version, panel.IsPreliminary),
        Line("issued", $"{panel.FirstIssued:O}", $"{panel.Issued:O}"),
        Line("link", panel.LinkType, panel.HasFrc, panel.IsDataEnableOnly),
        .. panel.PartNumbers.Select(number => Line("part-number", number)),
        .. panel.Limits.Select(row => Line("limit", Row(row))).Order(StringComparer.Ordinal),
        .. panel.Restatements.Select(row => Line("restated", Row(row))).Order(StringComparer.Ordinal),
        .. panel.UniformityDefinitions.Select(
            ratio => Line("uniformity", ratio.BrightestOverDimmest, Place(ratio.Citation))),
        .. panel.LvdsMapping.Select(pair => Line("lvds-pair", string.Join(' ', pair))),
        .. panel.ClockNote is { } note ? [ClockNote(note)] : Array.Empty<string>(),
        .. panel.Connector is { } connector ? Connector(connector) : [],
        .. panel.Sequence.Intervals.Select(Interval),
        .. panel.Shipments.Select(Shipment),
        .. panel.Edid is { } edid ? Edid(edid) : [],
    ];

    private static string Row(Limit row) => Line(
        row.Parameter.Key, Cell(row.Minimum), Cell(row.Typical), Cell(row.Maximum), row.Condition,
        Place(row.Citation));

    private static string Cell(Figure cell) => Words(
        cell.Kind is FigureKind.Number or FigureKind.Formula ? cell.Printed : cell.Kind,
        cell.Variable is { } variable ? $"+{variable}" : null,
        cell.Unit.Symbol,
        cell.Value is { } value && value != cell.Printed ? $"= {value:G29}" : null,
        cell.IsStrict ? "strict" : null,
        cell.Certainty == Certainty.Printed ? null : cell.Certainty,
        cell.Remark,
        cell.Alternative is { } other ? $"or {other:G29}" : null);

    private static string ClockNote(ClockNote note) => Line(
        "clock-note", note.Horizontal, note.Vertical, note.FrameRate.Hertz, note.Cap.Hertz,
        note.IsStrict, Place(note.Citation));

    private static IEnumerable<string> Connector(Connector plug) =>
    [
        Line("connector", plug.Part, plug.Mate, plug.PinCount, Place(plug.Citation)),
        .. plug.Pins.Select(pin => Line(
            "pin", pin.Number, pin.Name, pin.Description, pin.StatedRole, Place(pin.Citation),
            pin.Alias is { } alias ? Words(alias.Name, Place(alias.Citation)) : null)),
    ];

    private static string Interval(Interval interval) => Line(
        "interval", interval.Name, Event(interval.From), Event(interval.To),
        interval.EndsInNextCycle, interval.Owner, interval.IsRecommended,
        interval.SeamlessPwmPeriods, interval.EdgesInferred, Row(interval.Limit));

    private static string Event(SequenceEvent end) => Words(end.Signal.Name, end.Edge, end.Percent);

    private static string Shipment(Shipment way) => Line(
        "shipment", way.Name, way.Across, way.Along, string.Join('+', way.Layers), way.Cartons,
        way.Modules, Place(way.Citation));

    private static IEnumerable<string> Edid(PrintedEdid edid) =>
    [
        Line("edid", edid.Doubt, Place(edid.Citation)),
        .. edid.Bytes.ToArray().Chunk(16).Select(row => Line("bytes", Convert.ToHexString(row))),
        .. edid.Conflicts.Select(row => Line("conflict", row.Offset, row.Cells, Place(row.Citation))),
    ];

    private static string Place(Citation place) => Words(
        place.Section,
        place.Page is { } page ? $"page {page}" : null,
        place.Line is { } line ? $"line {line}" : null);

    private static string Line(params object?[] fields) => string.Join(" | ", fields).TrimEnd();

    private static string Words(params object?[] words) =>
        string.Join(' ', words.Where(word => word is not (null or "")));
}
