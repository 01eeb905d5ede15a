using System.CommandLine;
using PanelCheck.Cli.Details;
using PanelCheck.Cli.Html.Charts;
using PanelCheck.Cli.Output;
using PanelCheck.Formats.Captures;
using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Commands;

internal static class SequenceCommand
{
    public static Command Create(Terminal terminal)
    {
        var captures = CheckCommand.Inputs(
            "CAPTURE", "CSV, VCD, sigrok or event-list files of one capture; - is standard input.", ArgumentArity.OneOrMore);
        var panelOption = PanelOption.Create(required: true);
        var map = new Option<string[]>("--map")
        {
            Description = "Says which channel is a signal, as in VDD=CH1. May be repeated.",
            HelpName = "SIGNAL=CHANNEL",
        };
        var command = new Command("sequence", "Check a captured power sequence against a panel.") { captures, panelOption, map };
        return command.Reporting(terminal, (call, reporter) =>
        {
            var panel = PanelCatalog.Load(call.GetRequiredValue(panelOption));
            var paths = call.GetRequiredValue(captures).Distinct().ToList();
            var source = string.Join(", ", paths);
            reporter.Check(source, panel.Name, () =>
            {
                var report = Judge(source, Read(paths, panel, call.GetValue(map), terminal, reporter.Draws), panel);
                return [report with { Origin = new() { Files = paths } }];
            });
        });
    }

    private static Capture Read(List<string> paths, PanelModel panel, string[]? map, Terminal terminal, bool isDrawn)
    {
        IEnumerable<double> Cuts(Capture capture) => CaptureViews.Of(capture.Trace, SequenceOracle.Check(panel, capture.Trace))
            .Skip(1).SelectMany(view => new[] { view.Start, view.End });
        using var progress = new ProgressBar(terminal, Path.GetFileName(paths[0]));
        var inputs = new List<CaptureInput>();
        try
        {
            paths.ForEach(path => inputs.Add(new(path, path == "-" ? terminal.In : InputFile.Open(path))));
            return CaptureReader.Read(inputs, panel, map, progress, isDrawn ? Cuts : null);
        }
        finally
        {
            inputs.ForEach(input => input.Stream.Dispose());
        }
    }

    private static Report Judge(string source, Capture capture, PanelModel panel)
    {
        var result = SequenceOracle.Check(panel, capture.Trace);
        foreach (var gap in capture.Gaps)
        {
            result.Assessment.Skip(gap.What, gap.Why);
        }

        return new(source, panel.Name, result.Assessment, new CaptureDetail(capture, result));
    }
}
