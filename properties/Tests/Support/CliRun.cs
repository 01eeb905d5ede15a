using System.Text;
using System.Text.Json.Nodes;
using PanelCheck.Cli;
using PanelCheck.Cli.Output;

namespace PanelCheck.Tests.Support;

/// <summary>One run of the command line, in process.</summary>
public sealed record CliRun(int Status, string Out, string Error)
{
    /// <summary>The objects that <c>--format json</c> printed.</summary>
    public IReadOnlyList<JsonNode> Reports =>
        [.. Out.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line))];

    public static CliRun Of(params string[] args) => WithInput([], args);

    public static CliRun Json(params string[] args) => Of([.. args, "--format", "json"]);

    public static CliRun WithInput(byte[] input, params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var terminal = new Terminal(new MemoryStream(input), new TextOutput(output, colour: false), error, ShowsProgress: false);
        var status = App.Run(args, terminal);
        return new(status, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }
}
