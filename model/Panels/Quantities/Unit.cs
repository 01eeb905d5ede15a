using System.Globalization;

namespace PanelCheck.Panels;

/// <summary>A unit that datasheets print.</summary>
/// <param name="Quantity">The type of quantity that it measures.</param>
/// <param name="Scale">One of this unit, in the quantity's base unit.</param>
public sealed record Unit(string Symbol, Type Quantity, decimal Scale)
{
    private static readonly (Unit Unit, string[] Spellings)[] Known =
    [
        Of<Voltage>("V", 1, "volt", "volts", "Vdc"), Of<Voltage>("mV", 0.001m, "mVpp", "mVp-p"), Of<Voltage>("kV", 1_000),
        Of<Current>("A", 1), Of<Current>("mA", 0.001m), Of<Current>("uA", 0.000_001m),
        Of<Power>("W", 1, "watt", "watts"), Of<Power>("mW", 0.001m),
        Of<Frequency>("Hz", 1), Of<Frequency>("kHz", 1_000), Of<Frequency>("MHz", 1_000_000), Of<Frequency>("GHz", 1e9m),
        Of<Duration>("ms", 1, "msec"), Of<Duration>("ns", 0.000_001m), Of<Duration>("us", 0.001m, "usec"),
        Of<Duration>("s", 1_000, "sec"), Of<Duration>("min", 60_000), Of<Duration>("h", 3_600_000, "hour", "hours", "hrs"),
        Of<Length>("mm", 1), Of<Length>("um", 0.001m), Of<Length>("cm", 10), Of<Length>("in", 25.4m, "inch", "inches"),
        Of<Mass>("g", 1, "grams"), Of<Mass>("kg", 1_000),
        Of<Temperature>("°C", 1, "C", "degC", "℃", "ºC"),
        Of<Luminance>("cd/m2", 1, "cd/m²", "cd/m^2", "nit", "nits"),
        Of<Angle>("deg", 1, "°", "degree", "degrees"),
        Of<Acceleration>("G", 1),
        Of<Resistance>("ohm", 1, "Ω"), Of<Resistance>("kohm", 1_000, "kΩ"),
        Of<BitRate>("Gbps", 1e9m, "Gb/s", "Gbit/s"), Of<BitRate>("Mbps", 1_000_000, "Mb/s", "Mbit/s"),
        Of<Ratio>("", 1, ":1"), Of<Ratio>("%", 0.01m, "%RH"), Of<Ratio>("P", 1),
        Of<Count>("", 1), Of<Count>("pixels", 1, "px"), Of<Count>("lines", 1), Of<Count>("clocks", 1),
    ];

    /// <summary>The unit of a quantity that <paramref name="spelling"/> names, in any letter case.</summary>
    public static Unit? Find(string spelling, Type quantity)
    {
        var plain = spelling.Replace(" ", "").Replace('µ', 'u').Replace('μ', 'u');
        return Array.Find(Known, known => known.Unit.Quantity == quantity
            && known.Spellings.Contains(plain, StringComparer.OrdinalIgnoreCase)).Unit;
    }

    public static Unit Named<T>(string symbol)
        where T : IQuantity<T> =>
        Find(symbol, typeof(T)) ?? throw new ArgumentException($"'{symbol}' is no unit of {typeof(T).Name}.", nameof(symbol));

    public static IEnumerable<Unit> AllOf(Type quantity) =>
        Known.Select(known => known.Unit).Where(unit => unit.Quantity == quantity);

    /// <summary>An amount in the base unit, written in this one with at most <paramref name="decimals"/> places.</summary>
    public string Format(decimal baseValue, int decimals = 6) =>
        Label(Math.Round(baseValue / Scale, decimals).ToString("0.############", CultureInfo.InvariantCulture));

    public string Label(string number) => Symbol is "" or "%" ? number + Symbol
        : Quantity == typeof(Count) && number is "1" or "+1" or "-1" ? $"{number} {Symbol[..^1]}"
        : $"{number} {Symbol}";

    public override string ToString() => Symbol;

    private static (Unit, string[]) Of<T>(string symbol, decimal scale, params string[] spellings) =>
        (new Unit(symbol, typeof(T), scale), [symbol, .. spellings]);
}
