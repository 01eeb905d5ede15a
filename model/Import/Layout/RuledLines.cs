namespace PanelCheck.Import.Layout;

/// <summary>OCR programs read a table's upright rules as bars and brackets, alone or against the word beside them.</summary>
internal static class RuledLines
{
    /// <summary>The word without them. A bracket that has its partner is the author's own.</summary>
    public static string Strip(string word)
    {
        var bare = word.Trim('|');
        var (opens, closes) = (bare.AsSpan().ContainsAny("[{"), bare.AsSpan().ContainsAny("]}"));
        return opens == closes ? bare : bare.Trim('[', '{', ']', '}', '|');
    }
}
