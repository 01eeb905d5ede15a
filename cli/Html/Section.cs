using System.Text;
using PanelCheck.Cli.Output;
using PanelCheck.Oracles;

namespace PanelCheck.Cli.Html;

/// <summary>A finding under the number by which charts point to it.</summary>
/// <param name="Reason">Why it is waived, if it is.</param>
internal sealed record NumberedFinding(int Number, string Anchor, Finding Finding, string? Reason)
{
    public Status Status => Reason is null ? Status.Of(Finding.Severity) : Status.Waived;

    public Markup Tag => $"""<b class="tag {Status.Class}">{Number}</b>""";

    public Markup Link => $"""<a href="#{Anchor}" aria-label="finding {Number}">{Tag}</a>""";
}

/// <summary>The part of a page that is about one subject.</summary>
internal sealed class Section(string id, Assessment assessment)
{
    /// <summary>The most findings, gaps or rows that one list shows.</summary>
    public const int MostRows = 300;

    private int ids;

    public Markup Body { get; } = new();

    /// <summary>The gravest first, and the waived ones last.</summary>
    public IReadOnlyList<NumberedFinding> Findings { get; } =
    [
        .. assessment.BySeverity().Take(MostRows).Select(finding => (Finding: finding, Reason: (string?)null))
            .Concat(assessment.Waived.Take(MostRows).Select(waived => (waived.Finding, Reason: (string?)waived.Waiver.Reason)))
            .Select((item, index) => new NumberedFinding(index + 1, $"{id}-f{index + 1}", item.Finding, item.Reason)),
    ];

    /// <summary>An element ID that nothing else on the page has.</summary>
    public string NewId() => $"{id}-{++ids}";

    public void Add(Markup markup) => Body.Add($"{markup}\n");

    public void Heading(string text) => Add($"<h3>{text}</h3>");

    public void Note(string text) => Add($"""<p class="note">{text}</p>""");

    public void NoteCut(int shown, int all, string things)
    {
        if (all > shown)
        {
            Note($"Only {shown} of {all} {things} are shown; --format json has them all.");
        }
    }

    public void Figure(Markup chart, Markup caption) =>
        Add($"""<figure><div class="wide">{chart}</div><figcaption>{caption}</figcaption></figure>""");

    /// <param name="rows">The cells of each row.</param>
    public void Table(string kind, string[] headings, IReadOnlyList<Markup> rows)
    {
        Add(TableOf(kind, headings, rows.Take(MostRows)));
        NoteCut(MostRows, rows.Count, "rows");
    }

    public static Markup TableOf(string kind, string[] headings, IEnumerable<Markup> rows) =>
        $"""
        <div class="wide"><table class="{kind}">
        <thead><tr>{Markup.Join(headings, heading => $"<th>{heading}</th>")}</tr></thead>
        <tbody>{Markup.Join(rows, cells => $"<tr>{cells}</tr>\n")}</tbody></table></div>
        """;

    /// <summary>What the text report says, for a detail that has nothing to draw.</summary>
    public void Preformatted(Action<TextOutput> write)
    {
        using var bytes = new MemoryStream();
        var text = new TextOutput(bytes, colour: false);
        write(text);
        text.Flush();
        var lines = Encoding.UTF8.GetString(bytes.ToArray()).TrimEnd().Split('\n');
        Add($"<pre>{Markup.Join(lines, line => $"{line}\n")}</pre>");
    }
}
