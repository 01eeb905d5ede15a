using System.CommandLine;
using PanelCheck.Cli.Batches;
using PanelCheck.Cli.Edid;
using PanelCheck.Cli.Output;
using PanelCheck.Formats.Edids;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Commands;

/// <summary><c>panelcheck edid PATH... [--panel P] [--system]</c></summary>
internal static class EdidCommand
{
    private const string StandardInput = "-";

    public static Command Create(Terminal terminal) => Create(terminal, ConnectedDisplays.OfThisMachine);

    public static Command Create(Terminal terminal, Func<IReadOnlyList<ConnectedDisplay>> connected)
    {
        var paths = CheckCommand.Inputs(
            "PATH", "Dumps in any form, folders of them, or - for standard input.", ArgumentArity.ZeroOrMore);
        var system = new Option<bool>("--system")
        {
            Description = "Check the displays connected to this machine.",
            Arity = ArgumentArity.Zero,
        };
        var detail = Choice.Of(
            "--detail",
            "How much text for each EDID: its decode and findings (full), or a line (brief). auto is brief for several files.",
            "auto", "full", "brief");
        var panelName = PanelOption.Create(required: false);
        var command = new Command("edid", "Decode EDIDs and check them against the standards and a datasheet.")
        {
            paths, panelName, system, detail,
        };
        command.Validators.Add(result =>
        {
            var given = result.GetResult(paths)?.Tokens ?? [];
            if (given.Count == 0 && result.GetResult(system) is not { Implicit: false })
            {
                result.AddError("Name a file or folder, - for standard input, or --system.");
            }
            else if (given.Count(token => token.Value == StandardInput) > 1)
            {
                result.AddError("Standard input can be read only once.");
            }
        });
        return command.Reporting(terminal, (call, reporter) =>
        {
            var panel = call.GetValue(panelName) is { } name ? PanelCatalog.Load(name) : null;
            var given = call.GetValue(paths) ?? [];
            var isBatch = given.Length > 1 || given.Any(FolderWalk.IsFolder);
            var isBrief = call.GetValue(detail) switch { "auto" => isBatch, var chosen => chosen == "brief" };
            reporter.Arrange(new TextLayout(isBrief, CountsRules: isBatch));
            if (call.GetValue(system))
            {
                CheckDisplays(connected, panel, reporter);
            }

            CheckFiles(given, panel, terminal, reporter);
        });
    }

    private static void CheckDisplays(Func<IReadOnlyList<ConnectedDisplay>> connected, PanelModel? panel, Reporter reporter) =>
        reporter.Check("--system", panel?.Name, () =>
        {
            var displays = connected();
            foreach (var display in displays)
            {
                reporter.Check(display.Source, panel?.Name, () => Judge(display.Source, display.Read(), panel));
            }

            return displays.Count > 0 ? [] : throw new InputException("--system", "the system lists no connected display");
        });

    private static void CheckFiles(string[] paths, PanelModel? panel, Terminal terminal, Reporter reporter)
    {
        using var progress = new ProgressBar(terminal, "checking EDIDs");
        reporter.Progress = progress;

        // Counting takes a walk of its own, so it is done only for someone who watches.
        var total = terminal.ShowsProgress ? FolderWalk.Files(paths).Count() : 1;
        var done = 0.0;
        var results = InOrder.Map(FolderWalk.Files(paths), file => CheckFile(file, panel, terminal.In));
        foreach (var (path, reports, error) in results)
        {
            reports.ForEach(reporter.Write);
            if (error is not null)
            {
                reporter.WriteUnreadable(path, panel?.Name, error);
            }

            progress.Report(++done / total);
        }
    }

    private static (string Path, List<Report> Reports, InputException? Error) CheckFile(
        WalkedFile file, PanelModel? panel, Stream input)
    {
        try
        {
            file.EnsureReadable();
            var dumps = file.Path == StandardInput ? EdidDumps.Read(input, "standard input") : EdidDumps.Read(file.Path);
            return (file.Path, Judge(file.Path, dumps, panel), null);
        }
        catch (InputException error)
        {
            return (file.Path, [], error);
        }
    }

    private static List<Report> Judge(string source, IReadOnlyList<EdidDump> dumps, PanelModel? panel) =>
        [.. dumps.Zip(
            Subjects(dumps),
            (dump, subject) => EdidReport.Of(source, dump, panel) with { Subject = subject })];

    /// <summary>The connectors, with a position where that alone does not tell the EDIDs of one source apart.</summary>
    private static IEnumerable<string?> Subjects(IReadOnlyList<EdidDump> dumps)
    {
        if (dumps is [var only])
        {
            return [only.Connector];
        }

        var byConnector = dumps.ToLookup(dump => dump.Connector);
        return dumps.Select((dump, index) =>
        {
            var position = dump.Line is { } line ? $"EDID {index + 1}, line {line}" : $"EDID {index + 1}";
            return dump.Connector is null ? position
                : byConnector[dump.Connector].Count() > 1 ? $"{dump.Connector}, {position}"
                : dump.Connector;
        });
    }
}
