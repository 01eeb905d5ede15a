using System.CommandLine;
using PanelCheck.Cli.Details;
using PanelCheck.Cli.Output;
using PanelCheck.Formats.Measurements;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Commands;

internal static class MeasureCommand
{
    public static Command Create(Terminal terminal)
    {
        var files = CheckCommand.Inputs("FILE", "CSV files of readings, or - for standard input.", ArgumentArity.ZeroOrMore);
        var panelOption = PanelOption.Create(required: true);
        var blank =
            new Option<bool>("--blank") { Description = "Print a sheet to fill in for the panel.", Arity = ArgumentArity.Zero };
        var command =
            new Command("measure", "Check bench readings, DCR included, against a panel's limits.") { files, panelOption, blank };
        command.Validators.Add(result =>
        {
            if (result.GetResult(files)?.Tokens.Count > 0 == result.GetResult(blank) is { Implicit: false })
            {
                result.AddError("Name a sheet to check, or give --blank alone to print one.");
            }
        });
        return command.Reporting(terminal, (call, reporter) =>
        {
            var panel = PanelCatalog.Load(call.GetRequiredValue(panelOption));
            foreach (var line in call.GetValue(blank) ? BlankSheet.For(panel).TrimEnd('\n').Split('\n') : [])
            {
                reporter.Output.Line(line);
            }

            foreach (var file in call.GetValue(files) ?? [])
            {
                reporter.Check(file, panel.Name, () =>
                {
                    var readings = MeasurementReader.Parse(terminal.ReadText(file, MeasurementReader.MaxBytes), file, panel);
                    var result = MeasurementOracle.Check(panel, readings);
                    return [new Report(file, panel.Name, result.Assessment, new MeasurementsDetail(panel, result))];
                });
            }
        });
    }
}
