using System.CommandLine;
using PanelCheck.Cli.Models;
using PanelCheck.Cli.Output;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Commands;

/// <summary><c>panelcheck panels [P]</c></summary>
internal static class PanelsCommand
{
    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string?>("P")
        {
            Description = "A built-in panel or a model file to show in full.",
            Arity = ArgumentArity.ZeroOrOne,
        }.OfferingPanels();
        var format = Choice.Of("--format", "The form of the output; toml gives a built-in panel's file.", "text", "json", "toml");
        var command = new Command("panels", "List the built-in panels, or show one panel's model.") { name, format };
        command.SetAction(call =>
        {
            var (typed, text) = (call.GetValue(name), terminal.Out);
            switch (call.GetValue(format))
            {
                case "toml":
                    text.Writer.Write(PanelCatalog.TextOf(BuiltInName(typed)));
                    break;
                case "json":
                    foreach (var panel in typed is null ? PanelCatalog.All : [PanelCatalog.Load(typed)])
                    {
                        new JsonLines(text).WriteObject(json => PanelJson.Write(panel, json));
                    }

                    break;
                case "text" when typed is not null:
                    PanelText.WriteModel(PanelCatalog.Load(typed), text);
                    break;
                default:
                    PanelText.WriteList(PanelCatalog.All, text);
                    break;
            }
        });
        return command;
    }

    private static string BuiltInName(string? typed) => PanelCatalog.Find(typed ?? "")?.Name
        ?? throw new InputException(
            "--format toml", $"name a built-in panel.{Spelling.Suggest(typed ?? "", PanelCatalog.Names)}");
}
