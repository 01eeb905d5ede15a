using FsCheck;
using FsCheck.Fluent;

namespace PanelCheck.Tests.Support;

/// <summary>Runs a property from inside a theory, with <see cref="SeededPropertyAttribute"/>'s seed and scale.</summary>
public static class Sampling
{
    public static void ForAll<T>(this Arbitrary<T> values, int cases, Action<T> assert) => Prop.ForAll(values, assert).Check(
        Config.QuickThrowOnFailure
            .WithMaxTest(cases * SeededPropertyAttribute.Scale)
            .WithReplay((ulong)SeededPropertyAttribute.Seed, SeededPropertyAttribute.Gamma)
            .WithQuietOnSuccess(true));

    /// <summary>Follows the first shrink of each value to the end, as FsCheck would for a property that always fails.</summary>
    public static T Shrunk<T>(this Arbitrary<T> values, T value)
    {
        while (values.Shrinker(value).Take(1).ToList() is [var simpler])
        {
            value = simpler;
        }

        return value;
    }
}
