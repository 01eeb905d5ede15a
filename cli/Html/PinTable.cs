using System.Globalization;
using System.Text.RegularExpressions;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Html;

/// <summary>Two connectors pin by pin, with the findings about each pin.</summary>
internal static partial class PinTable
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
            var found = section.Findings.Where(item => Cites(item.Finding.Where, number)).ToList();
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

    private static bool Cites(string where, int pin)
    {
        static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);
        return CitedPins().Match(where).Groups[1].Captures.Select(range => range.Value.Split('-'))
            .Any(ends => pin >= Number(ends[0]) && pin <= Number(ends[^1]));
    }

    [GeneratedRegex("^pins? (?:([0-9]{1,9}(?:-[0-9]{1,9})?)(?:, | and )?)+;")]
    private static partial Regex CitedPins();
}
