using PanelCheck.Panels;

namespace PanelCheck.Cli.Html;

/// <summary>Two connectors pin by pin, with the findings about each pin.</summary>
internal static class PinTable
{
    private const int RowsPerColumn = 20;

    public static void WritePins(this Section section, PanelModel fitted, PanelModel replacement)
    {
        if ((fitted.Connector?.Pins, replacement.Connector?.Pins) is not ({ Count: > 0 } old, { Count: > 0 } next))
        {
            return;
        }

        var (board, panel) = (old.ToLookup(pin => pin.Number), next.ToLookup(pin => pin.Number));
        var rows = old.Concat(next).Select(pin => pin.Number).Distinct().Order().Take(Section.MostRows).Select(number =>
        {
            var found = section.Findings.Where(
                item => item.Finding.Locations.Any(place => place.Pins.Contains(number))).ToList();
            var kind = found is [var worst, ..] ? $"marked {worst.Status.Class}" : "";
            return Markup.Of($"""
                <td class="number">{number}</td><td class="{kind}">{board[number].FirstOrDefault()?.Name}</td>
                <td class="{kind}">{panel[number].FirstOrDefault()?.Name}</td><td>{Markup.Join(found, item => item.Link)}</td>
                """);
        });
        var tables = Markup.Join(
            rows.Chunk(RowsPerColumn), part => Section.TableOf("pins", ["pin", fitted.Name, replacement.Name, "finding"], part));
        section.Heading("Pins");
        section.Add($"""<div class="beside">{tables}</div>""");
    }
}
