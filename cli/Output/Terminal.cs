using System.Text;

namespace PanelCheck.Cli.Output;

/// <summary>The three standard streams, so that tests can run any command in process.</summary>
internal sealed record Terminal(Stream In, TextOutput Out, TextWriter Error, bool ShowsProgress)
{
    public static Terminal FromConsole()
    {
        var capable = Environment.GetEnvironmentVariable("TERM") != "dumb";
        var colour = capable && !Console.IsOutputRedirected && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        var error = new StreamWriter(Console.OpenStandardError(), new UTF8Encoding(false)) { AutoFlush = true };
        return new(
            Console.OpenStandardInput(),
            new TextOutput(Console.OpenStandardOutput(), colour),
            error,
            ShowsProgress: capable && !Console.IsErrorRedirected);
    }

    public void Complain(string message) => Error.WriteLine($"panelcheck: {TextOutput.Defuse(message)}");
}
