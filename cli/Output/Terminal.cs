using System.Text;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Output;

/// <summary>The three standard streams, so that tests can run any command in process.</summary>
internal sealed record Terminal(Stream In, TextOutput Out, TextWriter Error, bool ShowsProgress)
{
    public static Terminal FromConsole()
    {
        var capable = Environment.GetEnvironmentVariable("TERM") != "dumb";
        var colour = capable && !Console.IsOutputRedirected
            && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        var error = new StreamWriter(Console.OpenStandardError(), new UTF8Encoding(false)) { AutoFlush = true };
        return new(
            Console.OpenStandardInput(),
            new TextOutput(Console.OpenStandardOutput(), colour),
            error,
            ShowsProgress: capable && !Console.IsErrorRedirected);
    }

    /// <summary>The text of a file, or of standard input for "-".</summary>
    public string ReadText(string path, int maxBytes) => path == "-"
        ? TextDecoding.Decode(InputFile.ReadBytes(In, "standard input", maxBytes))
        : InputFile.ReadText(path, maxBytes);

    public void Complain(string message) => Error.WriteLine($"panelcheck: {TextOutput.Defuse(message)}");
}
