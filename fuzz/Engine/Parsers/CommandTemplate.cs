using System.Text;
using PanelCheck.Panels.Input;

namespace PanelCheck.Fuzzing;

/// <summary>
/// A program and its arguments, with <c>{}</c> where a file's path goes. Quotes group as in a shell; nothing expands.
/// </summary>
internal sealed class CommandTemplate
{
    public const string Placeholder = "{}";

    private const string Option = "--exec";

    private readonly List<string> words;

    /// <exception cref="InputException">A quote is not closed, or the placeholder is missing.</exception>
    public CommandTemplate(string command)
    {
        (Text, words) = (command, Split(command));
        if (words is not [{ Length: > 0 }, ..]
            || !words.Skip(1).Any(word => word.Contains(Placeholder, StringComparison.Ordinal)))
        {
            throw new InputException(Option, "give a program, and {} where the EDID's path goes, as in './parser {}'");
        }
    }

    public string Text { get; }

    public string Program => words[0];

    /// <summary>A word that would mean something to a shell, and is here only an argument.</summary>
    public string? ShellOperator => words.Find(word => word is "|" or "||" or "&&" or ";" or "<" or ">" or "2>&1");

    /// <summary>The word as a POSIX shell must be given it.</summary>
    public static string Quote(string word) =>
        word.Length > 0 && word.All(c => char.IsAsciiLetterOrDigit(c) || "_-+./:,@%".Contains(c))
            ? word
            : $"'{word.Replace("'", @"'\''")}'";

    public IEnumerable<string> Arguments(string path) => words.Skip(1).Select(word => word.Replace(Placeholder, path));

    /// <summary>A line to paste into a shell.</summary>
    public string For(string path) =>
        string.Join(' ', Arguments(path.StartsWith('-') ? $"./{path}" : path).Prepend(Program).Select(Quote));

    private static List<string> Split(string command)
    {
        List<string> words = [];
        StringBuilder? word = null;
        char? quote = null;
        for (var at = 0; at < command.Length; at++)
        {
            var c = command[at];
            if (quote is null && char.IsWhiteSpace(c))
            {
                words.AddRange(word is null ? [] : [word.ToString()]);
                word = null;
                continue;
            }

            word ??= new();
            if (c == quote || (quote is null && c is '\'' or '"'))
            {
                quote = quote is null ? c : null;
            }
            else
            {
                word.Append(c == '\\' && at + 1 < command.Length && Escapes(command[at + 1], quote) ? command[++at] : c);
            }
        }

        return quote is null
            ? [.. words, .. word is null ? [] : new[] { word.ToString() }]
            : throw new InputException(Option, $"the quote {quote} is not closed");
    }

    /// <summary>Before anything else a backslash is itself, so that Windows paths need no doubling.</summary>
    private static bool Escapes(char next, char? quote) =>
        quote is null ? next is ' ' or '\'' or '"' or '\\' : quote == '"' && next is '"' or '\\';
}
