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

    public static void Check(PanelModel panel, Ledger ledger)
    {
        CheckMapping(panel, ledger);
        if (panel.Connector is not { Pins.Count: > 0 } connector)
        {
            ledger.Skip("pinout", Reason.InModel("the model has no pin table"));
            return;
        }

        CheckNumbering(connector, ledger);
        CheckLanes(panel, connector, ledger);
    }

    private static void CheckNumbering(Connector connector, Ledger ledger)
    {
        ledger.Judged(ModelKeys.Pins, ModelKeys.PinCount);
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
            ledger.Add(Numbering.At(
                Place.Of(connector.Citation), $"The pin table {fault} {Pins(pins)}.",
                $"pins 1-{count}, once each",
                $"{numbers.Count} rows"));
        }
    }

    private static void CheckLanes(PanelModel panel, Connector connector, Ledger ledger)
    {
        var lanes = panel.Get(Link.Lanes);
        var isLvds = panel.LinkType == LinkType.Lvds;

        // Each LVDS channel has one clock pair, however many data pairs its colour depth takes.
        var wired = connector.Pins.Count(pin => pin.Role == (isLvds ? PinRole.ClockLane : PinRole.DataLane));
        if (lanes.Nominal.Value is not { } count || wired == 0 || connector.Pins.Any(pin => pin.Role == PinRole.Unknown))
        {
            ledger.Skip(
                "lanes against the pin table",
                Reason.InModel("the lane count, or the function of some pins, is unknown"));
            return;
        }

        ledger.Judged(lanes, ModelKeys.Pins, ModelKeys.LinkType);
        if (wired != count * 2)
        {
            var (noun, kind) = isLvds ? ("channel", "clock") : ("lane", "lane");
            ledger.Add(Lanes.At(
                Place.Of(lanes.Citation, connector.Citation),
                $"The {noun} count is {Number(count)}, but the table has {wired} {kind} pins.",
                $"{Number(count * 2)} {kind} pins",
                $"{wired}").Noting(lanes.Nominal).AtMost(
                    wired > count * 2 && wired % 2 == 0 ? Severity.Warning : Severity.Error));
        }
    }

    private static void CheckMapping(PanelModel panel, Ledger ledger)
    {
        if (panel.LvdsMapping.Count == 0 || panel.CountOf(Link.BitsPerColor) is not ({ } depth and <= 16))
        {
            return;
        }

        ledger.Judged(ModelKeys.LvdsMapping, Link.BitsPerColor);
        var slots = panel.LvdsMapping.SelectMany(pair => pair).ToList();
        var bits = "RGB".SelectMany(color => Enumerable.Range(0, depth).Select(bit => $"{color}{bit}")).Append("DE");
        var faults = panel.LvdsMapping.Index().Where(pair => pair.Item.Count != BitsPerPair)
            .Select(pair => $"pair {pair.Index} has {pair.Item.Count} slots")
            .Concat(bits.Select(bit => (Bit: bit, Count: slots.Count(slot => slot == bit))).Where(bit => bit.Count != 1)
                .Select(bit => bit.Count == 0 ? $"{bit.Bit} is missing" : $"{bit.Bit} appears {bit.Count} times"))
            .ToList();
        if (faults.Count > 0)
        {
            ledger.Add(Mapping.At(
                "LVDS mapping", $"In the mapping, {string.Join(", ", faults)}.", $"each of {depth} bits a colour once",
                string.Join(" / ", panel.LvdsMapping.Select(pair => string.Join(' ', pair)))));
        }
    }
}
