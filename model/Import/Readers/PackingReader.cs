using System.Globalization;
using System.Text.RegularExpressions;
using PanelCheck.Import.Layout;
using PanelCheck.Import.Vocabulary;
using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Import.Readers;

/// <summary>Reads the sizes and counts of cartons and pallets.</summary>
internal static partial class PackingReader
{
    private static readonly (Cue Cue, Parameter[] Sides)[] Boxes =
    [
        ("pallet size|dimension*", [Packing.PalletLength, Packing.PalletWidth, Packing.PalletHeight]),
        ("carton|box size|dimension*", [Packing.CartonLength, Packing.CartonWidth, Packing.CartonHeight]),
    ];

    public static void Read(Draft draft)
    {
        foreach (var line in draft.Sheet.About(Topic.Packing))
        {
            var (label, sides) = (new Label(line.Text), Sides().Match(line.Text).Groups["side"].Captures);
            foreach (var (parameter, side) in (Array.Find(Boxes, box => label.Has(box.Cue)).Sides ?? []).Zip(sides))
            {
                draft.Add(Prose.Typical(parameter, side.Value, "mm", line));
            }

            var column = line.Text.StartsWith("Max", StringComparison.OrdinalIgnoreCase) ? Column.Maximum : Column.Typical;
            if (Capacity().Match(line.Text) is { Success: true } capacity)
            {
                draft.Add(Prose.Of(Packing.ModulesPerCarton, null, line, (column, capacity.Groups["count"].Value)));
            }

            if (Weight().Match(line.Text) is { Success: true } weight)
            {
                draft.Add(Prose.Of(Packing.CartonWeight, "kg", line, (column, weight.Groups[1].Value)));
            }

            if (ShipmentOn(line) is { } shipment)
            {
                draft.Panel = draft.Panel with { Shipments = [.. draft.Panel.Shipments, shipment] };
            }
        }
    }

    private static Shipment? ShipmentOn(Line line)
    {
        var match = Stacking().Match(line.Text);
        List<int> All(string group) =>
            [.. match.Groups[group].Captures.Select(digits => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture))];
        return match.Success && All("across").Distinct().ToList() is [var across]
            && All("along").Distinct().ToList() is [var along]
            ? new(match.Groups["name"].Value, across, along, All("layers"), All("cartons")[0], All("modules")[0], line.Citation)
            : null;
    }

    [GeneratedRegex(@"\b((?<side>[0-9]{2,4}) ?(mm)? ?(\([LWH]\))? ?(mm)? ?([x*] ?|$)){3}", RegexOptions.IgnoreCase)]
    private static partial Regex Sides();

    [GeneratedRegex(
        @"\b(?<count>[0-9]{1,3}) [^0-9]{0,20}per (carton|box)(?<!kg.*)|in one (box|carton)\W{1,4}(?<count>[0-9]{1,3})\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex Capacity();

    [GeneratedRegex($@"({Prose.Number}) ?kg per (?:carton|box)", RegexOptions.IgnoreCase)]
    private static partial Regex Weight();

    [GeneratedRegex(
        @"by (?<name>\w+) ?:( ?\+? ?\((?<across>[1-9]) ?[*x] ?(?<along>[1-9])\) ?[*x] ?(?<layers>[1-9]) layers?){1,3}"
        + @"[^0-9]{1,30}(?<cartons>[1-9][0-9]{0,2}) boxes[^0-9]{1,12}(?<modules>[1-9][0-9]{0,4}) ?pcs")]
    private static partial Regex Stacking();
}
