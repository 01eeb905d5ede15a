using System.CommandLine;
using PanelCheck.Cli.Details;
using PanelCheck.Cli.Output;
using PanelCheck.Formats.Delays;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Commands;

internal static class DelaysCommand
{
    public static Command Create(Terminal terminal)
    {
        var files = CheckCommand.Inputs(
            "FILE", "Kernel source, device trees, i915 logs, VBT dumps or coreboot settings; - for standard input.",
            ArgumentArity.OneOrMore);
        var panelOption = PanelOption.Create(required: true);
        var only = OnlyOption.Create("entries");
        return new Command("delays", "Check a driver's delays against a panel's power sequence.") { files, panelOption, only }
            .Reporting(terminal, (call, reporter) =>
            {
                var panel = PanelCatalog.Load(call.GetRequiredValue(panelOption));
                foreach (var file in call.GetRequiredValue(files))
                {
                    reporter.Check(file, panel.Name, () =>
                    {
                        var all = DelayReader.Parse(terminal.ReadText(file, DelayReader.MaxBytes), file);
                        return OnlyOption.Select(all, settings => settings.Name, call.GetValue(only), file)
                            .Select(settings => Judge(panel, file, settings, isOneOfMany: all.Count > 1));
                    });
                }
            });
    }

    private static Report Judge(PanelModel panel, string file, DelaySettings settings, bool isOneOfMany)
    {
        var result = DelayOracle.Check(panel, settings);
        return new(file, panel.Name, result.Assessment, new DelaysDetail(settings, result))
        {
            Subject = isOneOfMany ? $"{settings.Name ?? settings.Form}, line {settings.Line}" : null,
            Origin = new() { Line = settings.Line },
        };
    }
}
