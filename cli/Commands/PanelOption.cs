using System.CommandLine;

namespace PanelCheck.Cli.Commands;

internal static class PanelOption
{
    /// <summary><c>--panel P</c>, whose value <see cref="Panels.PanelCatalog.Load"/> takes.</summary>
    public static Option<string> Create(bool required) => new("--panel", "-p")
    {
        Description = "A built-in panel's name, or the path of a panel model.",
        HelpName = "P",
        Required = required,
    };
}
