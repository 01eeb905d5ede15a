namespace PanelCheck.Oracles.Parsers;

/// <summary>Sums up a fuzzing run, in which each case is one check.</summary>
internal static class FuzzJudge
{
    /// <param name="faults">Each distinct fault, and the file that its input was saved in.</param>
    public static Assessment Check(
        long runs, IEnumerable<(Finding Finding, string File)> faults, IEnumerable<NotChecked> gaps)
    {
        var result = new Assessment { Judged = runs };
        foreach (var (finding, file) in faults)
        {
            result.Add(finding.MovedTo(Location.OfFile(file)));
        }

        foreach (var gap in gaps)
        {
            result.Skip(gap);
        }

        if (runs == 0 && !result.HasErrors)
        {
            result.Add(ParserRules.NothingJudged.At("the run", "No case was finished."));
        }

        return result;
    }
}
