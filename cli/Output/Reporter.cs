using PanelCheck.Oracles;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Output;

/// <summary>Passes a run's reports to the chosen format, and works out the exit status.</summary>
internal sealed class Reporter(Terminal terminal, IReportFormat format, Severity failOn)
{
    private readonly Tally tally = new();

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

    public void Write(Report report)
    {
        var failed = report.Assessment.Reaches(failOn);
        tally.Add(report.Assessment, failed);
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

    public void WriteUnreadable(string source, string? panel, InputException error)
    {
        tally.AddUnreadable();
        Progress?.Erase();
        terminal.Out.Flush();
        terminal.Complain(error.Message);
        format.WriteUnreadable(source, panel, error);
    }

    public int Finish()
    {
        if (tally.Passed + tally.Failed > 0)
        {
            format.Finish(tally);
        }

        return tally.Unreadable > 0 ? ExitStatus.Unusable : tally.Failed > 0 ? ExitStatus.Failed : ExitStatus.Passed;
    }
}
