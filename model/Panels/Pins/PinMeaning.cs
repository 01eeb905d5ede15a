using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelCheck.Panels;

/// <summary>What a pin's name, or its description, says about it.</summary>
/// <param name="IsPositive">Which wire of a differential pair, where it says.</param>
/// <param name="Lane">The number of a data lane, where it says.</param>
public readonly partial record struct PinMeaning(PinRole Role, bool? IsPositive = null, int? Lane = null)
{
    // The first row that has a word of the text decides, so "VLED_GND" is a ground and "VLED_EN" no supply.
    private static readonly (PinRole Role, string[] Words)[] NameWords =
    [
        (PinRole.Ground, ["GND", "VSS", "GROUND", "AGND", "DGND", "HGND", "VSSLED"]),
        (PinRole.SelfTest, ["BIST", "TEST", "AGING"]),
        (PinRole.NotConnected, ["NC", "RESERVED", "RSVD"]),
        (PinRole.Pwm, ["PWM", "VPWM", "DIM", "BLIM"]),
        (PinRole.DcrEnable, ["DCR", "DBC", "CABC"]),
        (PinRole.ColorManagementEnable, ["IMG", "CM"]),
        (PinRole.TouchSupply, ["VTSP"]),
        (PinRole.TouchSignal, ["TP", "TS", "TOUCH"]),
        (PinRole.LedReturn, ["FB", "CATHODE", "LEDK"]),
        (PinRole.BacklightSupply, ["ANODE", "LEDA"]),
        (PinRole.Supply, ["AVDD"]),
        (PinRole.EdidSupply, ["VEDID", "VEEDID"]),
        (PinRole.HotPlug, ["HPD"]),
        (PinRole.Aux, ["AUX", "AUXP", "AUXN"]),
        (PinRole.ClockLane, ["RXCLK", "RXCLKIN", "RXCKIN", "RXOCKIN", "RXECKIN", "RXOC", "RXEC", "CLKIN", "RXOCLK", "RXECLK"]),
        (PinRole.DataLane, ["LANE", "ML", "RXIN", "RXOIN", "RXEIN", "RIN", "RX", "RXO", "RXE"]),
    ];

    private static readonly (PinRole Role, string[] Words)[] DescriptionWords =
    [
        (PinRole.Ground, ["GND", "GROUND"]),
        (PinRole.Pwm, ["PWM", "DIMMING"]),
        (PinRole.SelfTest, ["BIST", "SELF"]),
        (PinRole.HotPlug, ["HPD"]),
        (PinRole.Aux, ["AUX", "AUXILIARY"]),
        (PinRole.LedReturn, ["CATHODE"]),
        (PinRole.BacklightSupply, ["ANODE"]),
    ];

    private static readonly string[] BacklightWords = ["BL", "BLU", "LED", "VLED", "BACKLIGHT", "VBL"];
    private static readonly string[] EnableWords = ["EN", "ENABLE", "ON", "BLON", "BLEN"];
    private static readonly string[] SupplyWords =
        ["VDD", "VCC", "VCCS", "DVDD", "PWR", "POWER", "SUPPLY", "VIN", "VOUT"];

    public bool IsSupply => Role
        is PinRole.LogicSupply or PinRole.BacklightSupply or PinRole.TouchSupply or PinRole.EdidSupply or PinRole.Supply;

    /// <summary>Whether the two give opposite polarities, or different lanes.</summary>
    public bool IsOtherWireThan(PinMeaning other) =>
        (IsPositive ^ other.IsPositive) is true || Lane - other.Lane is not (null or 0);

    public static PinMeaning OfName(string name)
    {
        var words = WordsOf(name.Replace("N/C", "NC").Replace("N.C", "NC"));
        var role = Lookup(NameWords, words) ?? ByCombination(words, unnamedSupply: PinRole.LogicSupply) ?? PinRole.Unknown;
        role = role switch
        {
            PinRole.TouchSignal when words.Overlaps(SupplyWords) => PinRole.TouchSupply,
            PinRole.BacklightSupply when name.EndsWith('-') => PinRole.LedReturn,
            PinRole.DataLane when words.Overlaps(["CLK", "CK", "CLOCK"]) => PinRole.ClockLane,

            // Without a lane's number, "LVDS_RX_N" may as well be the clock.
            PinRole.DataLane when !name.Any(char.IsDigit) => PinRole.Unknown,
            _ => role,
        };
        var sign = PolaritySuffix().Match(name) is { Success: true } suffix ? suffix.Value is "+" or "P" or "p" : (bool?)null;
        return Paired(role, sign, LaneInName().Match(name));
    }

    /// <summary>What a name says, where a bare "VCC" or "VIN" leaves it to the description to say which supply.</summary>
    public static PinMeaning OfName(string name, string? description) =>
        name.ToUpperInvariant() is "VCC" or "VIN" && OfDescription(description) is { Role: PinRole.BacklightSupply } described
            ? described
            : OfName(name);

    public static PinMeaning OfDescription(string? description)
    {
        // Brackets hold asides, such as "(NC for USB)", unless there is nothing else.
        var text = Aside().Replace(description ?? "", " ") is var plain && plain.Any(char.IsLetter) ? plain : description ?? "";
        var words = WordsOf(Strapping().Replace(text, " "));
        var role = NoConnection().IsMatch(text) ? PinRole.NotConnected
            : Lookup(DescriptionWords, words)
            ?? AsPair(words)
            ?? ByCombination(words, unnamedSupply: PinRole.Supply)
            ?? PinRole.Unknown;
        var positive = words.Overlaps(["TRUE", "POSITIVE"]) || text.TrimStart().StartsWith('+');
        var negative = words.Overlaps(["COMP", "COMPLEMENT", "NEGATIVE"]) || text.TrimStart().StartsWith('-');
        return Paired(role, positive == negative ? null : positive, LaneInDescription().Match(text));
    }

    /// <summary>The voltage or range that a description gives, such as "+3.3V" or "5V~21V".</summary>
    public static (Voltage Low, Voltage High)? VoltageIn(string? description)
    {
        if (StatedVoltage().Match(description ?? "") is not { Success: true } match)
        {
            return null;
        }

        Voltage Volts(Group group) => Voltage.FromVolts(decimal.Parse(group.ValueSpan, CultureInfo.InvariantCulture));
        var high = Volts(match.Groups["high"]);
        return (match.Groups["low"].Success ? Volts(match.Groups["low"]) : high, high);
    }

    private static PinMeaning Paired(PinRole role, bool? sign, Match lane) => new(
        role,
        role is PinRole.DataLane or PinRole.ClockLane or PinRole.Aux ? sign : null,
        role == PinRole.DataLane && lane.Success ? lane.Value[^1] - '0' : null);

    private static PinRole? Lookup((PinRole Role, string[] Words)[] table, HashSet<string> words) =>
        Array.FindIndex(table, row => words.Overlaps(row.Words)) is >= 0 and var index ? table[index].Role : null;

    private static PinRole? AsPair(HashSet<string> words) =>
        !words.Overlaps(["LVDS", "LANE", "DIFFERENTIAL"]) ? null : words.Contains("CLOCK") ? PinRole.ClockLane : PinRole.DataLane;

    private static PinRole? ByCombination(HashSet<string> words, PinRole unnamedSupply)
    {
        var backlight = words.Overlaps(BacklightWords);
        var enable = words.Overlaps(EnableWords);
        var supply = !enable && !words.Overlaps(["CONTROL", "SWITCH", "SELECT"])
            && (words.Overlaps(SupplyWords) || words.Overlaps(["VLED", "VBL"]));
        var edid = words.Overlaps(["EDID", "EEDID", "DDC"]);
        return words switch
        {
            _ when (backlight && enable) || words.Overlaps(["BLON", "BLEN"]) => PinRole.BacklightEnable,
            _ when edid && (supply || words.Contains("V")) => PinRole.EdidSupply,
            _ when edid && words.Overlaps(["CLK", "CLOCK", "SCL"]) => PinRole.EdidClock,
            _ when edid && words.Overlaps(["DAT", "DATA", "SDA"]) => PinRole.EdidData,
            _ when words.Contains("TOUCH") => supply ? PinRole.TouchSupply : PinRole.TouchSignal,
            _ when supply => backlight ? PinRole.BacklightSupply : words.Contains("LOGIC") ? PinRole.LogicSupply : unnamedSupply,
            _ => null,
        };
    }

    private static HashSet<string> WordsOf(string text) =>
        [.. Word().Matches(text).Select(word => word.Value.ToUpperInvariant())];

    [GeneratedRegex("[A-Za-z]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\([^()]*\)")]
    private static partial Regex Aside();

    [GeneratedRegex(@"^\W*(NC\b|N/C\b|not? connect|reserved)", RegexOptions.IgnoreCase)]
    private static partial Regex NoConnection();

    [GeneratedRegex(@"[+-]$|(?<=[0-9_ ]|AUX)[PN]$", RegexOptions.IgnoreCase)]
    private static partial Regex PolaritySuffix();

    // What to tie a pin to is not what the pin is.
    [GeneratedRegex(
        @"(\b(to|or)|[:=]) ?(the )?(GND|ground|VDD|VCC)\b|\b(GND|ground|VDD|VCC) ?([:=]|or\b)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Strapping();

    [GeneratedRegex("[0-9]")]
    private static partial Regex LaneInName();

    [GeneratedRegex(@"lane ?[0-9]\b", RegexOptions.IgnoreCase)]
    private static partial Regex LaneInDescription();

    [GeneratedRegex(
        @"(?<![0-9.A-Z])((?<low>[0-9]{1,3}(\.[0-9]{1,3})?) ?V? ?(~|-|–|to) ?\+?)?(?<high>[0-9]{1,3}(\.[0-9]{1,3})?) ?V\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex StatedVoltage();
}
