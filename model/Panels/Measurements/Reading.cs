namespace PanelCheck.Panels;

/// <summary>One of the places on the screen where luminance is measured.</summary>
/// <param name="Of">How many points its pattern has, where the reading says.</param>
public readonly record struct TestPoint(int Number, int? Of = null);

/// <summary>One value from the bench.</summary>
/// <param name="Value">In the quantity's base unit; null where it was not measured.</param>
public sealed record Reading(Parameter Parameter, decimal? Value)
{
    /// <summary>The grey level on the screen, where the reading says.</summary>
    public int? GreyLevel { get; init; }

    public TestPoint? Point { get; init; }

    /// <summary>
    /// For a supply's current, the voltage that it was read at, where the reading says.
    /// </summary>
    public Voltage? AtVoltage { get; init; }

    /// <summary>The line of the sheet that holds it.</summary>
    public int? Line { get; init; }

    public static Reading Of<T>(Parameter<T> parameter, T value)
        where T : struct, IQuantity<T> => new(parameter, value.BaseValue);
}
