using System.CommandLine;
using System.CommandLine.Parsing;
using PanelCheck.Cli.Output;

namespace PanelCheck.Cli.Commands;

/// <summary><c>-o FILE</c> and <c>--force</c></summary>
internal sealed class OutputOption
{
    private readonly Option<string> output = new("--output", "-o") { HelpName = "FILE" };

    private readonly Option<bool> force =
        new("--force") { Description = "Replace that file if it exists.", Arity = ArgumentArity.Zero };

    /// <param name="what">What the command writes.</param>
    public OutputOption(Command command, string what)
    {
        output.Description = $"Write {what} to a file, not standard output.";
        command.Add(output);
        command.Add(force);
    }

    /// <summary>The file, or null for standard output. Ask before any slow work is done.</summary>
    /// <exception cref="Panels.Input.InputException">It is an input, exists already, or cannot be written.</exception>
    public string? PathIn(ParseResult call)
    {
        if (call.GetValue(output) is not ({ } path and not "-"))
        {
            return null;
        }

        OutputFile.CheckApartFrom(path, Inputs(call));
        OutputFile.CheckWritable(path, call.GetValue(force));
        return path;
    }

    public void Write(ParseResult call, Action<Stream> write) =>
        OutputFile.Write(call.GetRequiredValue(output), write, call.GetValue(force));

    /// <summary>Everything on the command line that may name a file or folder to read.</summary>
    private static IEnumerable<string> Inputs(ParseResult call) => call.CommandResult.Children
        .Where(child => child is not OptionResult { Option.Name: not ("--panel" or "--waivers") })
        .SelectMany(child => child.Tokens)
        .Select(token => token.Value == "-" ? "/dev/stdin" : token.Value);
}
