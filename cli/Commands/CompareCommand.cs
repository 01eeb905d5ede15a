using System.CommandLine;
using PanelCheck.Cli.Details;
using PanelCheck.Cli.Output;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Commands;

/// <summary><c>panelcheck compare FITTED REPLACEMENT</c></summary>
internal static class CompareCommand
{
    public static Command Create(Terminal terminal)
    {
        var fitted = new Argument<string>("FITTED") { Description = "The panel that the board was built for." }
            .OfferingPanels();
        var replacement = new Argument<string>("REPLACEMENT") { Description = "The panel that is to go in its place." }
            .OfferingPanels();
        return new Command("compare", "Check whether one panel can replace another.") { fitted, replacement }
            .Reporting(terminal, (call, reporter) =>
            {
                var source = call.GetRequiredValue(replacement);
                reporter.Check(source, null, () => [ReportOn(source, PanelCatalog.Load(call.GetRequiredValue(fitted)))]);
            });
    }

    private static Report ReportOn(string source, PanelModel fitted)
    {
        var replacement = PanelCatalog.Load(source);
        var result = ReplacementOracle.Compare(fitted, replacement);
        return new(source, replacement.Name, result.Assessment, new ReplacementDetail(fitted, replacement, result))
        {
            Subject = $"in place of {fitted.Name}",
            Datasheets = (replacement.Name, fitted.Name),
        };
    }
}
