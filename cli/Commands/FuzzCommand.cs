using System.CommandLine;
using System.Globalization;
using PanelCheck.Cli.Batches;
using PanelCheck.Cli.Fuzz;
using PanelCheck.Cli.Output;
using PanelCheck.Edid;
using PanelCheck.Formats.Edids;
using PanelCheck.Fuzzing;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Commands;

/// <summary><c>panelcheck fuzz [PATH]... [--exec 'COMMAND {}'] [--seed N] [--runs N] [--seconds N] [--out FOLDER]</c></summary>
internal sealed class FuzzCommand(Terminal terminal)
{
    private const int UsualRuns = 5000;
    private const int MostSeeds = 100_000;
    private const int MostCaseFiles = 100_000;
    private const string UsualFolder = "panelcheck-faults";

    private readonly Argument<string[]> paths = CheckCommand.Inputs(
        "PATH", "EDIDs to start from, as dumps or folders. None given: the datasheets' own.", ArgumentArity.ZeroOrMore);

    private readonly Option<string> exec = new("--exec")
    {
        Description = "A parser to test, with {} for the path of a binary EDID. No shell is involved.",
        HelpName = "'COMMAND {}'",
    };

    private readonly Option<string> output = new("--out")
    {
        Description = $"With --exec, where faults go (default: {UsualFolder}). Without, every case is written here.",
        HelpName = "FOLDER",
    };

    private readonly Option<string[]> crashOn = new("--crash-on")
    {
        Description = "Text on the parser's standard error that means a crash, such as Traceback. May be repeated.",
        HelpName = "TEXT",
    };

    private readonly Option<string> panelName = PanelOption.Create(required: false);
    private readonly Option<decimal?> seed = Whole("--seed", "Picks the cases (default: 1).", long.MinValue, ulong.MaxValue);
    private readonly Option<decimal?> runs =
        Whole("--runs", $"How many cases (default: {UsualRuns}, or no limit with --seconds).", 1, 1e15m);
    private readonly Option<decimal?> seconds = Number("--seconds", "Stop after this long.", 0.01m, 4_000_000);
    private readonly Option<decimal?> timeout =
        Number("--timeout", "Seconds after which a parser has hung (default: 3).", 0.01m, 3600);
    private readonly Option<decimal?> jobs =
        Whole("--jobs", "How many parsers run at once (default: one for each core).", 1, 256);
    private readonly Option<decimal?> maxFaults =
        Whole("--max-faults", "Stop at this many distinct faults (default: 20).", 1, 1000);
    private readonly Option<decimal?> maxBytes =
        Whole("--max-bytes", "The longest case, such as an EEPROM's 256.", EdidBlock.Size, int.MaxValue);

    public static Command Create(Terminal terminal) => new FuzzCommand(terminal).Build();

    private static Option<decimal?> Whole(string name, string description, decimal least, decimal most) =>
        Number(name, description, least, most, NumberStyles.Integer);

    private static Option<decimal?> Number(
        string name, string description, decimal least, decimal most, NumberStyles style = NumberStyles.Float) => new(name)
        {
            Description = description,
            HelpName = "N",
            CustomParser = result =>
            {
                var typed = result.Tokens[0].Value;
                if (!decimal.TryParse(typed, style, CultureInfo.InvariantCulture, out var value) || value < least || value > most)
                {
                    var kind = style == NumberStyles.Integer ? "whole number" : "number";
                    result.AddError($"{name} takes a {kind} from {least} to {most}, not '{typed}'.");
                }

                return value;
            },
        };

