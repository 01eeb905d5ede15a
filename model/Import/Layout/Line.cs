using PanelCheck.Import.Vocabulary;
using PanelCheck.Panels;

namespace PanelCheck.Import.Layout;

/// <summary>What the positions of a line's words are worth.</summary>
internal enum Spacing
{
    /// <summary>They are where the page has them: a PDF, or text laid out with spaces.</summary>
    Measured,

    /// <summary>They count cells, between tabs or bars.</summary>
    Delimited,

    /// <summary>Only their order is known.</summary>
    Loose,
}

/// <param name="Cell">Words of one line that share this number stand together.</param>
internal readonly record struct Word(string Text, double Left, double Right, int Cell)
{
    public double Centre => (Left + Right) / 2;
}

/// <summary>One line of a datasheet, whatever kind of file it came from.</summary>
/// <param name="Y">Grows down the document; only differences within a page mean anything.</param>
internal sealed record Line(IReadOnlyList<Word> Words, Spacing Spacing, Citation Citation, double Y)
{
    public string Text { get; } = Join(Words);

    /// <summary>Each cell as one long word.</summary>
    public IReadOnlyList<Word> Cells { get; } = CellsOf(Words);

    public Topic Topic { get; init; }

    public bool IsHeading { get; init; }

    public static string Join(IEnumerable<Word> words) => string.Join(' ', words.Select(word => word.Text));

    public static List<Word> CellsOf(IEnumerable<Word> words) =>
        [.. words.GroupBy(word => word.Cell)
            .Select(cell => new Word(Join(cell), cell.First().Left, cell.Last().Right, cell.Key))];

    public Line Keeping(IEnumerable<Word> words) => new([.. words], Spacing, Citation, Y) { Topic = Topic };
}

/// <summary>A whole datasheet as lines.</summary>
/// <param name="IsExact">Whether the characters are the author's own, and no OCR program's guess.</param>
internal sealed record Sheet(IReadOnlyList<Line> Lines, bool IsExact)
{
    /// <summary>What had to be mended, or could not be read, on the way to lines.</summary>
    public IReadOnlyList<ImportNote> Notes { get; init; } = [];

    public IEnumerable<Line> About(params Topic[] topics) => Lines.Where(line => topics.Contains(line.Topic));
}
