using PanelCheck.Cli.Output;
using PanelCheck.Oracles;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Html;

/// <summary>One page to look at, print and send on. It runs no script and loads nothing.</summary>
internal sealed class HtmlFormat(TextOutput output, RunSettings run) : IReportFormat
{
    /// <summary>Limits for each verdict apart, so that a thousand passes do not crowd out a failure.</summary>
    public const int MostDrawn = 20, MostListed = 500, MostCharacters = 8_000_000;

    private const string Policy =
        "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";

    private readonly Dictionary<Status, (int Subjects, int Characters)> room = [];
    private readonly List<(bool Passed, Markup Cells)> index = [];
    private readonly Markup drawn = new(), folded = new();
    private string? firstTitle;
    private int leftOut;

    public void Write(Report report, bool failed)
    {
        var (assessment, verdict) = (report.Assessment, failed ? Status.Fail : Status.Pass);
        var isWaiverFile = assessment.Findings is [var first, ..] && first.Rule == WaiverList.Unused;
        Add(report, isWaiverFile && !failed ? Status.Of(Severity.Warning) : verdict, isWaiverFile, (section, isDrawn) =>
        {
            section.WriteFindings(assessment, explains: isDrawn);
            if (isDrawn)
            {
                report.Detail?.WriteHtml(section);
            }

            section.WriteGaps(assessment);
        });
    }

    public void WriteUnreadable(string source, string? panel, InputException error) => Add(
        new Report(source, panel, new Assessment()), Status.Unreadable, always: false,
        (section, _) => section.Add($"""<p class="message">Nothing was checked: {error.Message}</p>"""));

    public void Finish(Tally tally)
    {
        var verdict = tally.Failed > 0 ? Status.Fail : tally.Unreadable > 0 ? Status.Unreadable : Status.Pass;
        var subjects = tally.Passed + tally.Failed + tally.Unreadable;
        using var style = new StreamReader(typeof(HtmlFormat).Assembly.GetManifestResourceStream("report.css")!);
        Write($"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{Title}: {(subjects == 1 ? firstTitle : Words.Count(subjects, "subject"))}</title>
            <style>
            """);
        output.Writer.Write(style.ReadToEnd());
        Write($"""
            </style></head><body>
            <header><div><p class="maker">PanelCheck report</p><h1>{Title}</h1></div>{verdict.Badge}</header>
            <main>{Totals(tally, subjects)}{(index.Count > 1 ? Overview(tally) : null)}
            """);
        Write(drawn);
        Write(folded);
        Write($"""
            </main><footer>Made by PanelCheck {RunSettings.Version} (<code>panelcheck {run.Command}</code>).
            A subject fails on any {run.FailOn.Name()}{(run.FailOn == Severity.Error ? "" : " or worse")} that is not waived.
            A pass says nothing about what was not checked.</footer></body></html>
            """);
    }

    private string Title => run.Command switch
    {
        "lint" => "Datasheet check",
        "edid" => "EDID check",
        "timing" => "Video mode check",
        "sequence" => "Power sequence check",
        "delays" => "Driver delay check",
        "measure" => "Bench reading check",
        "compare" => "Replacement check",
        _ => "Fuzzing run",
    };

    private static Markup Totals(Tally tally, int subjects)
    {
        List<(int Count, string Label, Status Status)> tiles =
        [
            .. subjects == 1 ? [] : new[] { (tally.Passed, "passed", Status.Pass), (tally.Failed, "failed", Status.Fail) },
            .. tally.Unreadable == 0 ? [] : new[] { (tally.Unreadable, "unreadable", Status.Unreadable) },
            (tally.Findings(Severity.Error), "errors", Status.Fail),
            (tally.Findings(Severity.Warning), "warnings", Status.Of(Severity.Warning)),
            (tally.Findings(Severity.Info), "info", Status.Of(Severity.Info)),
            .. tally.Waived == 0 ? [] : new[] { (tally.Waived, "waived", Status.Waived) },
            (tally.NotChecked, "not checked", Status.Waived),
        ];
        var items = Markup.Join(tiles, tile => $"""
            <div class="{(tile.Count == 0 ? "none" : tile.Status.Class)}"><dt>{tile.Label}</dt><dd>{tile.Count}</dd></div>
            """);
        return $"""<dl class="totals">{items}</dl>""";
    }

    private Markup Overview(Tally tally)
    {
        var rows = tally.Rules.Select(count => Markup.Of($"""
            <td class="number">{count.Subjects}</td><td>{Status.Of(count.Gravest).Badge}</td>
            <td><code>{count.Rule.Id}</code></td><td>{count.Rule.Summary}</td>
            """));
        var rules = Section.TableOf("rules", ["subjects", "severity", "rule", "what must hold"], rows);
        var passesLast = index.OrderBy(row => row.Passed).Select(row => row.Cells);
        Markup markup = $"<section><h2>Overview</h2>{Section.TableOf("index", ["verdict", "subject", "findings"], passesLast)}";
        if (folded.Length + leftOut > 0)
        {
            var rest = leftOut == 0 ? "" : $" Another {leftOut} are only counted; --format json has them all.";
            markup.Add($"""
                <p class="note">The table lists the first {MostDrawn} subjects of each verdict, which are drawn. More follow them,
                folded and without charts.{rest}</p>
                """);
        }

        return markup.Add($"""{(tally.Rules.Any() ? Markup.Of($"<h3>Rules that are broken</h3>{rules}") : null)}</section>""");
    }

    /// <param name="fill">Is told whether there is room for charts.</param>
    private void Add(Report report, Status verdict, bool always, Action<Section, bool> fill)
    {
        var (subjects, characters) = room.GetValueOrDefault(verdict);
        if (!always && (subjects >= MostListed || characters >= MostCharacters))
        {
            leftOut++;
            return;
        }

        var (id, isDrawn) = ($"s{room.Values.Sum(used => used.Subjects) + 1}", always || subjects < MostDrawn);
        var section = new Section(id, report.Assessment);
        fill(section, isDrawn);
        room[verdict] = (subjects + 1, characters + section.Body.Length);
        firstTitle ??= report.Title;
        var counts = report.Assessment.Counts();
        if (isDrawn)
        {
            index.Add((verdict == Status.Pass, Markup.Of($"""
                <td>{verdict.Badge}</td><td class="name"><a href="#{id}">{report.Title}</a></td><td>{counts}</td>
                """)));
            drawn.Add($"""<section id="{id}" class="subject"><h2>{verdict.Badge} {report.Title}</h2>{section.Body}</section>""");
        }
        else
        {
            folded.Add($"""
                <details><summary>{verdict.Badge} {report.Title} <span class="note">{counts}</span></summary>
                {section.Body}</details>
                """);
        }
    }

    private void Write(Markup markup) => output.Writer.WriteLine(markup.ToString());
}
