namespace PanelCheck.Panels.Input;

/// <summary>Compares names as people type them.</summary>
public static class Spelling
{
    private const int LongestCompared = 200;

    /// <summary>The letters and digits alone, in upper case: "b156xw04 v.6" is "B156XW04V6".</summary>
    public static string Fold(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    /// <summary>A member's name as files and reports spell it: "LogicSupply" is "logic-supply".</summary>
    public static string Kebab(string name) =>
        string.Concat(name.Select((letter, index) => char.IsUpper(letter) && index > 0 ? $"-{letter}" : $"{letter}"))
            .ToLowerInvariant();

    /// <summary>" Did you mean 'x'?" for the candidates that are a near miss, or nothing.</summary>
    public static string Suggest(string typed, IEnumerable<string> candidates)
    {
        var folded = Fold(typed);
        if (folded.Length is 0 or > LongestCompared)
        {
            return "";
        }

        var nearest = candidates
            .GroupBy(candidate => Score(folded, Fold(candidate)))
            .Where(group => group.Key <= Math.Max(1, Math.Min(3, folded.Length / 3)))
            .MinBy(group => group.Key);
        return nearest is null ? "" : $" Did you mean {string.Join(" or ", nearest.Take(3).Select(name => $"'{name}'"))}?";
    }

    private static int Score(string typed, string candidate) =>
        typed.Length >= 3 && candidate != typed && candidate.Contains(typed, StringComparison.Ordinal)
            ? 1
            : Distance(typed, candidate);

    /// <summary>Edits between two names, where swapping neighbours counts as one.</summary>
    public static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
