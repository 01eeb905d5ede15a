using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Holds the extremes of a driver's minimum, typical and maximum triplets against a panel's timing table.</summary>
public static class ModeRangeOracle
{
    /// <param name="typical">What was found for the typical mode, which is not said again.</param>
    public static Assessment Check(
        PanelModel panel, ModeRange range, ModeResult typical, string where = "the mode") =>
        Check(panel, range, typical, Location.Named(where));

    internal static Assessment Check(
        PanelModel panel, ModeRange range, ModeResult typical, Location where)
    {
        var assessment = new Assessment();
        if (typical.Checks.Count == 0)
        {
            return assessment;
        }

        foreach (var (end, mode) in new[] { ("least", range.Least), ("most", range.Most) })
        {
            var checks = ModeOracle.Check(panel, mode, where).Checks;
            if (checks.Count == 0)
            {
                assessment.Skip($"the triplets at their {end}", "that is another resolution");
            }

            foreach (var check in checks.Where(check => StandsAlone(check.Limit.Parameter)).Except(typical.Checks))
            {
                assessment.Judged += check.Standing == Standing.Unlimited ? 0 : 1;
                if (check.ToFinding(ModeRules.Range, where, $"At its {end}, the {check.Limit.Parameter.Title}") is { } finding)
                {
                    assessment.Add(finding);
                }
            }
        }

        assessment.Skip(
            "frame rate and clock formula at the triplets' extremes", "they depend on which figures a driver combines");
        return assessment;
    }

    private static bool StandsAlone(Parameter parameter) =>
        parameter != Parameters.Timing.FrameRate && parameter != ModeOracle.FormulaRow;
}
