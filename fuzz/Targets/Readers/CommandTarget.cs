using System.Text;
using System.Text.Json;
using PanelCheck.Cli;
using PanelCheck.Cli.Output;
using PanelCheck.Panels;
using static PanelCheck.Fuzzing.InvariantException;

namespace PanelCheck.FuzzTargets.Readers;

/// <summary>Feeds a command's standard input, so that its oracle and its report meet whatever the reader lets through.</summary>
internal static class CommandTarget
{
    public static void Check(string command, byte[] input)
    {
        // The length picks the panel and the format, which leaves every byte to the reader.
        var panel = PanelCatalog.Names[input.Length % PanelCatalog.Names.Count];
        var isJson = input.Length / PanelCatalog.Names.Count % 2 == 0;
        using var output = new MemoryStream();
        using var complaints = new StringWriter();
        var terminal =
            new Terminal(new MemoryStream(input), new TextOutput(output, colour: false), complaints, ShowsProgress: false);
        var status = App.Run([command, "-", "--panel", panel, "--format", isJson ? "json" : "text"], terminal);

        var (report, complaint) = (Encoding.UTF8.GetString(output.ToArray()), complaints.ToString());
        Require(
            (status == ExitStatus.Unusable ? complaint : report).Length > 0, "every input gets an answer", $"status {status}");
        Require(
            !(report + complaint).Any(c => c is < ' ' and not ('\n' or '\r')), "text stays text", "a control character got out");
        if (isJson)
        {
            var verdicts = report.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(Verdict).ToList();
            var expected = verdicts.Contains("unreadable") ? ExitStatus.Unusable
                : verdicts.Contains("fail") ? ExitStatus.Failed
                : ExitStatus.Passed;
            Require(status == expected, "the status follows the verdicts", $"{status} after {string.Join(", ", verdicts)}");
        }
    }

    private static string? Verdict(string line)
    {
        using var report = JsonDocument.Parse(line);
        return report.RootElement.GetProperty("verdict").GetString();
    }
}
