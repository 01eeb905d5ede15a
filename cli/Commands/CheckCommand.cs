using System.CommandLine;
using PanelCheck.Cli.Output;
using PanelCheck.Oracles;

namespace PanelCheck.Cli.Commands;

/// <summary>What every checking command shares: the report options and the exit status.</summary>
internal static class CheckCommand
{
    public static Command Reporting(this Command command, Terminal terminal, Action<ParseResult, Reporter> check)
    {
        var format = Choice.Of("--format", "The form of the report.", "text", "json");
        var failOn = Choice.Of("--fail-on", "The lowest severity that fails the run.", "error", "warning", "info");
        command.Add(format);
        command.Add(failOn);
        command.SetAction(call =>
        {
            var reporter = new Reporter(
                terminal,
                call.GetValue(format) == "json" ? new JsonFormat(terminal.Out) : new TextFormat(terminal.Out),
                Enum.Parse<Severity>(call.GetRequiredValue(failOn), ignoreCase: true));
            check(call, reporter);
            return reporter.Finish();
        });
        return command;
    }

    /// <summary>Paths or names. A misspelt option is refused, so that it is not taken for a file.</summary>
    public static Argument<string[]> Inputs(string name, string description, ArgumentArity arity)
    {
        var inputs = new Argument<string[]>(name) { Description = description, Arity = arity };
        inputs.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(token => token.Value.StartsWith("--", StringComparison.Ordinal)) is { } option)
            {
                result.AddError($"'{option.Value}' is not an option of this command.");
            }
        });
        return inputs;
    }
}
