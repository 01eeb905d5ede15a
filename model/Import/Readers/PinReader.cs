using System.Globalization;
using System.Text.RegularExpressions;
using PanelCheck.Import.Edids;
using PanelCheck.Import.Layout;
using PanelCheck.Import.Vocabulary;
using PanelCheck.Panels;

namespace PanelCheck.Import.Readers;

/// <summary>Reads the pin table of the signal connector: the longest run of rows that count up from 1.</summary>
internal static partial class PinReader
{
    private const int FewestPins = 6;
    private const int LongestGap = 14;
    private const int MostSkipped = 3;
    private const int MostPins = 200;
    private const int MostTables = 60;

    private static readonly Cue Header = "pin|no|terminal symbol|signal|name|description|function";

    public static void Read(Draft draft)
    {
        var lines = draft.Sheet.Lines.Where(line => line.Topic is not (Topic.Margin or Topic.Revisions or Topic.Edid)).ToList();
        var tables = lines.Index().Where(line => Heads(line.Item)).Take(MostTables)
            .Select(header => ReadTable(header.Item, lines.Skip(header.Index + 1), draft.Sheet.IsExact))
            .Where(pins => pins.Count >= FewestPins && pins.Count(pin => pin.Role != PinRole.Unknown) * 3 > pins.Count);
        var table = tables.MaxBy(pins => pins.Count) ?? [];
        foreach (var pin in table.Where(pin => pin.Name == Pin.Illegible))
        {
            draft.Note(NoteKind.Missing, $"The row of pin {pin.Number} could not be read.", pin.Citation);
        }

        if (table.Count > 0)
        {
            var nearby = draft.Sheet.About(Topic.Pins, Topic.General).ToList();
            draft.Panel = draft.Panel with
            {
                Connector = new(table)
                {
                    Citation = table[0].Citation,
                    PinCount = CountOf(draft, table[^1].Number),
                    Part = Prose.Find(nearby, Part())?.Match.Groups["part"].Value,
                    Mate = Prose.Find(nearby, Mate())?.Match.Groups["part"].Value,
                },
            };
        }
    }

    /// <summary>A section's heading stands in for a header that is damaged.</summary>
    private static bool Heads(Line line) =>
        line is { IsHeading: true, Topic: Topic.Pins } || (line.Words.Count < 14 && new Label(line.Text).Has(Header));

    /// <summary>
    /// The count that the text states. A table that stops short of a usual count may only have been read in part.
    /// </summary>
    private static int? CountOf(Draft draft, int last)
    {
        var stated = Prose.FindAll(draft.Sheet.Lines, StatedCount()).Select(found => Number(found.Match.Groups[1])).Distinct()
            .ToList();
        if (stated is [var count] && count > last && last is not (20 or 30 or 40))
        {
            draft.Note(NoteKind.Missing, $"The connector has {count} pins, but its table could be read only to pin {last}.");
            return null;
        }

        return stated.Contains(last) ? last : stated is [var only] ? only : null;
    }

    private static List<Pin> ReadTable(Line header, IEnumerable<Line> below, bool isExact)
    {
        var lines = below.TakeWhile(line => !line.IsHeading).Take(MostPins * 3).ToList();

        // A header that repeats itself heads two halves side by side.
        var repeat = header.Words.Skip(2).Where(word => word.Text == header.Words[0].Text).ToList();
        if (repeat is not [var second, ..])
        {
            return CountUp(lines, isExact);
        }

        // Without positions, the right half starts at a pin number that is as far ahead of the left's as in most rows.
        var ahead = lines.SelectMany(line => line.Words.Skip(2).Select(word => Lead(line, word)))
            .Where(lead => lead >= FewestPins).CountBy(lead => lead ?? 0).OrderByDescending(lead => lead.Value).FirstOrDefault();
        var edge = second.Left - (second.Right - second.Left);
        int LeftWords(Line line) => line.Words.TakeWhile((word, place) => line.Spacing == Spacing.Loose
            ? place < 2 || ahead.Key == 0 || Lead(line, word) != ahead.Key
            : word.Left < edge).Count();
        var (left, right) = (Half(line => line.Words.Take(LeftWords(line))), Half(line => line.Words.Skip(LeftWords(line))));
        var byRows = left.Concat(right).OrderBy(line => line.Y).ToList();
        var lastLeft = left.FindLastIndex(
            line => RowStart().IsMatch(line.Text) && (line.Spacing == Spacing.Loose ? line.Words : line.Cells).Count > 2);
        List<Line> byColumns = [.. left.Take(lastLeft + 1), .. right];
        return new[] { CountUp(byColumns, isExact), CountUp(byRows, isExact) }
            .MaxBy(pins => pins.Count(pin => pin.Name != Pin.Illegible))!;

        List<Line> Half(Func<Line, IEnumerable<Word>> words) =>
            [.. lines.Select(line => line.Keeping(words(line))).Where(line => line.Words.Count > 0)];
        static int? Lead(Line line, Word word) => ByteText.Decimal(word.Text) - ByteText.Decimal(line.Words[0].Text);
    }

