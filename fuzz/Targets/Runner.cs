using System.CommandLine;
using PanelCheck.Cli;
using PanelCheck.FuzzTargets.Campaigns;
using PanelCheck.Panels.Input;

namespace PanelCheck.FuzzTargets;

/// <summary>The command line of fuzz/campaign.</summary>
internal static class Runner
{
    private static string[] TargetNames => [.. FuzzTarget.All.Select(target => target.Name)];

    public static int Main(string[] args)
    {
        switch (args)
        {
            case [Campaign.Verb, var name]: Campaign.UnderAfl(FuzzTarget.Named(name)); return ExitStatus.Passed;
            case [Worker.Verb, var name]: Worker.Serve(FuzzTarget.Named(name)); return ExitStatus.Passed;
        }

        try
        {
            var call = new RootCommand("Fuzzes PanelCheck's own parsers.") { RunCommand(), ReplayCommand() }.Parse(args);
            var status = call.Invoke(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
            return call.Errors.Count > 0 ? ExitStatus.Unusable : status;
        }
        catch (InputException error)
        {
            Console.Error.WriteLine(error.Message);
            return ExitStatus.Unusable;
        }
    }

    private static Command RunCommand()
    {
        var targets =
            new Argument<string[]>("TARGET") { Description = "None given: all, in turn." }.AcceptOnlyFromAmong(TargetNames);
        var seconds = Number("--seconds", "How long to fuzz each target; 0 only sorts out what was found.", 300, least: 0);
        var jobs = Number("--jobs", "How many instances of AFL++ to run at once.", 1, least: 1);
        var keep = Number("--keep", "Replace corpus/reach with at most this many inputs that reach the most code.", 0, least: 0);
        var machine =
            new Option<string>("--machine") { Description = "This machine's name, if it helps a main one through --work." };
        var work = new Option<string>("--work") { Description = "The folder for AFL++'s state. [default: artifacts/fuzz]" };
        var command = new Command("run", "Run or resume AFL++, and put what it finds into corpus/.")
        {
            targets, seconds, jobs, keep, machine, work,
        };
        command.SetAction(call =>
        {
            // Ctrl-C reaches AFL++ too, which stops; what it found is then still sorted out.
            var isInterrupted = false;
            Console.CancelKeyPress += (_, press) => (press.Cancel, isInterrupted) = (!isInterrupted, true);
            var root = FindCheckout();
            var campaign = new Campaign(
                root, Path.GetFullPath(call.GetValue(work) ?? Path.Join(root, "artifacts", "fuzz")),
                call.GetValue(seconds), call.GetValue(jobs), call.GetValue(machine), call.GetValue(keep));
            var chosen = call.GetValue(targets) is [_, ..] names ? names.Select(FuzzTarget.Named) : FuzzTarget.All;
            return chosen.TakeWhile(_ => !isInterrupted).Sum(campaign.Run) > 0 ? ExitStatus.Failed : ExitStatus.Passed;
        });
        return command;
    }

    private static Command ReplayCommand()
    {
        var target = new Argument<string>("TARGET").AcceptOnlyFromAmong(TargetNames);
        var files =
            new Argument<string[]>("FILE") { Description = "Inputs, or folders of them.", Arity = ArgumentArity.OneOrMore };
        var command = new Command("replay", "Run a target on saved inputs, and show each failure in full.") { target, files };
        command.SetAction(call =>
        {
            var paths = call.GetRequiredValue(files).SelectMany(path => Directory.Exists(path) ? Corpus.FilesIn(path) : [path]);
            var failures = paths.Count(path => Fails(FuzzTarget.Named(call.GetRequiredValue(target)), path));
            return failures > 0 ? ExitStatus.Failed : ExitStatus.Passed;
        });
        return command;
    }

    private static bool Fails(FuzzTarget target, string path)
    {
        var input = InputFile.ReadBytes(path, 1 << 20);
        try
        {
            target.Run(input);
            return false;
        }
        catch (Exception error)
        {
            Console.WriteLine($"{path}: {error}");
            return true;
        }
    }

    private static Option<int> Number(string name, string description, int usual, int least)
    {
        var option = new Option<int>(name) { Description = description, DefaultValueFactory = _ => usual };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var typed] && int.TryParse(typed.Value, out var value) && value < least)
            {
                result.AddError($"{name} must be at least {least}.");
            }
        });
        return option;
    }

    private static string FindCheckout()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Join(folder.FullName, "Compliance.sln")))
        {
            folder = folder.Parent ?? throw new InputException(AppContext.BaseDirectory, "campaigns run inside a checkout");
        }

        return folder.FullName;
    }
}
