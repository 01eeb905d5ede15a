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

    public static void Check(PanelModel panel, Ledger ledger)
    {
        // Neighbours that the table describes alike get one finding.
        var rows = (panel.Connector?.Pins ?? [])
            .GroupBy(pin => pin with { Number = 0, Citation = pin.Citation with { Line = null } }).ToList();
        foreach (var row in rows)
        {
            var pin = row.Key;
            var where = Location.Of(
                row.First().Citation) with
            {
                Pins =
                    [.. row.Select(same => same.Number).Distinct().Order()]
            };
            CheckFunction(pin, where, ledger);
            CheckSupply(panel, pin, where, ledger);
            if (pin.Alias is { } alias && PinMeaning.OfName(alias.Name) is { Role: not PinRole.Unknown } other
                && (other.Role != pin.Role || Conflict(PinMeaning.OfName(pin.Name), other)))
            {
                ledger.Add(NamedTwice.At(
                    new Place(where, Location.Of(alias.Citation)),
                    $"The table calls this pin {pin.Name}, but it is {alias.Name} in {alias.Citation}.", pin.Name, alias.Name));
            }
        }

        if (rows.Where(row => row.Key.Role == PinRole.Unknown).SelectMany(row => row, (_, pin) => pin.Number).ToList()
            is [_, ..] unknown)
        {
            ledger.Skip(
                $"the function of {Pins(unknown)}",
                Reason.InModel("neither name nor description is one that PanelCheck knows"));
        }
    }

    private static void CheckFunction(Pin pin, Location where, Ledger ledger)
    {
        var named = PinMeaning.OfName(pin.Name, pin.Description);
        named = named with { Role = pin.StatedRole ?? named.Role };
        var described = PinMeaning.OfDescription(pin.Description);
        if (named.Role != PinRole.Unknown && described.Role != PinRole.Unknown)
        {
            ledger.Judged(ModelKeys.Pins);
        }

        if (Conflict(named, described))
        {
            var message = $"The pin is named {pin.Name}, but described as \"{pin.Description}\".";
            ledger.Add(Function.At(where, message, Describe(named), pin.Description));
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

    private static void CheckSupply(PanelModel panel, Pin pin, Location where, Ledger ledger)
    {
        var supply = pin.Role switch
        {
            PinRole.LogicSupply => panel.Get(Supply.Voltage),
            PinRole.BacklightSupply => panel.Get(Backlight.Voltage),
            PinRole.TouchSupply => panel.Get(Touch.Voltage),
            _ => null,
        };
        if (supply?.IsBounded() != true
            || PinMeaning.VoltageIn(pin.Description) is not var (low, high))
        {
            return;
        }

        ledger.Judged(ModelKeys.Pins, supply);
        var isRange = low != high;
        var outside = LimitCheck.Of(supply, low).Bound is not null || LimitCheck.Of(supply, high).Bound is not null;
        if (outside || (isRange && (supply.Minimum.Value < low.Volts || supply.Maximum.Value > high.Volts)))
        {
            var stated = isRange ? $"{Number(low.Volts)} V to {Number(high.Volts)} V" : $"{Number(high.Volts)} V";
            ledger.Add(SupplyRange.At(
                new Place(where, Location.Of(supply.Citation)),
                $"The pin table gives {pin.Name} {stated}, but the {supply.Parameter.Title} must be {supply.Range}.",
                supply.Range,
                stated).Noting(supply.Minimum, supply.Maximum).AtMost(outside ? Severity.Error : Severity.Warning));
        }
    }
}
