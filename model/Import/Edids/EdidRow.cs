using PanelCheck.Panels;

namespace PanelCheck.Import.Edids;

/// <summary>One value cell; <paramref name="Value"/> is null where it is no byte.</summary>
internal readonly record struct Reading(Notation Notation, string Text, int? Value)
{
    public override string ToString() => $"{Notation.ToString().ToLowerInvariant()} {Text}";
}

/// <summary>What one row of an appendix says of its address and its byte.</summary>
/// <param name="Lead">Its first words, among which is its address if that has survived.</param>
/// <param name="Block">0, or 1 for the right-hand one of two tables side by side.</param>
internal sealed record EdidRow(IReadOnlyList<string> Lead, IReadOnlyList<Reading> Readings, int Block, Citation Citation)
{
    /// <summary>Whether it is one of two rows that were run together.</summary>
    public bool IsHalf { get; init; }

    /// <summary>Whether those two rows kept only one value between them.</summary>
    public bool SharesValue { get; init; }

    /// <summary>The values that the most columns give, the hex column's first. The character only settles a tie.</summary>
    public IReadOnlyList<int> Candidates =>
        field ??= Readings.Where(reading => reading is { Value: not null, Notation: not Notation.Character })
        .OrderBy(reading => reading.Notation).Select(reading => reading.Value!.Value).Distinct()
        .GroupBy(Support).MaxBy(values => values.Key)?.ToList() ?? [];

    public int Support(int value) => Readings.Where(reading => reading.Value == value)
        .DistinctBy(reading => reading.Notation).Sum(reading => reading.Notation == Notation.Character ? 1 : 2);
}