    private Command Build()
    {
        var command = new Command("fuzz", "Mutate EDIDs, to test a parser of yours or to see which rules they reach.")
        {
            paths, exec, seed, runs, seconds, output, panelName, timeout, crashOn, jobs, maxFaults, maxBytes,
        };
        command.Validators.Add(result =>
        {
            var idle = Array.Find<Option>(
                [timeout, crashOn, jobs, maxFaults], option => result.GetResult(option) is { Implicit: false });
            if (idle is not null && result.GetResult(exec) is null)
            {
                result.AddError($"{idle.Name} is about a parser, so it needs --exec.");
            }
            else if (result.GetResult(crashOn)?.Tokens.Any(token => token.Value.Length == 0) == true)
            {
                result.AddError("--crash-on needs some text to look for.");
            }
        });
        return command.Reporting(terminal, (call, reporter) => reporter.Write(Run(call, reporter)));
    }

    private Report Run(ParseResult call, Reporter reporter)
    {
        var panel = call.GetValue(panelName) is { } name ? PanelCatalog.Load(name) : null;
        var given = call.GetValue(paths) ?? [];
        var command = call.GetValue(exec) is { } typed ? new CommandTemplate(typed) : null;
        var seeds = given.Length > 0
            ? ReadSeeds(given, panel, reporter)
            : [.. SeedEdid.Of(panel is null ? PanelCatalog.All : [panel])];
        var number = call.GetValue(seed) ?? 1;
        var cases = new CaseSource((long)(Int128)number, seeds, (int?)call.GetValue(maxBytes) ?? int.MaxValue);
        var folder = new CaseFolder(call.GetValue(output) ?? UsualFolder);
        var writesCases = command is null && call.GetValue(output) is not null;
        var most = writesCases ? MostCaseFiles : long.MaxValue;
        var count = (long?)call.GetValue(runs) ?? (call.GetValue(seconds) is null ? UsualRuns : most);
        if (count > most)
        {
            throw new InputException("--runs", $"at most {MostCaseFiles} cases are written to a folder");
        }

        if (call.GetValue(output) is not null)
        {
            folder.Create();
        }

        using var session = new FuzzSession(terminal, number, count, Seconds(call.GetValue(seconds)));
        return command is null
            ? new SelfRun(session, cases, folder, panel, writesCases ? call.GetValue(output) : null)
                .Run(given.Length > 0 ? string.Join(", ", given) : "mutated EDIDs")
            : ParserRunner.Run(session, cases, folder, command, Options(call, count));
    }

    private static TimeSpan? Seconds(decimal? count) => count is null ? null : TimeSpan.FromSeconds((double)count);

    private HuntOptions Options(ParseResult call, long count)
    {
        var usual = new HuntOptions(count);
        return usual with
        {
            Timeout = Seconds(call.GetValue(timeout)) ?? usual.Timeout,
            Jobs = (int?)call.GetValue(jobs) ?? usual.Jobs,
            MostFaults = (int?)call.GetValue(maxFaults) ?? usual.MostFaults,
            CrashMarks = call.GetValue(crashOn) ?? [],
        };
    }

    /// <summary>A file that holds no EDID is reported, and the others are used.</summary>
    private List<SeedEdid> ReadSeeds(string[] given, PanelModel? panel, Reporter reporter)
    {
        List<SeedEdid> seeds = [];
        foreach (var file in FolderWalk.Files(given).TakeWhile(_ => seeds.Count <= MostSeeds))
        {
            reporter.Check(file.Path, panel?.Name, () =>
            {
                file.EnsureReadable();
                var dumps = file.Path == "-" ? EdidDumps.Read(terminal.In, "standard input") : EdidDumps.Read(file.Path);
                var whole = dumps.Where(dump => dump.Bytes.Length >= EdidBlock.Size).ToList();
                seeds.AddRange(whole.Select(dump => new SeedEdid(Path.GetFileName(file.Path), dump.Bytes.ToArray(), panel)));
                return whole.Count > 0 ? [] : throw new InputException(file.Path, "no whole base block to start from");
            });
        }

        return seeds.Count switch
        {
            0 => throw new InputException(given[0], "there is no EDID to start from"),
            > MostSeeds => throw new InputException(given[0], $"more than {MostSeeds} EDIDs, the limit to start from"),
            _ => seeds,
        };
    }
}
