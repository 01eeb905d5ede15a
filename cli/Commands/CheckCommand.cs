using System.CommandLine;
using PanelCheck.Cli.Output;

namespace PanelCheck.Cli.Commands;

/// <summary>What every checking command shares: the report options and the exit status.</summary>
internal static class CheckCommand
{
    public static Command Reporting(this Command command, Terminal terminal, Action<ParseResult, Reporter> check)
    {
        var options = new ReportOptions(command);
        command.SetAction(call => options.Run(call, terminal, check));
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
