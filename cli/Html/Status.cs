using PanelCheck.Oracles;

namespace PanelCheck.Cli.Html;

/// <summary>An outcome as a page shows it: each has a sign and a word, so that colour is never the only clue.</summary>
/// <param name="Class">Its class in the style sheet.</param>
internal sealed record Status(string Class, string Sign, string Word)
{
    public static Status Pass { get; } = new("pass", "✓", "pass");

    public static Status Fail { get; } = new("fail", "✕", "fail");

    public static Status Unreadable { get; } = new("fail", "?", "unreadable");

    public static Status Inconclusive { get; } = new("doubt", "?", "inconclusive");

    public static Status Waived { get; } = new("none", "–", "waived");

    public Markup Badge => $"""<span class="badge {Class}"><span aria-hidden="true">{Sign}</span> {Word}</span>""";

    public static Status Of(Severity severity) => severity switch
    {
        Severity.Error => Fail with { Word = "error" },
        Severity.Warning => new("doubt", "!", "warning"),
        _ => new("info", "i", "info"),
    };

    public static Status Of(Standing standing) => standing switch
    {
        Standing.Within => Pass,
        Standing.Outside => Fail,
        Standing.Doubtful => Inconclusive,
        _ => Waived with { Word = "no limit" },
    };

    public static Status Of(IntervalStatus status) => status switch
    {
        IntervalStatus.Pass => Pass,
        IntervalStatus.Fail => Fail,
        IntervalStatus.Inconclusive => Inconclusive,
        _ => Waived with { Word = "not measured" },
    };
}
