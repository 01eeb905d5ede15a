using FsCheck;
using FsCheck.Fluent;

namespace PanelCheck.Testing;

/// <summary>A run of whole numbers, ends included.</summary>
internal readonly record struct Steps(long Low, long High)
{
    public static Steps Any => new(-(1L << 50), 1L << 50);

    public static Steps operator +(Steps a, Steps b) => new(a.Low + b.Low, a.High + b.High);

    public static Steps operator -(long total, Steps part) => new(total - part.High, total - part.Low);

    /// <summary>The part that <paramref name="other"/> shares; where there is none, the end nearest to it.</summary>
    public Steps Towards(Steps other) =>
        new(Math.Clamp(other.Low, Low, High), Math.Clamp(Math.Max(other.Low, other.High), Low, High));

    /// <summary>Half of the values lie on an end or one step from it.</summary>
    public Gen<long> Pick()
    {
        var (low, high) = (Low, High);
        var anywhere = Gen.Choose(0, 1_000_000).Select(part => low + (long)((high - low) * (part / 1e6m)));
        return Gen.OneOf(Gen.Elements(low, low, Math.Min(low + 1, high), Math.Max(high - 1, low), high, high), anywhere);
    }
}
