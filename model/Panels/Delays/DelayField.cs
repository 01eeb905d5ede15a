namespace PanelCheck.Panels;

/// <summary>One number in a driver's settings, as it is written.</summary>
public sealed record DelayField(string Name, long Value, DelayScale Scale)
{
    public Duration Length => Scale.ToDuration(Value);

    /// <summary>Whether the register that takes the value is too narrow for it.</summary>
    public bool Wraps => Value > Scale.Largest;
}

/// <summary>How a field's number becomes time.</summary>
/// <param name="Unit">The unit in words.</param>
/// <param name="Step">The time that one more stands for.</param>
public sealed record DelayScale(string Unit, Duration Step)
{
    public static DelayScale Milliseconds { get; } = new("ms", new(1));

    public static DelayScale HundredMicroseconds { get; } = new("x 100 us", new(0.1m));

    /// <summary>The number that stands for no time.</summary>
    public int Zero { get; init; }

    /// <summary>The hardware counter that the time is loaded into, if any.</summary>
    public DelayRegister? Register { get; init; }

    /// <summary>The largest number that does not wrap.</summary>
    public long Largest =>
        Register is { } register ? (long)(register.Longest.Milliseconds / Step.Milliseconds) + Zero : uint.MaxValue;

    public Duration ToDuration(long value)
    {
        var asked = new Duration(Math.Max(0, value - Zero) * Step.Milliseconds);
        return Register?.Load(asked) ?? asked;
    }

    /// <summary>The smallest number that asks for at least that time; null where the field cannot hold one.</summary>
    public long? ToValue(Duration time) =>
        Math.Ceiling(time.Milliseconds / Step.Milliseconds) + Zero is var value && value <= Largest ? (long)value : null;
}

/// <summary>A counter of whole ticks, which drops the bits that it has no room for.</summary>
/// <param name="Zero">The count that stands for no time.</param>
public sealed record DelayRegister(Duration Tick, int Bits, int Zero = 0)
{
    public Duration Longest => new(((1 << Bits) - 1 - Zero) * Tick.Milliseconds);

    public Duration Load(Duration asked)
    {
        var count = (Math.Ceiling(asked.Milliseconds / Tick.Milliseconds) + Zero) % (1 << Bits);
        return new(Math.Max(0, count - Zero) * Tick.Milliseconds);
    }
}
