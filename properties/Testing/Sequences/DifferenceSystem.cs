namespace PanelCheck.Testing;

/// <summary>
/// Constraints of the form low ≤ t[to] - t[from] ≤ high. Once closed under shortest paths, times can be chosen one by one,
/// each anywhere in its window, without ever reaching a dead end (Dechter, Meiri and Pearl's decomposability).
/// </summary>
internal sealed class DifferenceSystem(int count)
{
    /// <summary>Distances from here up stand for no limit.</summary>
    private static readonly long Far = Steps.Any.High / 2;

    /// <summary>The most that t[column] - t[row] can be.</summary>
    private readonly long[][] most =
        [.. Enumerable.Range(0, count).Select(_ => Enumerable.Repeat(Steps.Any.High, count).ToArray())];

    public static bool IsLimit(long value) => value < Far;

    public void Require(int from, int to, Steps difference)
    {
        most[from][to] = Math.Min(most[from][to], difference.High);
        most[to][from] = Math.Min(most[to][from], -difference.Low);
    }

    /// <summary>Works out all that the constraints imply, by Floyd and Warshall's method. False if they contradict.</summary>
    public bool Close()
    {
        for (var via = 0; via < count; via++)
        {
            var onward = most[via];
            if (onward[via] < 0)
            {
                return false;
            }

            foreach (var row in most.Where(row => IsLimit(row[via])))
            {
                for (var to = 0; to < onward.Length; to++)
                {
                    if (row[via] + onward[to] < row[to])
                    {
                        row[to] = row[via] + onward[to];
                    }
                }
            }
        }

        return true;
    }

    public long Least(int from, int to) => -most[to][from];

    /// <summary>The times that are left for a node, given those already chosen.</summary>
    public Steps Window(int node, List<(int Node, long Time)> chosen)
    {
        var (low, high) = Steps.Any;
        foreach (var (other, time) in chosen)
        {
            low = Math.Max(low, time - most[node][other]);
            high = Math.Min(high, time + most[other][node]);
        }

        return new(low, high);
    }
}
