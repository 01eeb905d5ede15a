using PanelCheck.Cli.Output;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Cli.Models;

/// <summary>Shows panel models to people.</summary>
internal static class PanelText
{
    public static void WriteList(IEnumerable<PanelModel> panels, TextOutput text) => text.Table(
        [
            ["panel", "vendor", "pixels", "link", "pins", "features"],
            .. panels.Select(panel => new[]
            {
                panel.Name,
                panel.Vendor ?? "",
                $"{panel.CountOf(Geometry.HorizontalPixels)}x{panel.CountOf(Geometry.VerticalPixels)}",
                LinkOf(panel),
                $"{panel.Connector?.Pins.Count}",
                string.Join(", ", FeaturesOf(panel)),
            }),
        ],
        indent: "");

    public static void WriteModel(PanelModel panel, TextOutput text)
    {
        WriteList([panel], text);
        foreach (var table in panel.Limits.GroupBy(limit => limit.Parameter.Table))
        {
            WriteRows(table.Key, table.Select(limit => (limit.Parameter.Name, limit, limit.Condition)), text);
        }

        WriteRows(
            "sequence",
            panel.Sequence.Intervals.Select(interval => (interval.Name, (Limit)interval.Limit, (string?)interval.Span)), text);
        WriteRows("restated", panel.Restatements.Select(limit => (limit.Parameter.Key, limit, limit.Condition)), text);
        if (panel.ClockNote is { } note)
        {
            text.Line();
            text.Write("clock formula ", Style.Bold).Line($"{note} ({note.Citation})");
        }

        if (panel.Connector is { } connector)
        {
            text.Line();
            text.Write("connector ", Style.Bold).Line(connector.Part ?? "");
            text.Table([["pin", "name", "role", "description"], .. connector.Pins.Select(PinRow)]);
        }
    }

    private static string[] PinRow(Pin pin) =>
        [$"{pin.Number}", pin.Name, Spelling.Kebab(pin.Role.ToString()), pin.Description ?? ""];

    private static void WriteRows(string title, IEnumerable<(string Name, Limit Limit, string? Note)> source, TextOutput text)
    {
        var rows = source.ToList();
        if (rows.Count == 0)
        {
            return;
        }

        text.Line();
        text.Line(title, Style.Bold);
        text.Table(
        [
            ["", "min", "typ", "max", "unit", "where", ""],
            .. rows.Select(row => (string[])
            [
                row.Name, Cell(row.Limit.Minimum, ">"), Cell(row.Limit.Typical, ""), Cell(row.Limit.Maximum, "<"),
                row.Limit.Unit.Symbol, row.Limit.Citation.ToString(), row.Note ?? "",
            ]),
        ]);
        foreach (var (name, limit, _) in rows)
        {
            foreach (var figure in limit.Figures.Where(IsMarked))
            {
                text.Paragraph("  * ", $"{name}, {Spelling.Kebab(figure.Certainty.ToString())}: {figure.Remark}", Style.Dim);
            }
        }
    }

    private static string Cell(Figure figure, string strictSign) =>
        $"{(figure.IsStrict ? strictSign : "")}{figure.ToCell()}{(IsMarked(figure) ? "*" : "")}";

    private static bool IsMarked(Figure figure) => figure.Certainty is not (Certainty.Printed or Certainty.Repaired);

    private static string LinkOf(PanelModel panel)
    {
        var type = panel.LinkType?.Name() ?? "";
        return panel.CountOf(Link.Lanes) is { } lanes
            ? $"{type}, {Words.Count(lanes, panel.LinkType == LinkType.Lvds ? "channel" : "lane")}"
            : type;
    }

    private static IEnumerable<string> FeaturesOf(PanelModel panel) => panel.Limits
        .Select(limit => limit.Parameter.Table switch
        {
            "dcr" => "DCR",
            "color-management" => "colour management",
            "touch" => "touch",
            _ => null,
        })
        .Append(panel.IsPreliminary ? "preliminary datasheet" : null)
        .OfType<string>()
        .Distinct();
}
