using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using PanelCheck.Cli;
using PanelCheck.Cli.Output;

namespace PanelCheck.Tests.Support;

/// <summary>One run of the command line, in process, or of the program that PANELCHECK_BINARY names.</summary>
public sealed record CliRun(int Status, string Out, string Error)
{
    /// <summary>The objects that <c>--format json</c> printed.</summary>
    public IReadOnlyList<JsonNode> Reports =>
        [.. Out.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line))];

    public static CliRun Of(params string[] args) => WithInput([], args);

    public static CliRun Json(params string[] args) => Of([.. args, "--format", "json"]);

    public static CliRun WithInput(byte[] input, params string[] args) =>
        Environment.GetEnvironmentVariable("PANELCHECK_BINARY") is { Length: > 0 } binary
            ? OfBinary(binary, input, args)
            : InProcess(input, args);

    private static CliRun OfBinary(string binary, byte[] input, string[] args)
    {
        using var process = Process.Start(new ProcessStartInfo(binary, args)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        var (output, error) = (Drain(process.StandardOutput), Drain(process.StandardError));
        try
        {
            using var stream = process.StandardInput.BaseStream;
            stream.Write(input);
        }
        catch (IOException)
        {
            // A command may refuse its input before it has read it all.
        }

        process.WaitForExit();
        return new(process.ExitCode, output.Result, error.Result);

        // On threads of their own, since the tests that wait here can fill the pool.
        static Task<string> Drain(StreamReader reader) =>
            Task.Factory.StartNew(reader.ReadToEnd, TaskCreationOptions.LongRunning);
    }

    public static CliRun InProcess(byte[] input, params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var terminal = new Terminal(new MemoryStream(input), new TextOutput(output, colour: false), error, ShowsProgress: false);
        var status = App.Run(args, terminal);
        return new(status, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }
}
