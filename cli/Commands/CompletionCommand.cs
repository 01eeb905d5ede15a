using System.CommandLine;
using PanelCheck.Cli.Output;

namespace PanelCheck.Cli.Commands;

/// <summary><c>panelcheck completion SHELL</c>, and the hidden command that the scripts call back.</summary>
internal static class CompletionCommand
{
    public static Command Create(Terminal terminal)
    {
        var shell = new Argument<string>("SHELL") { Description = "The shell to complete in." }
            .AcceptOnlyFromAmong("bash", "zsh", "fish");
        var command = new Command("completion", "Print a script that completes commands, options and panel names.") { shell };
        command.SetAction(call =>
        {
            using var script = typeof(App).Assembly.GetManifestResourceStream($"completion.{call.GetValue(shell)}");
            terminal.Out.Writer.Write(new StreamReader(script!).ReadToEnd());
        });
        return command;
    }

    public static Command CreateCallback(Terminal terminal)
    {
        var line = new Argument<string>("LINE") { Description = "The command line up to the cursor." };
        var command = new Command("complete-line", "List the words that can end a command line.") { line };
        command.Hidden = true;
        command.SetAction(call =>
        {
            foreach (var word in Endings(call.RootCommandResult.Command, call.GetRequiredValue(line)))
            {
                terminal.Out.Line(word);
            }
        });
        return command;
    }

    /// <summary>Options are offered only after a dash: with nothing offered, the shell completes file names.</summary>
    private static IEnumerable<string> Endings(Command root, string line)
    {
        var arguments = line.TrimStart().Split(' ', 2) is [_, var rest] ? rest : "";
        var typed = arguments[(arguments.LastIndexOf(' ') + 1)..];
        return root.Parse(arguments, App.Parsing).GetCompletions(arguments.Length)
            .Select(item => item.Label)
            .Where(word => word.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            .Where(word => typed.StartsWith('-') ? word is ['-', '-', ..] : char.IsLetterOrDigit(word[0]))
            .Distinct();
    }
}
