using System.CommandLine;
using PanelCheck.Cli.Html;
using PanelCheck.Cli.Output;
using PanelCheck.Oracles;

namespace PanelCheck.Cli.Commands;

/// <summary>The options that say what form a report takes, where it goes and what fails it.</summary>
internal sealed class ReportOptions
{
    private readonly Option<string> format = Choice.Of(
        "--format", "The form of the report. With -o, the file's extension is the default.",
        "text", "json", "junit", "sarif", "html");

    private readonly Option<string> failOn =
        Choice.Of("--fail-on", "The lowest severity that fails the run.", "error", "warning", "info");

    private readonly Option<string> waivers =
        new("--waivers") { Description = "A TOML file of known findings that do not fail the run.", HelpName = "FILE" };

    private readonly OutputOption output;

    public ReportOptions(Command command)
    {
        Array.ForEach<Option>([format, failOn, waivers], command.Add);
        output = new(command, "the report");
    }

    /// <exception cref="Panels.Input.InputException">The output is refused, or the waivers cannot be read.</exception>
    public int Run(ParseResult call, Terminal terminal, Action<ParseResult, Reporter> check)
    {
        var path = output.PathIn(call);
        var run = new RunSettings(
            call.CommandResult.Command.Name, Enum.Parse<Severity>(call.GetRequiredValue(failOn), ignoreCase: true));
        var accepted = call.GetValue(waivers) is { } file ? new Waivers(file, WaiverList.Load(file)) : null;
        using var spool = path is null ? null : Spool.Open();
        var target = spool is null ? terminal.Out : new TextOutput(spool, colour: false);
        IReportFormat chosen = FormatName(call, path) switch
        {
            "json" => new JsonFormat(target),
            "junit" => new JUnitFormat(target, run),
            "sarif" => new SarifFormat(target, run),
            "html" => new HtmlFormat(target, run),
            _ => new TextFormat(target) { ListsUnreadable = path is not null },
        };
        using var resources = chosen as IDisposable;
        var reporter = new Reporter(terminal, chosen, run.FailOn) { Output = target, Waivers = accepted };
        check(call, reporter);
        var tally = reporter.Finish();
        if (path is not null && spool is not null)
        {
            target.Flush();
            output.Write(call, spool.Replay);
            terminal.Error.WriteLine(TextOutput.Defuse($"{(tally.IsEmpty ? "" : $"{tally.Summary}. ")}Written to {path}"));
        }

        return tally.Status;
    }

    private string FormatName(ParseResult call, string? path) => call.GetResult(format) is { Implicit: false }
        ? call.GetRequiredValue(format)
        : Path.GetExtension(path)?.ToLowerInvariant() switch
        {
            ".json" or ".jsonl" => "json",
            ".xml" => "junit",
            ".sarif" => "sarif",
            ".html" or ".htm" => "html",
            _ => "text",
        };
}
