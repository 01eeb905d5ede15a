using System.Collections;

namespace PanelCheck.Panels;

/// <summary>The readings of one sheet, with what else the sheet held.</summary>
/// <param name="readings">The readings, in the sheet's order.</param>
/// <param name="omissions">The rows, columns and conditions that gave no reading.</param>
public sealed class BenchSheet(IReadOnlyList<Reading> readings, IReadOnlyList<Omission> omissions)
    : IReadOnlyList<Reading>
{
    /// <summary>The rows, columns and conditions that gave no reading.</summary>
    public IReadOnlyList<Omission> Omissions => omissions;

    /// <inheritdoc/>
    public int Count => readings.Count;

    /// <inheritdoc/>
    public Reading this[int index] => readings[index];

    /// <inheritdoc/>
    public IEnumerator<Reading> GetEnumerator() => readings.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
