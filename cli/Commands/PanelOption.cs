using System.CommandLine;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Commands;

/// <summary>The places on the command line that take what <see cref="PanelCatalog.Load"/> takes.</summary>
internal static class PanelOption
{
    public const string Description = "A built-in panel's name, or the path of a panel model.";

    /// <summary><c>--panel P</c></summary>
    public static Option<string> Create(bool required)
    {
        var option = new Option<string>("--panel", "-p") { Description = Description, HelpName = "P", Required = required };
        option.CompletionSources.Add(_ => PanelCatalog.Names);
        return option;
    }

    public static Argument<T> OfferingPanels<T>(this Argument<T> argument)
    {
        argument.HelpName = argument.Name;
        argument.CompletionSources.Add(_ => PanelCatalog.Names);
        return argument;
    }
}
