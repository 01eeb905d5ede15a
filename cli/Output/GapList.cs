using PanelCheck.Oracles;

namespace PanelCheck.Cli.Output;

/// <summary>
/// What was not checked, for people: by what would help, with one line for each reason.
/// </summary>
internal static class GapList
{
    public static IEnumerable<(string Heading, IEnumerable<(string What, string Why)> Lines)> Of(
        Assessment assessment, int mostNames) =>
        from gap in assessment.NotChecked
        group gap by gap.Remedy into alike
        select (Heading(alike.Key), alike.GroupBy(gap => gap.Why)
            .Select(same => (Listed(same, mostNames), same.Key)));

    private static string Heading(Remedy remedy) => remedy switch
    {
        Remedy.Evidence => "for want of evidence",
        Remedy.Model => "for want of a figure in the model",
        _ => "out of this command's reach",
    };

    private static string Listed(IEnumerable<NotChecked> gaps, int most)
    {
        var names = gaps.SelectMany(gap => gap.Names).Distinct().ToList();
        return names.Count <= most + 1
            ? string.Join(", ", names)
            : $"{string.Join(", ", names.Take(most))} and {names.Count - most} more";
    }
}
