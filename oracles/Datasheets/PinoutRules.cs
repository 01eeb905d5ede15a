using PanelCheck.Panels;
using static PanelCheck.Oracles.Wording;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>The pin table as a whole, and the LVDS bit mapping, against the link.</summary>
internal static class PinoutRules
{
    private const int BitsPerPair = 7;

    private static readonly Rule Numbering = new(
        "pin-numbering", Severity.Error,
        "The pin table lists each pin of the connector once.",
        "A row that is missing or doubled shifts the pins after it, and a supply lands on a signal.");

    private static readonly Rule Lanes = new(
        "pin-lanes", Severity.Error,
        "The pin table has a pair of pins for each data lane of the link.",
        "A source that trains lanes which are not wired gets no picture. Pins for more lanes than are used are a warning.");

    private static readonly Rule Mapping = new(
        "lvds-mapping", Severity.Error,
        "The LVDS mapping has seven slots a pair, and carries each colour bit and DE once.",
        "A transmitter set up from a wrong map shows false colours.");

    public static IReadOnlyList<Rule> All { get; } = [Numbering, Lanes, Mapping];

    public static void Check(PanelModel panel, Assessment result)
    {
        CheckMapping(panel, result);
        if (panel.Connector is not { Pins.Count: > 0 } connector)
        {
            result.Skip("pinout", "the model has no pin table");
            return;
        }

        CheckNumbering(connector, result);
        CheckLanes(panel, connector, result);
    }

    private static void CheckNumbering(Connector connector, Assessment result)
    {
        var numbers = connector.Pins.Select(pin => pin.Number).ToList();
        var count = connector.PinCount ?? numbers.Max();
        (string Fault, IEnumerable<int> Pins)[] faults =
        [
            ("lacks", Enumerable.Range(1, count).Except(numbers)),
            ("repeats", numbers.CountBy(number => number).Where(pair => pair.Value > 1).Select(pair => pair.Key)),
            ("goes past the connector with", numbers.Where(number => number > count)),
        ];
        foreach (var (fault, pins) in faults.Where(fault => fault.Pins.Any()))
        {
            result.Add(Numbering.At(
                Places(connector.Citation), $"The pin table {fault} {PinRules.Label(pins)}.", $"pins 1-{count}, once each",
                $"{numbers.Count} rows"));
        }
    }

    private static void CheckLanes(PanelModel panel, Connector connector, Assessment result)
    {
        var lanes = panel.Get(Link.Lanes);
        var isLvds = panel.LinkType == LinkType.Lvds;

        // Each LVDS channel has one clock pair, however many data pairs its colour depth takes.
        var wired = connector.Pins.Count(pin => pin.Role == (isLvds ? PinRole.ClockLane : PinRole.DataLane));
        if (lanes.Nominal.Value is not { } count || wired == 0 || connector.Pins.Any(pin => pin.Role == PinRole.Unknown))
        {
            result.Skip("lanes against the pin table", "the lane count, or the function of some pins, is unknown");
        }
        else if (wired != count * 2)
        {
            var (noun, kind) = isLvds ? ("channel", "clock") : ("lane", "lane");
            result.Add(Lanes.At(
                Places(lanes.Citation, connector.Citation),
                $"The {noun} count is {Number(count)}, but the table has {wired} {kind} pins.",
                $"{Number(count * 2)} {kind} pins",
                $"{wired}").Noting(lanes.Nominal).AtMost(
                    wired > count * 2 && wired % 2 == 0 ? Severity.Warning : Severity.Error));
        }
    }

    private static void CheckMapping(PanelModel panel, Assessment result)
    {
        if (panel.LvdsMapping.Count == 0 || panel.CountOf(Link.BitsPerColor) is not ({ } depth and <= 16))
        {
            return;
        }

        var slots = panel.LvdsMapping.SelectMany(pair => pair).ToList();
        var bits = "RGB".SelectMany(color => Enumerable.Range(0, depth).Select(bit => $"{color}{bit}")).Append("DE");
        var faults = panel.LvdsMapping.Index().Where(pair => pair.Item.Count != BitsPerPair)
            .Select(pair => $"pair {pair.Index} has {pair.Item.Count} slots")
            .Concat(bits.Select(bit => (Bit: bit, Count: slots.Count(slot => slot == bit))).Where(bit => bit.Count != 1)
                .Select(bit => bit.Count == 0 ? $"{bit.Bit} is missing" : $"{bit.Bit} appears {bit.Count} times"))
            .ToList();
        if (faults.Count > 0)
        {
            result.Add(Mapping.At(
                "LVDS mapping", $"In the mapping, {string.Join(", ", faults)}.", $"each of {depth} bits a colour once",
                string.Join(" / ", panel.LvdsMapping.Select(pair => string.Join(' ', pair)))));
        }
    }
}
