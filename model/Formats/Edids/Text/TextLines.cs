using System.Text.RegularExpressions;

namespace PanelCheck.Formats.Edids.Text;

/// <summary>A text by line. Lines are split into words on demand, since most lines of a log are never looked into.</summary>
internal sealed partial class TextLines
{
    private readonly string text;
    private readonly List<int> starts = [0];
    private readonly (int Index, WordLine? Words)[] recent = new (int, WordLine?)[256];

    public TextLines(string text)
    {
        // A paste from a web page has no-break spaces, and one from a terminal may have colours.
        text = text.Replace('\u00A0', ' ').Replace('\u202F', ' ').Replace("\u200B", "");
        this.text = text.Contains('\e') ? ColourCode().Replace(text, "") : text;
        for (var at = 0; (at = this.text.IndexOf('\n', at) + 1) > 0;)
        {
            starts.Add(at);
        }

        Count = starts.Count;
        starts.Add(this.text.Length + 1);
    }

    public int Count { get; }

    /// <summary>The line, or nothing past the end of the text.</summary>
    public ReadOnlySpan<char> this[int index] => index < Count ? Memory(index).Span : [];

    public WordLine Words(int index)
    {
        ref var slot = ref recent[index % recent.Length];
        if (slot.Words is null || slot.Index != index)
        {
            slot = (index, new WordLine(Memory(index)));
        }

        return slot.Words;
    }

    /// <summary>The next line that is not blank, or <see cref="Count"/>.</summary>
    public int After(int index)
    {
        do
        {
            index++;
        }
        while (index < Count && this[index].IsWhiteSpace());
        return index;
    }

    private ReadOnlyMemory<char> Memory(int index) => text.AsMemory(starts[index], starts[index + 1] - starts[index] - 1);

    [GeneratedRegex(@"\e\[[0-9;]{0,20}[mK]")]
    private static partial Regex ColourCode();
}
