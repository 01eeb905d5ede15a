using System.CommandLine;
using PanelCheck.Cli.Details;
using PanelCheck.Cli.Edid;
using PanelCheck.Cli.Output;
using PanelCheck.Import;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Commands;

/// <summary><c>panelcheck lint [PANEL | FILE]...</c></summary>
internal static class LintCommand
{
    public static Command Create(Terminal terminal)
    {
        var inputs = CheckCommand.Inputs(
            "PANEL", "Datasheets (PDF or text), model files or built-in panels; none means all built-in.",
            ArgumentArity.ZeroOrMore).OfferingPanels();
        return new Command("lint", "Find what a datasheet gets wrong.") { inputs }.Reporting(terminal, (call, reporter) =>
        {
            foreach (var source in call.GetValue(inputs) is { Length: > 0 } given ? given : PanelCatalog.Names)
            {
                reporter.Check(source, null, () => [ReportOn(source, terminal)]);
            }
        });
    }

    /// <summary>A file is told by its content; one that is named as a model gets the model reader's complaints.</summary>
    private static Report ReportOn(string source, Terminal terminal)
    {
        if (source != "-" && !File.Exists(source))
        {
            return ReportOn(source, PanelCatalog.Load(source));
        }

        var bytes = ImportCommand.Read(source, terminal);
        if (!DatasheetImporter.IsPdf(bytes) && PanelFile.IsModel(bytes, source))
        {
            return ReportOn(source, PanelFile.Read(bytes, source));
        }

        var imported = DatasheetImporter.Read(bytes, source);
        return ReportOn(source, imported.Panel, imported);
    }

    private static Report ReportOn(string source, PanelModel panel, ImportedDatasheet? imported = null)
    {
        var lint = imported is null ? Lint.Of(panel) : Lint.OfImport(panel);
        var detail = new DatasheetDetail(
            panel, (panel.Edid, lint.Edid) is ({ } printed, { } check) ? new EdidDetail(printed.Bytes.ToArray(), check) : null);
        return new(source, panel.Name, lint.Assessment,
            imported is null ? detail : new ImportDetail(imported, lint.Checked, detail))
        {
            Datasheets = (panel.Name, panel.Name),
        };
    }
}
