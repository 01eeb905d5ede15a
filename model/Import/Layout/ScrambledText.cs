namespace PanelCheck.Import.Layout;

/// <summary>Recovers text from fonts that give a glyph's number where its character should be.</summary>
internal static class ScrambledText
{
    private static readonly string[] CommonWords = ["Min", "Typ", "Max", "Unit", "Symbol", "Note", "Item", "Parameter"];

    /// <summary>Calibri numbers its glyphs in this order in every document.</summary>
    private static readonly Dictionary<char, char> Calibri = new int[]
    {
        258, 271, 272, 282, 286, 296, 336, 346, 349, 361, 364, 367, 373, 374, 381, 393, 395, 396, 400, 410, 437, 448, 449, 454,
        455, 460, 4, 17, 18, 24, 28, 38, 39, 44, 47, 58, 60, 62, 68, 69, 75, 87, 89, 90, 94, 100, 104, 115, 116, 121, 122, 127,
        1004, 1005, 1006, 1007, 1008, 1009, 1010, 1011, 1012, 1013, 3, 853, 855, 856, 876, 882, 890, 894, 895, 910, 1081, 1085,
        1089, 1092,
    }.Zip("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 ,:./-_()*%+=<")
        .ToDictionary(pair => (char)pair.First, pair => pair.Second);

    /// <summary>Moves an alphabet that stands at a fixed distance from ASCII back to it.</summary>
    public static string Unshift(string text, List<ImportNote> notes)
    {
        if (ShiftOf(text) is not { } shift)
        {
            return text;
        }

        notes.Add(Recovered(null));
        return Unshift(text, shift);
    }

    /// <summary>How to read one font, given all the text set in it; null if it reads as it is.</summary>
    public static Func<string, string>? DecoderFor(string sample)
    {
        var lowerCase = sample.Count(glyph => char.IsAsciiLetterLower(Calibri.GetValueOrDefault(glyph)));
        if (lowerCase > 20 && lowerCase * 4 > sample.Length && sample.Count(Calibri.ContainsKey) * 10 > sample.Length * 9)
        {
            return text => string.Concat(text.Select(glyph => Calibri.GetValueOrDefault(glyph, '?')));
        }

        return ShiftOf(sample) is { } shift ? text => Unshift(text, shift) : null;
    }

    public static ImportNote Recovered(int? page) =>
        new(NoteKind.Repair, "Text in a font with no character map was read from the order of its glyphs.", new(Page: page));

    private static string Unshift(string text, int shift) =>
        string.Concat(text.Select(glyph => glyph - shift is >= ' ' and <= '~' ? (char)(glyph - shift) : glyph));

    /// <summary>The distance at which three of the words that head tables appear.</summary>
    private static int? ShiftOf(string text)
    {
        var found = new HashSet<(int Shift, string Word)>();
        for (var start = 0; start < text.Length; start++)
        {
            foreach (var word in text[start] > 0x100 ? CommonWords : [])
            {
                var shift = text[start] - word[0];
                var length = 1;
                while (length < word.Length && start + length < text.Length && text[start + length] - shift == word[length])
                {
                    length++;
                }

                if (length == word.Length)
                {
                    found.Add((shift, word));
                }
            }
        }

        return found.CountBy(hit => hit.Shift).Where(shift => shift.Value >= 3).Select(shift => (int?)shift.Key).FirstOrDefault();
    }
}
