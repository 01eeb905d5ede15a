using PanelCheck.Import.Layout;

namespace PanelCheck.Import.Edids;

/// <summary>Reads the rows of an appendix. The six FF bytes of the EDID's header show which columns it has, and where.</summary>
internal sealed class EdidTable
{
    private const int HeaderReach = 60;
    private const int FewestHeaderRows = 4;
    private const int LeadWords = 4;
    private const int MostLines = 6000;

    private readonly List<Line> lines;
    private readonly Line sample;

    /// <summary>Where the address column of a second table starts, in a table with hex values alone.</summary>
    private readonly double secondTable = double.MaxValue;

    private EdidTable(List<Line> lines, List<Line> header)
    {
        this.lines = lines;
        var shape = header.GroupBy(line => string.Join(',', ColumnsOf(line))).MaxBy(same => same.Count())!.ToList();
        (sample, Columns) = (shape[0], ColumnsOf(shape[0]));
        if (Columns is [Notation.Hex] && shape.Count > 1 && sample.Spacing != Spacing.Loose
            && After(shape[0]) is [var first, _, ..] && After(shape[1]) is [var second, ..]
            && ByteText.Hex(first.Text) + 1 is { } next && next == ByteText.Hex(second.Text))
        {
            secondTable = first.Left - (first.Right - first.Left);
        }

        static List<Word> After(Line line) => [.. line.Words.SkipWhile(word => NotationOfFf(word.Text) is null).Skip(1)];
    }

    /// <summary>The value columns, from left to right.</summary>
    public List<Notation> Columns { get; }

    public static EdidTable? Find(IEnumerable<Line> source)
    {
        var lines = source.Select(JoinNibbles).ToList();
        return Find(lines, Notation.Binary) ?? Find(lines, Notation.Hex);
    }

    private static EdidTable? Find(List<Line> lines, Notation notation)
    {
        var marked = lines.Index().Where(line => ColumnsOf(line.Item).Contains(notation)).ToList();
        foreach (var (place, (start, _)) in marked.Index())
        {
            var header = marked.Skip(place).Take(12).TakeWhile(line => line.Index < start + HeaderReach).Select(line => line.Item)
                .ToList();
            if (header.Count >= FewestHeaderRows)
            {
                return new([.. lines.Skip(start - 8).Take(MostLines)], header);
            }
        }

        return null;
    }

    public IEnumerable<EdidRow> Rows() => lines.SelectMany(line => Columns is [Notation.Hex] ? HexRows(line) : AnchoredRows(line))
        .SelectMany(Unmerged).Where(row => row.Candidates.Count > 0);

    private static Notation? NotationOfFf(string word) =>
        word == "255" ? Notation.Decimal : word == "11111111" ? Notation.Binary : word.Length > 1 && ByteText.Hex(word) == 0xFF
            ? Notation.Hex
            : null;

    private static List<Notation> ColumnsOf(Line line) =>
        [.. line.Words.Select(word => NotationOfFf(word.Text)).OfType<Notation>().Distinct()];

    /// <summary>"0000 1010" is one cell.</summary>
    private static Line JoinNibbles(Line line)
    {
        var words = new List<Word>();
        foreach (var word in line.Words)
        {
            if (words is [.., { Text.Length: 4 } last] && word.Text.Length == 4 && ByteText.IsBits(last.Text + word.Text))
            {
                words[^1] = last with { Text = last.Text + word.Text, Right = word.Right };
            }
            else
            {
                words.Add(word);
            }
        }

        return words.Count == line.Words.Count ? line : line.Keeping(words);
    }

    /// <summary>Rows run together show two addresses in a row, and each column's cells in the same order.</summary>
    private static IEnumerable<EdidRow> Unmerged(EdidRow row)
    {
        var pair = row.Lead.Zip(row.Lead.Skip(1)).FirstOrDefault(words =>
            words is ({ Length: 2 }, { Length: 2 }) && ByteText.Hex(words.First) + 1 is { } next
                && next == ByteText.Hex(words.Second));
        if (pair.First is null)
        {
            return [row];
        }

        var columns = row.Readings.Where(reading => reading.Value is not null).GroupBy(reading => reading.Notation).ToList();
        var shares = columns.TrueForAll(column => column.Count() == 1);
        EdidRow Half(string address, Func<IEnumerable<Reading>, Reading> pick) =>
            new([address], [.. columns.Select(pick)], row.Block, row.Citation) { IsHalf = true, SharesValue = shares };
        return [Half(pair.First, Enumerable.First), Half(pair.Second, Enumerable.Last)];
    }

    private static Reading ReadingOf(Word word, Notation notation) =>
        new(notation, word.Text, ByteText.Read(word.Text, notation));

    private static string[] LeadOf(IEnumerable<Word> words) =>
        [.. words.Take(LeadWords).Union(Line.CellsOf(words).Take(LeadWords - 1)).Select(word => word.Text)];

