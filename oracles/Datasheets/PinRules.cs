using PanelCheck.Panels;
using PanelCheck.Panels.Input;
using static PanelCheck.Oracles.Wording;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>Each pin's name against its description, and against the supply tables.</summary>
internal static class PinRules
{
    private static readonly Rule Function = new(
        "pin-function", Severity.Error,
        "A pin's description says what its name says: function, polarity and lane.",
        "A cable wired from the description differs from one wired from the name. The panel stays dark, or a supply is shorted.");

    private static readonly Rule SupplyRange = new(
        "pin-supply-range", Severity.Error,
        "A voltage in a supply pin's description is inside that supply's range.",
        "A board built to the pin table can destroy the panel. It is a warning if the pin's range is only the narrower one.");

    private static readonly Rule NamedTwice = new(
        "pin-named-twice", Severity.Warning,
        "A pin that a figure names too has the same function there.",
        "The figure was probably drawn for another panel, and a cable made from it differs from the table's.");

    public static IReadOnlyList<Rule> All { get; } = [Function, SupplyRange, NamedTwice];

    public static void Check(PanelModel panel, Assessment result)
    {
        // Neighbours that the table describes alike get one finding.
        var rows = (panel.Connector?.Pins ?? [])
            .GroupBy(pin => pin with { Number = 0, Citation = pin.Citation with { Line = null } }).ToList();
        foreach (var row in rows)
        {
            var (pin, where) = (row.Key, $"{row.First().Citation}, {Label(row.Select(same => same.Number))}");
            CheckFunction(pin, where, result);
            CheckSupply(panel, pin, where, result);
            if (pin.Alias is { } alias && PinMeaning.OfName(alias.Name) is { Role: not PinRole.Unknown } other
                && (other.Role != pin.Role || Conflict(PinMeaning.OfName(pin.Name), other)))
            {
                result.Add(NamedTwice.At(
                    $"{where}; {alias.Citation}",
                    $"The table calls this pin {pin.Name}, but it is {alias.Name} in {alias.Citation}.", pin.Name, alias.Name));
            }
        }

        if (rows.Where(row => row.Key.Role == PinRole.Unknown).SelectMany(row => row, (_, pin) => pin.Number).ToList()
            is [_, ..] unknown)
        {
            result.Skip($"the function of {Label(unknown)}", "neither name nor description is one that PanelCheck knows");
        }
    }

    /// <summary>"pin 22", or "pins 3, 26-29".</summary>
    public static string Label(IEnumerable<int> numbers)
    {
        var sorted = numbers.Distinct().Order().ToList();
        var runs = sorted.Index().GroupBy(pin => pin.Item - pin.Index, pin => pin.Item)
            .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}");
        return $"{(sorted.Count == 1 ? "pin" : "pins")} {string.Join(", ", runs)}";
    }

    private static void CheckFunction(Pin pin, string where, Assessment result)
    {
        var named = PinMeaning.OfName(pin.Name, pin.Description);
        named = named with { Role = pin.StatedRole ?? named.Role };
        if (Conflict(named, PinMeaning.OfDescription(pin.Description)))
        {
            var message = $"The pin is named {pin.Name}, but described as \"{pin.Description}\".";
            result.Add(Function.At(where, message, Describe(named), pin.Description));
        }
    }

    /// <summary>Only what cannot be two ways of saying one thing: loose words for a signal are no conflict.</summary>
    private static bool Conflict(PinMeaning named, PinMeaning described) => (named, described) switch
    {
        ({ Role: PinRole.Unknown }, _) or (_, { Role: PinRole.Unknown }) => false,
        ({ IsPositive: { } a }, { IsPositive: { } b }) when a != b => true,
        ({ Lane: { } a }, { Lane: { } b }) when a != b => true,
        _ when named.Role == described.Role => false,
        ({ Role: PinRole.LedReturn }, { Role: PinRole.Ground }) => false,
        ({ IsSupply: true }, { IsSupply: true }) =>
            (named.Role == PinRole.BacklightSupply) != (described.Role == PinRole.BacklightSupply)
                && described.Role != PinRole.Supply,
        _ => CarriesPower(named) || CarriesPower(described) || (IsEssential(named) && IsEssential(described)),
    };

    private static bool CarriesPower(PinMeaning meaning) => meaning.IsSupply || meaning.Role == PinRole.Ground;

    private static bool IsEssential(PinMeaning meaning) => meaning.Role is PinRole.NotConnected
        or PinRole.DataLane or PinRole.ClockLane or PinRole.Aux or PinRole.HotPlug or PinRole.BacklightEnable or PinRole.Pwm;

    private static string Describe(PinMeaning meaning)
    {
        var polarity = meaning.IsPositive switch { true => ", positive", false => ", negative", null => "" };
        var role = Spelling.Kebab(meaning.Role.ToString()).Replace('-', ' ');
        return $"{role}{(meaning.Lane is { } lane ? $" {lane}" : "")}{polarity}";
    }

    private static void CheckSupply(PanelModel panel, Pin pin, string where, Assessment result)
    {
        var supply = pin.Role switch
        {
            PinRole.LogicSupply => panel.Get(Supply.Voltage),
            PinRole.BacklightSupply => panel.Get(Backlight.Voltage),
            PinRole.TouchSupply => panel.Get(Touch.Voltage),
            _ => null,
        };
        if (supply is null || PinMeaning.VoltageIn(pin.Description) is not var (low, high))
        {
            return;
        }

        var isRange = low != high;
        var outside = LimitCheck.Of(supply, low).Bound is not null || LimitCheck.Of(supply, high).Bound is not null;
        if (outside || (isRange && (supply.Minimum.Value < low.Volts || supply.Maximum.Value > high.Volts)))
        {
            var stated = isRange ? $"{Number(low.Volts)} V to {Number(high.Volts)} V" : $"{Number(high.Volts)} V";
            result.Add(SupplyRange.At(
                $"{where}; {supply.Citation}",
                $"The pin table gives {pin.Name} {stated}, but the {supply.Parameter.Title} must be {supply.Range}.",
                supply.Range,
                stated).Noting(supply.Minimum, supply.Maximum).AtMost(outside ? Severity.Error : Severity.Warning));
        }
    }
}
