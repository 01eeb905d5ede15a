using System.CommandLine;
using PanelCheck.Cli.Commands;
using PanelCheck.Cli.Output;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli;

/// <summary>The command line: arguments in, exit status out.</summary>
internal static class App
{
    /// <summary>Without response files, a path may start with '@'. Without bundling, a modeline's -hsync is not -h.</summary>
    public static ParserConfiguration Parsing => new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false };

    public static int Run(IReadOnlyList<string> args, Terminal terminal)
    {
        try
        {
            var status = Dispatch(args, terminal);
            terminal.Out.Flush();
            return status;
        }
        catch (Exception error) when (error is InputException or IOException)
        {
            terminal.Complain(error.Message);
            return ExitStatus.Unusable;
        }
    }

    private static RootCommand Commands(Terminal terminal) => new("Checks LCD panels against their datasheets.")
    {
        LintCommand.Create(terminal),
        ImportCommand.Create(terminal),
        PanelsCommand.Create(terminal),
        EdidCommand.Create(terminal),
        TimingCommand.Create(terminal),
        DelaysCommand.Create(terminal),
        MeasureCommand.Create(terminal),
        SequenceCommand.Create(terminal),
        FuzzCommand.Create(terminal),
        CompareCommand.Create(terminal),
        ExportCommand.Create(terminal),
        RulesCommand.Create(terminal),
        CompletionCommand.Create(terminal),
        CompletionCommand.CreateCallback(terminal),
    };

    private static int Dispatch(IReadOnlyList<string> args, Terminal terminal)
    {
        var call = Commands(terminal).Parse(args is ["help", ..] ? [.. args.Skip(1), "--help"] : args, Parsing);
        if (call.Errors.Count > 0)
        {
            var command = call.CommandResult.Command is RootCommand ? "" : $" {call.CommandResult.Command.Name}";
            terminal.Complain($"{Describe(call)} See 'panelcheck{command} --help'.");
            return ExitStatus.Unusable;
        }

        return call.Invoke(new InvocationConfiguration
        {
            Output = terminal.Out.Writer,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        });
    }

    private static string Describe(ParseResult call) =>
        (call.CommandResult.Command, call.UnmatchedTokens) switch
        {
            (RootCommand root, [var typed, ..]) => $"'{typed}' is not a command.{Spelling.Suggest(typed, NamesIn(root))}",
            (RootCommand root, []) => $"Name a command: {string.Join(", ", NamesIn(root))}.",
            _ => string.Join(' ', call.Errors[0].Message.Split(['\r', '\n', '\t'], StringSplitOptions.RemoveEmptyEntries)),
        };

    private static IEnumerable<string> NamesIn(RootCommand root) =>
        root.Subcommands.Where(command => !command.Hidden).Select(command => command.Name);
}