    private static List<Pin> CountUp(List<Line> lines, bool isExact)
    {
        var pins = new List<Pin>();
        var lastRow = -1;
        for (var index = 0; index < lines.Count && index - lastRow <= LongestGap; index++)
        {
            var (match, last) = (RowStart().Match(lines[index].Text), pins.Count == 0 ? 0 : pins[^1].Number);
            var (first, end) = match.Success
                ? (Number(match.Groups["first"]),
                    Number(match.Groups["last"].Success ? match.Groups["last"] : match.Groups["first"]))
                : (0, 0);
            if (first == 1 && last > 1 && index + 1 < lines.Count && lines[index + 1].Words[0].Text == "2")
            {
                // Another connector's table.
                break;
            }

            var isAdjacent = index == lastRow + 1 && last > 0;
            if (first < last + (isAdjacent && isExact ? 0 : 1) || first > last + 1 + MostSkipped || end < first || end > MostPins
                || RowOf(lines, index, match.Value.Trim().Split(' ').Length) is not { } pin)
            {
                continue;
            }

            // A number that is skipped between neighbouring lines of a true copy is the datasheet's own doing.
            var skipped = isAdjacent && isExact ? [] : Enumerable.Range(last + 1, first - last - 1);
            pins.AddRange(skipped.Select(number => new Pin(number, Pin.Illegible) { Citation = pin.Citation }));
            pins.AddRange(Enumerable.Range(first, end - first + 1).Select(number => pin with { Number = number }));
            lastRow = index;
        }

        return pins.Count > MostPins ? [] : pins;
    }

    private static Pin? RowOf(List<Line> lines, int index, int numberWords)
    {
        var line = lines[index];
        var cells = Line.CellsOf(line.Words.Skip(numberWords));
        bool IsLoose(int other) => other >= 0 && other < lines.Count && !RowStart().IsMatch(lines[other].Text);

        // The number may sit a little above the rest of its row.
        if (line.Spacing == Spacing.Measured && IsLoose(index + 1) && lines[index + 1].Cells is [var next, _, ..] below
            && (cells.Count == 0 || cells[0].Left > below[1].Right) && next.Left > line.Words[0].Right)
        {
            cells = [.. below];
        }

        var columns = cells.Where((cell, column) => column == 0 || !Direction().IsMatch(cell.Text)).ToList();
        if (columns is not [var name, ..] || !name.Text.Any(char.IsLetter))
        {
            return null;
        }

        var (symbol, description) = columns.Count > 1 ? (name.Text, columns[1].Text) : Split(name.Text, line.Spacing);
        if (description is null && line.Spacing == Spacing.Measured && IsLoose(index - 1) && IsLoose(index + 1))
        {
            description = string.Join(' ', new[] { lines[index - 1], lines[index + 1] }
                .Where(near => near.Cells[0].Left > name.Right).Select(near => near.Cells[0].Text));
        }

        return new(0, LetterForZero().Replace(symbol, "0"), string.IsNullOrEmpty(description) ? null : description)
        {
            Citation = line.Citation,
        };
    }

    /// <summary>Parts a name from its description where only a space stands between them.</summary>
    private static (string, string?) Split(string text, Spacing spacing) =>
        (spacing == Spacing.Loose || text.Count(letter => letter == ' ') > 2) && spacing != Spacing.Delimited
        && NameThenWords().Match(text) is { Success: true } match
            ? (match.Groups["name"].Value, match.Groups["words"].Value)
            : (text, null);

    private static int Number(Group digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(?<first>[0-9]{1,3})( ?[-~] ?(?<last>[0-9]{1,3}))?( |$)")]
    private static partial Regex RowStart();

    [GeneratedRegex(@"^(?<name>((LCD|BL|LED|H|V) )?\S+( (DIM|EN)\b)?) (?<words>.+)$")]
    private static partial Regex NameThenWords();

    [GeneratedRegex("^(I|O|P|G|I/O|IN|OUT|Input|Output|-+)$", RegexOptions.IgnoreCase)]
    private static partial Regex Direction();

    [GeneratedRegex("(?<=Lane)O(?=_)")]
    private static partial Regex LetterForZero();

    [GeneratedRegex(@"\b(?:LCD|an?|and|with) ([1-9][0-9])[ -]?pins?\b", RegexOptions.IgnoreCase)]
    private static partial Regex StatedCount();

    private const string PartNumber = @"(?<part>([A-Z][A-Za-z-]+,? )?[A-Z0-9-]*[0-9]{3}[A-Z0-9-]{3,})";

    [GeneratedRegex($@"(?i:^(type ?/ ?part number|connector (part no|model number))|\bLCD ?:)[ .:]*{PartNumber}")]
    private static partial Regex Part();

    [GeneratedRegex($@"(?i:\b(mating( housing ?/ ?part number)?|user.s connector part no))[ .:]*{PartNumber}")]
    private static partial Regex Mate();
}
