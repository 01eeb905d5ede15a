using System.CommandLine;
using System.Text.Json;
using PanelCheck.Cli.Edid;
using PanelCheck.Cli.Output;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Commands;

/// <summary><c>panelcheck lint [PANEL | FILE]...</c></summary>
internal static class LintCommand
{
    public static Command Create(Terminal terminal)
    {
        var inputs = CheckCommand.Inputs(
            "PANEL", "Built-in panels or model files; none means all built-in.", ArgumentArity.ZeroOrMore);
        return new Command("lint", "Find what a datasheet gets wrong.") { inputs }.Reporting(terminal, (call, reporter) =>
        {
            foreach (var source in call.GetValue(inputs) is { Length: > 0 } given ? given : PanelCatalog.Names)
            {
                reporter.Check(source, null, () => [ReportOn(source, PanelCatalog.Load(source))]);
            }
        });
    }

    private static Report ReportOn(string source, PanelModel panel)
    {
        var lint = Lint.Of(panel);
        var detail = (panel.Edid, lint.Edid) is ({ } printed, { } check)
            ? new JsonOnly(new EdidDetail(printed.Bytes.ToArray(), check))
            : null;
        return new(source, panel.Name, lint.Assessment, detail);
    }

    /// <summary>People lint for the findings; the decode would bury them.</summary>
    private sealed class JsonOnly(IReportDetail detail) : IReportDetail
    {
        public void WriteJson(Utf8JsonWriter json) => detail.WriteJson(json);

        public void WriteText(TextOutput text)
        {
        }
    }
}
