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
                // Close-ups are placed by the result, and reading the files again for them leaves the trace as it is.
                SequenceResult? known = null;
                SequenceResult Judge(Capture capture) =>
                    known ??= SequenceOracle.Check(panel, capture.Trace);
                IEnumerable<double> Cuts(Capture capture) =>
                    CaptureViews.Of(capture.Trace, Judge(capture)).Skip(1)
                        .SelectMany(view => new[] { view.Start, view.End });

                var capture =
                    Read(paths, panel, call.GetValue(map), terminal, reporter.Draws ? Cuts : null);
                var result = Judge(capture);
                var detail = new CaptureDetail(capture, result);
                var origin = new Origin { Files = paths };
                return [new(source, panel.Name, result.Assessment, detail) { Origin = origin }];
            });
        });
    }

    private static Capture Read(
        List<string> paths, PanelModel panel, string[]? map, Terminal terminal, Cutter? cutter)
    {
        using var progress = new ProgressBar(terminal, Path.GetFileName(paths[0]));
        var inputs = new List<CaptureInput>();
        try
        {
            paths.ForEach(path => inputs.Add(new(path, path == "-" ? terminal.In : InputFile.Open(path))));
            return CaptureReader.Read(inputs, panel, map, progress, cutter);
        }
        finally
        {
            inputs.ForEach(input => input.Stream.Dispose());
        }
    }
}
