using PanelCheck.Panels;

namespace PanelCheck.Import.Layout;

/// <summary>A letter or word on a page, in points from the top left.</summary>
internal readonly record struct Glyphs(string Text, double Left, double Right, double Baseline, double Size, string Font = "");

/// <summary>Rebuilds words, lines and cells from where a page's letters stand. Distances are in font sizes.</summary>
internal static class PageLines
{
    private const double WordGap = 0.17;
    private const double CellGap = 0.75;

    // Tesseract ends each word about a letter early.
    private const double OcrCellGap = 1.4;
    private const double ScriptRise = 0.62;
    private const double LineSlack = 0.42;
    private const double PageHeight = 100_000;

    public static IEnumerable<Line> Of(IEnumerable<Glyphs> letters, int page, bool isOcr)
    {
        var rows = new List<List<Glyphs>>();

        // The fullest baselines become lines first, so that a stray word joins a row and never splits one.
        var baselines = Joined(WithoutOverprints(letters)).Where(word => !IsWatermark(word.Text))
            .GroupBy(word => Math.Round(word.Baseline)).OrderByDescending(words => words.Sum(word => word.Size));
        foreach (var words in baselines)
        {
            var first = words.First();
            var nearest = rows.MinBy(row => Math.Abs(row[0].Baseline - first.Baseline));
            if (nearest is [var seed, ..]
                && Math.Abs(seed.Baseline - first.Baseline) < LineSlack * Math.Max(seed.Size, first.Size))
            {
                nearest.AddRange(words);
            }
            else
            {
                rows.Add([.. words]);
            }
        }

        return rows.OrderBy(row => row[0].Baseline)
            .Select(row => new Line(
                InCells(row, isOcr), Spacing.Measured, new Citation(Page: page), (page * PageHeight) + row[0].Baseline))
            .Where(line => line.Words.Count > 0);
    }

    private static bool IsWatermark(string word) => word.StartsWith("www.", StringComparison.OrdinalIgnoreCase);

    /// <summary>Bold is often faked by printing a letter again, a hair to the side.</summary>
    private static IEnumerable<Glyphs> WithoutOverprints(IEnumerable<Glyphs> letters)
    {
        var printed = new Dictionary<(string, int, int), Glyphs>();
        (int X, int Y)[] around = [(0, 0), (-1, 0), (1, 0), (0, -1), (0, 1), (-1, -1), (1, 1), (-1, 1), (1, -1)];
        foreach (var letter in letters)
        {
            var (x, y) = ((int)letter.Left, (int)letter.Baseline);
            if (!around.Any(step => printed.TryGetValue((letter.Text, x + step.X, y + step.Y), out var other)
                && Math.Abs(other.Left - letter.Left) < (letter.Right - letter.Left) * 0.4))
            {
                printed[(letter.Text, x, y)] = letter;
                yield return letter;
            }
        }
    }

    /// <summary>Joins what touches. A subscript joins its symbol, but a raised note mark stays clear of a number.</summary>
    private static List<Glyphs> Joined(IEnumerable<Glyphs> pieces)
    {
        var words = new List<Glyphs>();
        var isOpen = false;
        foreach (var piece in pieces)
        {
            if (string.IsNullOrWhiteSpace(piece.Text))
            {
                isOpen = false;
            }
            else if (isOpen && words[^1] is var word && Touches(word, piece))
            {
                var main = piece.Size > word.Size ? piece : word;
                words[^1] = main with { Text = word.Text + piece.Text, Left = word.Left, Right = piece.Right };
            }
            else
            {
                words.Add(piece);
                isOpen = true;
            }
        }

        return words;
    }

    private static bool Touches(Glyphs word, Glyphs next)
    {
        var (size, gap) = (Math.Max(word.Size, next.Size), next.Left - word.Right);
        var isNoteMark = char.IsDigit(word.Text[^1]) && char.IsDigit(next.Text[0]) && word.Baseline - next.Baseline > size / 5;
        return gap < WordGap * size && gap > -size / 2 && Math.Abs(next.Baseline - word.Baseline) < ScriptRise * size
            && !isNoteMark && word.Text.Length < 200;
    }

    private static List<Word> InCells(List<Glyphs> row, bool isOcr)
    {
        var words = new List<Word>();
        var (gap, isRuled) = (isOcr ? OcrCellGap : CellGap, false);
        foreach (var word in Joined(row.OrderBy(word => word.Left)))
        {
            isRuled |= isOcr && word.Text[0] == '|';
            var cell = words is [.., var last] ? last.Cell + (isRuled || word.Left - last.Right > gap * word.Size ? 1 : 0) : 0;
            if (Markup.Normalise(isOcr ? RuledLines.Strip(word.Text) : word.Text) is { Length: > 0 } text)
            {
                words.Add(new(text, word.Left, word.Right, cell));
                isRuled = isOcr && word.Text[^1] == '|';
            }
        }

        return words;
    }
}
