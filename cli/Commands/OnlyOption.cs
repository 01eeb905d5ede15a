using System.CommandLine;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Commands;

/// <summary><c>--only NAME</c>, for a driver that holds many panels.</summary>
internal static class OnlyOption
{
    public static Option<string> Create(string things) =>
        new("--only") { Description = $"Check only the {things} whose name contains this.", HelpName = "NAME" };

    public static IReadOnlyList<T> Select<T>(IReadOnlyList<T> all, Func<T, string?> nameOf, string? wanted, string source)
    {
        if (wanted is null)
        {
            return all;
        }

        var folded = Spelling.Fold(wanted);
        var chosen = all.Where(item => Spelling.Fold(nameOf(item) ?? "").Contains(folded, StringComparison.Ordinal)).ToList();
        return chosen.Count > 0
            ? chosen
            : throw new InputException(
                source, $"nothing here is named '{wanted}'.{Spelling.Suggest(wanted, all.Select(nameOf).OfType<string>())}");
    }
}
