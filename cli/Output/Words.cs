using PanelCheck.Oracles;

namespace PanelCheck.Cli.Output;

/// <summary>Wording that every report format shares.</summary>
internal static class Words
{
    public static string Name(this Severity severity) => severity switch
    {
        Severity.Error => "error",
        Severity.Warning => "warning",
        _ => "info",
    };

    public static string Count(long count, string noun) => Wording.Counted(count, noun);

    /// <summary>"2 errors, 1 info, 3 not checked", or nothing.</summary>
    public static string Counts(this Assessment assessment)
    {
        var counts = assessment.BySeverity().CountBy(finding => finding.Severity)
            .Select(count => count.Key == Severity.Info ? $"{count.Value} info" : Count(count.Value, count.Key.Name()));
        (int Count, string What)[] others = [(assessment.Waived.Count, "waived"), (assessment.NotChecked.Count, "not checked")];
        var rest = others.Where(other => other.Count > 0).Select(other => $"{other.Count} {other.What}");
        return string.Join(", ", counts.Concat(rest));
    }

    /// <summary>A finding's place, and its expected and actual values where it has them.</summary>
    public static IEnumerable<(string Label, string Value)> Particulars(this Finding finding)
    {
        (string Label, string? Value)[] all =
            [("where", finding.Where), ("expected", finding.Expected), ("actual", finding.Actual)];
        return all.Where(field => field.Value is not null).Select(field => (field.Label, field.Value!));
    }

    /// <summary>The gravest first, and otherwise in the order found.</summary>
    public static IEnumerable<Finding> BySeverity(this Assessment assessment) =>
        assessment.Findings.OrderByDescending(finding => finding.Severity);
}
