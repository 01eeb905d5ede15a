using System.Globalization;

namespace PanelCheck.Edid;

/// <summary>A value that its field of the EDID cannot hold. The encoder never wraps, clips or rounds one.</summary>
public sealed class EdidFieldException(string field, string problem) : ArgumentException($"{field} {problem}.")
{
    public string Field { get; } = field;

    /// <summary>Gives the value back if it lies in the range, on one of its steps.</summary>
    internal static int Fit(string field, long value, long min, long max, int step = 1) =>
        value >= min && value <= max && (value - min) % step == 0
            ? (int)value
            : throw new EdidFieldException(field, string.Create(
                CultureInfo.InvariantCulture,
                $"is {value}, but an EDID holds {min} to {max}{(step == 1 ? "" : $" in steps of {step}")}"));
}
