namespace PanelCheck.FuzzTargets.Guidance;

internal static class Cover
{
    /// <summary>
    /// Picks, one by one, the input that adds most edges for its length, until none adds any or there are enough.
    /// </summary>
    public static (List<byte[]> Kept, int Reached, int All) Choose(IEnumerable<byte[]> inputs, TracedRun run, int most)
    {
        const int CostOfAFile = 1024;
        var candidates = inputs.Select(input => (Input: input, Edges: run(input).Select(feature => feature.Edge).ToHashSet()))
            .ToList();
        var all = candidates.SelectMany(candidate => candidate.Edges).Distinct().Count();
        List<byte[]> kept = [];
        var reached = 0;
        while (kept.Count < most && reached < all)
        {
            var (input, edges) =
                candidates.MaxBy(candidate => (double)candidate.Edges.Count / (CostOfAFile + candidate.Input.Length));
            var added = edges.ToHashSet();
            candidates.ForEach(candidate => candidate.Edges.RemoveWhere(added.Contains));
            kept.Add(input);
            reached += added.Count;
        }

        return (kept, reached, all);
    }
}