    /// <summary>With nothing to confirm it, the value is the hex number that stands where the header's FF does.</summary>
    private IEnumerable<EdidRow> HexRows(Line line)
    {
        var column = sample.Words.First(word => NotationOfFf(word.Text) is not null);
        var isLast = column == sample.Words.Last(word => word.Left < secondTable);
        foreach (var half in line.Words.GroupBy(word => word.Left < secondTable ? 0 : 1))
        {
            var values = half.Index().Skip(1)
                .Where(word => word.Item.Text.Length > 1 && ByteText.Read(word.Item.Text, Notation.Hex) is not null).ToList();
            if (values.Count > 0 && half.Take(2).Any(word => ByteText.Hex(word.Text) is not null))
            {
                var (index, word) = line.Spacing != Spacing.Loose && half.Key == 0
                    ? values.MinBy(value => Math.Abs(value.Item.Centre - column.Centre))
                    : isLast ? values[^1]
                    : values[0];
                yield return new(LeadOf(half.Take(index)), [ReadingOf(word, Notation.Hex)], half.Key, line.Citation);
            }
        }
    }

    /// <summary>A row is found by its binary cell, or by two value cells that agree.</summary>
    private IEnumerable<EdidRow> AnchoredRows(Line line)
    {
        var words = line.Words;
        var binary = Columns.IndexOf(Notation.Binary);
        var starts = words.Index().Where(word => binary >= 0 && ByteText.LooksBinary(word.Item.Text))
            .Select(word => word.Index - binary).ToList();
        if (starts.Count == 0)
        {
            starts = AgreeingCells(words);
        }

        var from = 0;
        foreach (var (block, start) in starts.Take(4).Index())
        {
            var readings = Columns.Index().Where(column => start + column.Index >= from && start + column.Index < words.Count)
                .Where(column => binary < 0 || start + binary < 0
                    || IsInColumn(line, start + column.Index, column.Item, start + binary))
                .SelectMany(column => CellAt(line, start + column.Index, column.Item, from)).ToList();
            var end = start + Columns.Count;
            var hasHex = readings.Exists(reading => reading is { Notation: Notation.Hex, Value: not null });
            if (end == words.Count - 1 && ReadingOf(words[end], Notation.Character) is { Value: not null } character)
            {
                readings.Add(character);
            }

            var lead = words.Take(start + (hasHex ? 0 : 1)).Skip(from);
            yield return new(LeadOf(lead), readings, block, line.Citation);
            from = end;
        }
    }

    /// <summary>Where a cell is missing, the next word along stands much farther from the binary cell than it would.</summary>
    private bool IsInColumn(Line line, int index, Notation notation, int binary)
    {
        double CentreOf(Notation column) => sample.Words.First(word => NotationOfFf(word.Text) == column).Centre;
        return line.Spacing == Spacing.Loose || line.Spacing != sample.Spacing
            || Math.Abs(line.Words[index].Centre - line.Words[binary].Centre) <= Math.Abs(
                CentreOf(notation) - CentreOf(Notation.Binary)) * 1.8;
    }

    /// <summary>A cell between tabs may hold the values of two rows. A word of the comment is no cell at all.</summary>
    private static IEnumerable<Reading> CellAt(Line line, int index, Notation notation, int from)
    {
        var word = line.Words[index];
        var cell = line.Words.Skip(from).Where(other => other.Cell == word.Cell).ToList();
        return line.Spacing == Spacing.Delimited ? cell.Count > 2 ? [] : cell.Select(part => ReadingOf(part, notation))
            : notation == Notation.Hex && (index == from || word.Text.Length is < 2 or > 4)
                && word.Text is not [>= '0' and <= '9'] ? []
            : [ReadingOf(word, notation)];
    }

    /// <summary>Where the value columns start, in a row with no legible binary cell.</summary>
    private List<int> AgreeingCells(IReadOnlyList<Word> words)
    {
        var starts = new List<int>();
        for (var start = words.Count - Columns.Count; start >= 1 && Columns.Count > 1; start--)
        {
            // Spreadsheets drop a binary cell's leading zeros.
            var values = Columns.Select((notation, column) => ByteText.Read(
                notation == Notation.Binary ? words[start + column].Text.PadLeft(8, '0') : words[start + column].Text, notation));
            if (values.OfType<int>().CountBy(value => value).Any(value => value.Value > 1))
            {
                starts.Insert(0, start);
                start -= Columns.Count;
            }
        }

        // A row whose cells disagree still has them where the others do: at its end.
        var last = words.Count - Columns.Count;
        var isRow = Columns.Count > 1 && last > 0 && ByteText.Hex(words[0].Text) is not null
            && Columns.Index().All(column => ByteText.Read(words[last + column.Index].Text, column.Item) is not null);
        return starts.Count == 0 && isRow ? [last] : starts;
    }
}
