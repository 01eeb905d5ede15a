using System.Globalization;
using PanelCheck.Panels.Toml;

namespace PanelCheck.Panels.Loading;

/// <summary>Reads a model's <c>[connector]</c> table.</summary>
internal static class ConnectorReader
{
    private const int MostPins = 500;

    public static Connector Read(TomlValue table)
    {
        table.AllowOnly(["part", "mate", "pin-count", "pins", .. CitationReader.Keys]);
        var citation = CitationReader.Read(table);
        var pins = (table["pins"]?.Items ?? []).SelectMany(row => ReadPins(row, citation)).Take(MostPins + 1).ToList();
        return new(pins.Count > MostPins ? throw table.Error($"a connector may have {MostPins} pins at most") : pins)
        {
            Part = table["part"]?.AsText(),
            Mate = table["mate"]?.AsText(),
            PinCount = table["pin-count"]?.AsInteger(1, MostPins),
            Citation = citation,
        };
    }

    private static IEnumerable<Pin> ReadPins(TomlValue row, Citation outer)
    {
        row.AllowOnly(["pin", "name", "description", "role", "also", .. CitationReader.Keys]);
        var alias = row["also"]?.AllowOnly(["name", .. CitationReader.Keys]);
        var pin = new Pin(0, row.Require("name").AsText(), row["description"]?.AsText())
        {
            StatedRole = row["role"]?.AsEnum<PinRole>(),
            Alias = alias is null ? null : new(alias.Require("name").AsText(), CitationReader.Read(alias)),
            Citation = CitationReader.Read(row, outer),
        };
        return ReadNumbers(row.Require("pin")).Select(number => pin with { Number = number });
    }

    private static IEnumerable<int> ReadNumbers(TomlValue cell)
    {
        if (!cell.IsText)
        {
            return [cell.AsInteger(1, MostPins)];
        }

        var ends = Array.ConvertAll(
            cell.AsText().Split('-'), end => int.TryParse(end, CultureInfo.InvariantCulture, out var number) ? number : 0);
        return ends is { Length: <= 2 } && ends[0] >= 1 && ends[0] <= ends[^1] && ends[^1] <= MostPins
            ? Enumerable.Range(ends[0], ends[^1] - ends[0] + 1)
            : throw cell.Error($"'pin' must be a number or a range like \"26-29\", from 1 to {MostPins}");
    }
}
