namespace PanelCheck.Panels;

/// <summary>An exact amount of one physical kind, held in that kind's base unit.</summary>
public interface IQuantity<out TSelf>
    where TSelf : IQuantity<TSelf>
{
    decimal BaseValue { get; }

    static abstract TSelf FromBase(decimal value);
}

public readonly record struct Voltage(decimal Volts) : IQuantity<Voltage>
{
    public decimal Millivolts => Volts / 0.001m;
    decimal IQuantity<Voltage>.BaseValue => Volts;
    public static Voltage FromVolts(decimal value) => new(value);
    public static Voltage FromMillivolts(decimal value) => new(value * 0.001m);
    static Voltage IQuantity<Voltage>.FromBase(decimal value) => new(value);
}

public readonly record struct Current(decimal Amperes) : IQuantity<Current>
{
    public decimal Milliamperes => Amperes / 0.001m;
    decimal IQuantity<Current>.BaseValue => Amperes;
    public static Current FromAmperes(decimal value) => new(value);
    public static Current FromMilliamperes(decimal value) => new(value * 0.001m);
    static Current IQuantity<Current>.FromBase(decimal value) => new(value);
}

public readonly record struct Power(decimal Watts) : IQuantity<Power>
{
    public decimal Milliwatts => Watts / 0.001m;
    decimal IQuantity<Power>.BaseValue => Watts;
    public static Power FromWatts(decimal value) => new(value);
    public static Power FromMilliwatts(decimal value) => new(value * 0.001m);
    static Power IQuantity<Power>.FromBase(decimal value) => new(value);
}

public readonly record struct Frequency(decimal Hertz) : IQuantity<Frequency>
{
    public decimal Kilohertz => Hertz / 1_000m;
    public decimal Megahertz => Hertz / 1_000_000m;
    decimal IQuantity<Frequency>.BaseValue => Hertz;
    public static Frequency FromHertz(decimal value) => new(value);
    public static Frequency FromKilohertz(decimal value) => new(value * 1_000m);
    public static Frequency FromMegahertz(decimal value) => new(value * 1_000_000m);
    static Frequency IQuantity<Frequency>.FromBase(decimal value) => new(value);
}

public readonly record struct Duration(decimal Milliseconds) : IQuantity<Duration>
{
    public decimal Seconds => Milliseconds / 1_000m;
    decimal IQuantity<Duration>.BaseValue => Milliseconds;
    public static Duration FromMilliseconds(decimal value) => new(value);
    public static Duration FromSeconds(decimal value) => new(value * 1_000m);
    static Duration IQuantity<Duration>.FromBase(decimal value) => new(value);
}

public readonly record struct Length(decimal Millimetres) : IQuantity<Length>
{
    decimal IQuantity<Length>.BaseValue => Millimetres;
    public static Length FromMillimetres(decimal value) => new(value);
    static Length IQuantity<Length>.FromBase(decimal value) => new(value);
}

public readonly record struct Mass(decimal Grams) : IQuantity<Mass>
{
    decimal IQuantity<Mass>.BaseValue => Grams;
    public static Mass FromGrams(decimal value) => new(value);
    static Mass IQuantity<Mass>.FromBase(decimal value) => new(value);
}

public readonly record struct Temperature(decimal Celsius) : IQuantity<Temperature>
{
    decimal IQuantity<Temperature>.BaseValue => Celsius;
    public static Temperature FromCelsius(decimal value) => new(value);
    static Temperature IQuantity<Temperature>.FromBase(decimal value) => new(value);
}

public readonly record struct Luminance(decimal Nits) : IQuantity<Luminance>
{
    decimal IQuantity<Luminance>.BaseValue => Nits;
    public static Luminance FromNits(decimal value) => new(value);
    static Luminance IQuantity<Luminance>.FromBase(decimal value) => new(value);
}

public readonly record struct Angle(decimal Degrees) : IQuantity<Angle>
{
    decimal IQuantity<Angle>.BaseValue => Degrees;
    public static Angle FromDegrees(decimal value) => new(value);
    static Angle IQuantity<Angle>.FromBase(decimal value) => new(value);
}

public readonly record struct Acceleration(decimal Gravities) : IQuantity<Acceleration>
{
    decimal IQuantity<Acceleration>.BaseValue => Gravities;
    public static Acceleration FromGravities(decimal value) => new(value);
    static Acceleration IQuantity<Acceleration>.FromBase(decimal value) => new(value);
}

public readonly record struct Resistance(decimal Ohms) : IQuantity<Resistance>
{
    decimal IQuantity<Resistance>.BaseValue => Ohms;
    public static Resistance FromOhms(decimal value) => new(value);
    static Resistance IQuantity<Resistance>.FromBase(decimal value) => new(value);
}

public readonly record struct BitRate(decimal BitsPerSecond) : IQuantity<BitRate>
{
    decimal IQuantity<BitRate>.BaseValue => BitsPerSecond;
    public static BitRate FromBitsPerSecond(decimal value) => new(value);
    static BitRate IQuantity<BitRate>.FromBase(decimal value) => new(value);
}

public readonly record struct Ratio(decimal Fraction) : IQuantity<Ratio>
{
    public decimal Percent => Fraction / 0.01m;
    decimal IQuantity<Ratio>.BaseValue => Fraction;
    public static Ratio FromFraction(decimal value) => new(value);
    public static Ratio FromPercent(decimal value) => new(value * 0.01m);
    static Ratio IQuantity<Ratio>.FromBase(decimal value) => new(value);
}

public readonly record struct Count(decimal Number) : IQuantity<Count>
{
    decimal IQuantity<Count>.BaseValue => Number;
    public static Count FromNumber(decimal value) => new(value);
    static Count IQuantity<Count>.FromBase(decimal value) => new(value);
}
