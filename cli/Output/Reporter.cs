using PanelCheck.Cli.Html;
using PanelCheck.Oracles;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Output;

internal sealed record Waivers(string File, WaiverList List);

/// <summary>Passes a run's reports to the chosen format, and works out the exit status.</summary>
internal sealed class Reporter(Terminal terminal, IReportFormat format, Severity failOn)
{
    private readonly Tally tally = new();

    /// <summary>Where the report goes.</summary>
    public required TextOutput Output { get; init; }

    public Waivers? Waivers { get; init; }

    /// <summary>Whether charts are wanted, which can take more reading.</summary>
    public bool Draws => format is HtmlFormat;

    /// <summary>A bar that must make room for each report, as both may go to one screen.</summary>
    public ProgressBar? Progress { get; set; }

    /// <summary>Lays out the reports from here on, if they are text.</summary>
    public void Arrange(TextLayout layout) => (format as TextFormat)?.Layout = layout;

    /// <summary>Reports on one source. One that cannot be read is reported as such, and the run goes on.</summary>
    public void Check(string source, string? panel, Func<IEnumerable<Report>> check)
    {
        try
        {
            foreach (var report in check())
            {
                Write(report);
            }
        }
        catch (InputException error)
        {
            WriteUnreadable(source, panel, error);
        }
    }

    public void Write(Report report) => Write(
        Waivers is null ? report : report with { Assessment = Waivers.List.Apply(report.Assessment, report.Identity) },
        isSubject: true);

    public void WriteUnreadable(string source, string? panel, InputException error)
    {
        tally.AddUnreadable();
        Progress?.Erase();
        terminal.Out.Flush();
        terminal.Complain(error.Message);
        format.WriteUnreadable(source, panel, error);
    }

    public Tally Finish()
    {
        if (!tally.IsEmpty && Waivers?.List.CheckAllUsed() is { Findings.Count: > 0 } idle)
        {
            Arrange(((format as TextFormat)?.Layout ?? default) with { IsBrief = false });
            Write(new Report(Waivers.File, null, idle), isSubject: false);
        }

        if (!tally.IsEmpty)
        {
            format.Finish(tally);
        }

        return tally;
    }

    private void Write(Report report, bool isSubject)
    {
        var failed = report.Assessment.Reaches(failOn);
        tally.Add(report.Assessment, failed, isSubject);
        var sharesScreen = terminal.ShowsProgress && Progress is not null && !Console.IsOutputRedirected;
        if (sharesScreen)
        {
            Progress?.Erase();
        }

        format.Write(report, failed);
        if (sharesScreen)
        {
            terminal.Out.Flush();
        }
    }
}
