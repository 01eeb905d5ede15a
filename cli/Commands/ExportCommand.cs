using System.CommandLine;
using System.Text;
using PanelCheck.Cli.Output;
using PanelCheck.Formats.Delays;
using PanelCheck.Formats.Exports;
using PanelCheck.Oracles;
using PanelCheck.Oracles.Edid;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Commands;

/// <summary><c>panelcheck export P --as FORM</c></summary>
internal static class ExportCommand
{
    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string>("P") { Description = PanelOption.Description }.OfferingPanels();
        var form = Choice.Of("--as", "What to write.", "edid", "hex", "c-array", "modeline", "devicetree", "drm", "panel-edp");
        (form.DefaultValueFactory, form.Required) = (null, true);
        var command = new Command("export", "Write a panel's EDID, mode or delays for a driver.") { name, form };
        var output = new OutputOption(command, "it");
        command.SetAction(call =>
        {
            var (source, chosen, path) = (call.GetRequiredValue(name), call.GetRequiredValue(form), output.PathIn(call));
            var (bytes, findings) = Export(PanelCatalog.Load(source), source, chosen);
            if (path is not null)
            {
                output.Write(call, stream => stream.Write(bytes));
            }
            else if (chosen == "edid" && !Console.IsOutputRedirected)
            {
                throw new InputException("--as edid", "this is binary: redirect it, name a file with -o, or use --as hex");
            }
            else
            {
                terminal.Out.WriteBytes(bytes);
            }

            foreach (var finding in findings.BySeverity())
            {
                terminal.Complain($"{finding.Severity.Name()} {finding.Rule.Id}: {finding.Message}");
            }
        });
        return command;
    }

    private static (byte[] Bytes, Assessment Findings) Export(PanelModel panel, string source, string form) => form switch
    {
        "edid" or "hex" or "c-array" => ExportEdid(panel, source, form),
        "panel-edp" => ExportDelays(panel, source),
        _ => ExportMode(panel, source, form),
    };

    private static (byte[], Assessment) ExportEdid(PanelModel panel, string source, string form)
    {
        var edid = panel.Edid?.Bytes.ToArray() ?? throw new InputException(source, "the model has no EDID");
        var findings = EdidJudge.Check(edid, panel).Assessment;
        var text = form == "hex" ? EdidExport.Hex(edid) : EdidExport.CArray(panel, edid);
        return (form == "edid" ? edid : Encoding.UTF8.GetBytes(text), findings);
    }

    private static (byte[], Assessment) ExportMode(PanelModel panel, string source, string form)
    {
        var mode = SafeMode.For(panel)
            ?? throw new InputException(source, "no mode was found that the model allows; 'panelcheck lint' shows what it lacks");
        var text = form switch
        {
            "modeline" => ModeExport.Modeline(mode),
            "devicetree" => ModeExport.DeviceTree(panel, mode),
            _ => ModeExport.DrmMode(panel, mode),
        };
        return (Encoding.UTF8.GetBytes(text), ModeOracle.Check(panel, mode).Assessment);
    }

    private static (byte[], Assessment) ExportDelays(PanelModel panel, string source)
    {
        var text = DelayExport.Kernel(panel, SafeDelays.For(panel));
        var findings = DelayOracle.Check(panel, DelayReader.Parse(text, source)[0]).Assessment;
        return findings.Findings.FirstOrDefault(finding => finding.Severity == Severity.Error) is { } fault
            ? throw new InputException(source, $"no delays were found that the model allows. {fault.Message}")
            : (Encoding.UTF8.GetBytes(text), findings);
    }
}
