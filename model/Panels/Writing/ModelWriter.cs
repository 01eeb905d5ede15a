using PanelCheck.Panels.Input;
using static PanelCheck.Panels.Writing.RowWriter;
using static PanelCheck.Panels.Writing.TomlText;

namespace PanelCheck.Panels.Writing;

/// <summary>Lays a model out as the built-in files are.</summary>
internal static class ModelWriter
{
    private const int BytesPerLine = 16;

    public static string Write(PanelModel panel, IEnumerable<string> comments)
    {
        string[] parts =
        [
            string.Concat(comments.Select(comment => $"{Comment(comment)}\n")) is { Length: > 0 } preface ? $"{preface}\n" : "",
            $"format = {PanelFile.FormatVersion}\n\n",
            Identity(panel),
            .. Parameters.Tables.Select(table => Limits(panel, table.Name)),
            panel.Connector is { } connector ? Pins(connector) : "",
            Sequence(panel.Sequence),
            panel.Edid is { } edid ? Edid(edid) : "",
            .. panel.Restatements.GroupBy(row => row.Citation.Section).SelectMany(Restated),
        ];
        return string.Concat(parts)[..^1];
    }

    private static string Identity(PanelModel panel) => Table(
        "[panel]",
        Text("name", panel.Name),
        Text("vendor", panel.Vendor),
        Pair("part-numbers", panel.PartNumbers.Count > 0 ? $"[{string.Join(", ", panel.PartNumbers.Select(Quoted))}]" : null),
        Text("version", panel.Version),
        Date("first-issued", panel.FirstIssued),
        Date("issued", panel.Issued),
        Flag("preliminary", panel.IsPreliminary));

    private static string Limits(PanelModel panel, string table)
    {
        var rows = panel.Limits.Where(limit => limit.Parameter.Table == table).ToList();
        IEnumerable<Citation> others = table switch
        {
            "optical" => panel.UniformityDefinitions.Select(definition => definition.Citation),
            "timing" when panel.ClockNote is { } note => [note.Citation],
            "packing" => panel.Shipments.Select(shipment => shipment.Citation),
            _ => [],
        };
        var section = SharedSection(rows.Select(row => row.Citation).Concat(others));
        return Table(
            $"[{table}]",
            [Text("section", section), .. rows.Select(row => Pair(row.Parameter.Name, Row(row, section))),
                .. OtherKeys(panel, table, section)]);
    }

    private static IEnumerable<string?> OtherKeys(PanelModel panel, string table, string? section) => table switch
    {
        "link" => [Text("type", panel.LinkType?.ToString().ToLowerInvariant()), Flag("frc", panel.HasFrc)],
        "optical" =>
        [
            List("uniformity-definitions", panel.UniformityDefinitions.Select(definition =>
                Inline([Text("ratio", definition.BrightestOverDimmest ? "max/min" : "min/max"),
                    .. Cite(definition.Citation, section)]))),
        ],
        "lvds" => [List("mapping", panel.LvdsMapping.Select(pair => Quoted(string.Join(' ', pair))))],
        "timing" =>
        [
            Flag("de-only", panel.IsDataEnableOnly),
            Pair("clock-note", panel.ClockNote is { } note
                ? Inline([Text("formula", note.ToString()), .. Cite(note.Citation, section)])
                : null),
        ],
        "packing" => [List("shipments", panel.Shipments.Select(shipment => ShipmentRow(shipment, section)))],
        _ => [],
    };

    private static string ShipmentRow(Shipment shipment, string? section) => Inline(
    [
        Text("name", shipment.Name), Number("across", shipment.Across), Number("along", shipment.Along),
        Pair("layers", $"[{string.Join(", ", shipment.Layers)}]"), Number("cartons", shipment.Cartons),
        Number("modules", shipment.Modules), .. Cite(shipment.Citation, section),
    ]);

    private static string Pins(Connector connector)
    {
        var runs = new List<(Pin First, int Last)>();
        foreach (var pin in connector.Pins)
        {
            if (runs is [.., var (first, last)] && pin == first with { Number = last + 1 })
            {
                runs[^1] = (first, pin.Number);
            }
            else
            {
                runs.Add((pin, pin.Number));
            }
        }

        return Table(
            "[connector]",
            [
                .. Cite(connector.Citation), Text("part", connector.Part), Text("mate", connector.Mate),
                Number("pin-count", connector.PinCount),
                List("pins", runs.Select(run => PinRow(run.First, run.Last, connector.Citation.Section))) ?? "pins = []",
            ]);
    }

    private static string PinRow(Pin pin, int last, string? section) => Inline(
    [
        last == pin.Number ? Number("pin", last) : Text("pin", $"{pin.Number}-{last}"),
        Text("name", pin.Name),
        Text("description", pin.Description),
        Text("role", pin.StatedRole is { } role ? Spelling.Kebab(role.ToString()) : null),
        Pair("also", pin.Alias is { } alias ? Inline([Text("name", alias.Name), .. Cite(alias.Citation)]) : null),
        .. Cite(pin.Citation, section),
    ]);

    private static string Sequence(PowerSequence sequence)
    {
        var section = SharedSection(sequence.Intervals.Select(interval => interval.Limit.Citation));
        var inferred = sequence.Intervals.Select(interval => interval.EdgesInferred).Distinct().ToList() is [var shared]
            ? shared
            : null;
        var signals = sequence.Signals.Except(Signal.Standard).Select(signal => Quoted(signal.Name));
        return Table("[sequence]", Text("section", section), Text("edges-inferred", inferred), List("signals", signals))
            + Table("[sequence.intervals]", sequence.Intervals.Select(interval => Pair(Key(interval.Name), Inline(
            [
                Text("from", interval.From.ToString()),
                Text("to", $"{(interval.EndsInNextCycle ? "next " : "")}{interval.To}"),
                .. Keys(interval.Limit, section),
                Text("owner", interval.Owner == Party.Sink ? "sink" : null),
                Flag("recommended", interval.IsRecommended),
                Number("seamless-pwm-periods", interval.SeamlessPwmPeriods),
                Text("edges-inferred", inferred is null ? interval.EdgesInferred : null),
            ]))));
    }

    private static string Edid(PrintedEdid edid)
    {
        var lines = edid.Bytes.ToArray().Chunk(BytesPerLine)
            .Select(line => string.Join(' ', line.Select(value => $"{value:x2}")));
        var conflicts = edid.Conflicts.Select(conflict =>
            Inline([Number("byte", conflict.Offset), Text("cells", conflict.Cells),
                .. Cite(conflict.Citation, edid.Citation.Section)]));
        return Table(
            "[edid]",
            [.. Cite(edid.Citation), Text("uncertain", edid.Doubt), $"hex = \"\"\"\n{string.Join('\n', lines)}\n\"\"\"",
                List("conflicts", conflicts)]);
    }

    /// <summary>A table holds a key once, so a figure that one section repeats takes another.</summary>
    private static IEnumerable<string> Restated(IGrouping<string?, Limit> place) => place
        .GroupBy(row => row.Parameter).SelectMany(same => same.Index()).GroupBy(row => row.Index, row => row.Item)
        .Select(rows => Table(
            "[[restated]]", [Text("section", place.Key), .. rows.Select(row => Pair(row.Parameter.Key, Row(row, place.Key)))]));
}
