using System.Buffers;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace PanelCheck.Import.Layout;

/// <summary>Reduces the many ways of writing one character or subscript to one.</summary>
internal static partial class Markup
{
    // OCR programs mix in Cyrillic and Greek letters of the same shape.
    private const string Lookalikes = "АВСЕНКМОРТХаеорсухΑΒΕΗΚΜΝΟΡΤΧ∨–—−‐‑‒∼〜×“”º˚∘Θϴ";
    private const string Plain = "ABCEHKMOPTXaeopcyxABEHKMNOPTXV------~~x\"\"°°°θθ";

    // The Symbol font's letters, which PDFs place in the private use area.
    private const string SymbolFont = "\uF071\uF051\uF064\uF066\uF046\uF06D\uF0B0\uF0B1\uF0B4\uF0A3\uF0B3\uF02D\uF02B";
    private const string Symbols = "θθδφΦμ°±x≤≥-+";

    private static readonly SearchValues<char> MarkupStarts = SearchValues.Create("<&*$\\{");

    /// <summary>Text less the Markdown, HTML and TeX that converters wrap it in.</summary>
    public static string Strip(string text)
    {
        if (!text.AsSpan().ContainsAny(MarkupStarts))
        {
            return text;
        }

        text = Tag().Replace(LineBreak().Replace(text, " "), "").Replace("**", "").Replace("\\_", "_").Replace("\\*", "*");
        text = Script().Replace(TexStyle().Replace(text, "$1"), "$1");
        text = Formula().Replace(text, match => match.Groups[1].Value.Replace("_", ""));
        text = TexSymbol().Replace(text, match => match.Groups[1].Value switch
        {
            "theta" or "Theta" => "θ",
            "delta" => "δ",
            "times" => "x",
            "pm" => "±",
            "circ" => "°",
            "sim" => "~",
            "le" or "leq" => "≤",
            var other => other,
        });
        return WebUtility.HtmlDecode(text);
    }

    public static string Normalise(string word)
    {
        if (Ascii.IsValid(word) && !word.Any(char.IsControl))
        {
            return word;
        }

        var plain = new StringBuilder();
        foreach (var letter in word)
        {
            plain.Append(letter switch
            {
                _ when Lookalikes.IndexOf(letter) is >= 0 and var index => Plain[index].ToString(),
                _ when SymbolFont.IndexOf(letter) is >= 0 and var index => Symbols[index].ToString(),
                >= '！' and <= '～' => ((char)(letter - '！' + '!')).ToString(),
                >= '₀' and <= '₉' => ((char)(letter - '₀' + '0')).ToString(),
                '²' => "2",
                '℃' => "°C",
                '㎡' => "m2",
                '㎳' => "ms",
                '㎜' => "mm",
                '㎐' => "Hz",
                '㎒' => "MHz",
                '≦' => "≤",
                'ﬁ' => "fi",
                _ when char.IsControl(letter) || char.IsSurrogate(letter) || letter >= '\uFFFD' => "",
                _ => letter.ToString(),
            });
        }

        return plain.ToString();
    }

    [GeneratedRegex(@"<br ?/?>", RegexOptions.IgnoreCase)]
    private static partial Regex LineBreak();

    [GeneratedRegex(@" ?<su[bp]>|</?(su[bp]|[ubi]|em|strong|span|p|table|thead|tbody)( [^<>]{0,80})?>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\\(?:math[a-z]{2}|text[a-z]{0,2}|boldsymbol)\{([^{}]{0,80})\}")]
    private static partial Regex TexStyle();

    [GeneratedRegex(@" ?[_^]\{([^{}]{0,40})\}")]
    private static partial Regex Script();

    [GeneratedRegex(@"\$+([^$\t]{1,200})\$+")]
    private static partial Regex Formula();

    [GeneratedRegex(@"\\([A-Za-z]{2,12})")]
    private static partial Regex TexSymbol();
}
