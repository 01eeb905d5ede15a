using System.CommandLine;

namespace PanelCheck.Cli.Commands;

internal static class Choice
{
    /// <summary>An option that takes one of a few words, in any letter case. The first is the default.</summary>
    public static Option<string> Of(string name, string description, params string[] words)
    {
        var option = new Option<string>(name)
        {
            Description = description,
            DefaultValueFactory = _ => words[0],
            CustomParser = result =>
            {
                var typed = result.Tokens[0].Value;
                var word = Array.Find(words, word => word.Equals(typed, StringComparison.OrdinalIgnoreCase));
                if (word is null)
                {
                    result.AddError($"{name} takes {string.Join(" or ", words)}, not '{typed}'.");
                }

                return word;
            },
        };
        option.CompletionSources.Add(words);
        return option;
    }
}
