using System.Text.Json;
using PanelCheck.Cli.Output;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Models;

/// <summary>Gives scripts a panel model's figures, each in its row's own unit.</summary>
internal static class PanelJson
{
    private static readonly string[] ColumnNames = ["min", "typ", "max"];

    public static void Write(PanelModel panel, Utf8JsonWriter json)
    {
        json.WriteString("panel", panel.Name);
        json.WriteString("vendor", panel.Vendor);
        json.WriteString("version", panel.Version);
        json.WriteBoolean("preliminary", panel.IsPreliminary);
        json.WriteString("link", panel.LinkType is { } type ? Spelling.Kebab(type.ToString()) : null);
        json.WriteObjects("limits", panel.Limits, limit =>
        {
            json.WriteString("key", limit.Parameter.Key);
            WriteRow(limit, json);
        });
        json.WriteObjects("intervals", panel.Sequence.Intervals, interval =>
        {
            json.WriteString("name", interval.Name);
            json.WriteString("from", interval.From.ToString());
            json.WriteString("to", $"{(interval.EndsInNextCycle ? "next " : "")}{interval.To}");
            json.WriteString("owner", Spelling.Kebab(interval.Owner.ToString()));
            WriteRow(interval.Limit, json);
        });
        json.WriteObjects("pins", panel.Connector?.Pins ?? [], pin =>
        {
            json.WriteNumber("pin", pin.Number);
            json.WriteString("name", pin.Name);
            json.WriteString("role", Spelling.Kebab(pin.Role.ToString()));
            json.WriteString("description", pin.Description);
        });
        json.WriteString("edidHex", panel.Edid is { } edid ? Convert.ToHexStringLower(edid.Bytes.Span) : null);
    }

    private static void WriteRow(Limit limit, Utf8JsonWriter json)
    {
        foreach (var (name, figure) in ColumnNames.Zip(limit.Figures))
        {
            json.WriteNumberOrNull(name, figure.Value is null ? null : figure.Printed);
        }

        json.WriteString("unit", limit.Unit.Symbol);
        json.WriteString("where", limit.Citation.ToString());
        var unusual = ColumnNames.Zip(limit.Figures).Where(cell => IsUnusual(cell.Second));
        json.WriteObjects("notes", unusual, cell =>
        {
            json.WriteString("column", cell.First);
            json.WriteString("printed", cell.Second.ToCell());
            json.WriteBoolean("strict", cell.Second.IsStrict);
            json.WriteString("certainty", Spelling.Kebab(cell.Second.Certainty.ToString()));
            json.WriteString("remark", cell.Second.Remark);
        });
    }

    private static bool IsUnusual(Figure figure) =>
        figure.IsStrict || figure.Certainty != Certainty.Printed || figure.Kind is FigureKind.Tbd or FigureKind.Formula;
}
