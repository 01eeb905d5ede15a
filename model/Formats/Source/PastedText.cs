using System.Text.RegularExpressions;
using PanelCheck.Panels.Input;

namespace PanelCheck.Formats.Source;

/// <summary>
/// Text from a file, patch, mail, terminal or web page, without the marks that those add. Every line keeps its number.
/// </summary>
internal sealed partial class PastedText
{
    public const int MaxBytes = 8 << 20;

    private readonly int[] lineStarts;

    public PastedText(string text, string file)
    {
        File = file;
        var plain = text.Length <= MaxBytes
            ? Quoting().Replace(Lookalike().Replace(text.ReplaceLineEndings("\n"), Plain), "")
            : throw new InputException(file, $"larger than {MaxBytes >> 20} MiB, the limit for this kind of input");
        Text = AddedMark().Replace(PatchHeader().IsMatch(plain) ? RemovedLine().Replace(plain, "") : plain, " ");
        lineStarts = [0, .. Text.Index().Where(letter => letter.Item == '\n').Select(letter => letter.Index + 1)];
    }

    public string File { get; }

    public string Text { get; }

    public int LineAt(int offset) => Array.BinarySearch(lineStarts, offset) is var found && found >= 0 ? found + 1 : ~found;

    /// <summary>What stands before an offset on its line.</summary>
    public ReadOnlySpan<char> LineBefore(int offset) => Text.AsSpan()[lineStarts[LineAt(offset) - 1]..offset];

    public InputException Error(int offset, string cause) => new(File, cause, LineAt(offset));

    /// <summary>The start of a value, for a message.</summary>
    public static string Quote(string value) => value.Length <= 40 ? $"'{value}'" : $"'{value[..40]}...'";

    private static string Plain(Match lookalike) => lookalike.Value[0] switch
    {
        '\u2013' or '\u2212' => "-",
        '\u201C' or '\u201D' => "\"",
        '\u2018' or '\u2019' => "'",
        '\uFEFF' or '\u200B' or '\e' => "",
        _ => " ",
    };

    [GeneratedRegex(@"[\u00A0\u2009\u202F\u2013\u2212\u201C\u201D\u2018\u2019\uFEFF\u200B]|\e\[[0-9;]{0,20}[mK]")]
    private static partial Regex Lookalike();

    [GeneratedRegex("^(?:> ?)+(?![;,])", RegexOptions.Multiline)]
    private static partial Regex Quoting();

    [GeneratedRegex(@"^(?:@@ |\+\t)", RegexOptions.Multiline)]
    private static partial Regex PatchHeader();

    [GeneratedRegex("^-.*", RegexOptions.Multiline)]
    private static partial Regex RemovedLine();

    // Not the sign of "+hsync", nor that of a sum which goes on in the next line.
    [GeneratedRegex(@"^\+(?![hv]sync| ?[0-9])", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex AddedMark();
}
