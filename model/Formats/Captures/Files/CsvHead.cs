using System.Text.RegularExpressions;
using PanelCheck.Formats.Tables;
using PanelCheck.Panels.Input;

namespace PanelCheck.Formats.Captures.Files;

/// <summary>The top of a CSV capture, taken apart: settings, the rows of names and units, and the first samples.</summary>
internal sealed partial class CsvHead
{
    private const int RowsSampled = 50;

    /// <summary>The rows above the samples, comments included.</summary>
    private readonly List<string[]> preamble;

    public CsvHead(TextSource text)
    {
        var lines = text.Head;
        Delimiter = Delimited.Detect(lines.Where(line => !IsComment(line) && !string.IsNullOrWhiteSpace(line)).TakeLast(RowsSampled));
        var rows = lines.Select((line, index) => (Line: index + 1, IsComment: IsComment(line), Cells: Delimited.Split(line, Delimiter)))
            .Where(row => Array.Exists(row.Cells, cell => cell.Length > 0))
            .ToList();
        var table = rows.FindAll(row => !row.IsComment);

        // Tektronix TBS and TDS scopes put two columns of settings and an empty one beside the samples.
        FirstColumn = table.Take(RowsSampled).Any(row => row.Cells is ["Record Length", _, _, var time, _, ..] && IsNumber(time)) ? 3 : 0;
        var first = FirstSampleRow(table.ConvertAll(row => row.Cells)) ?? throw new InputException(
            text.Name, "not a capture: it has no rows of numbers, and is no VCD, sigrok session or list of events like '20 ms VDD rise'");
        preamble = [.. rows.Where(row => FirstColumn > 0 || row.Line < table[first].Line).Select(row => row.Cells)];
        Comments = string.Join('\n', lines.Take(table[first].Line - 1));

        // sigrok's channels may be called 0, 1, 2.
        first += first + 1 < table.Count && table[first].Cells.SequenceEqual(SigrokChannels) ? 1 : 0;
        FirstLine = table[first].Line;
        Samples = [.. table.Skip(first).Take(RowsSampled).Select(row => row.Cells)];
        var above = table.Take(FirstColumn > 0 ? 0 : first).Select(row => Rejoin(row.Cells)).ToList();
        Units = above is [.., var last] && IsUnitRow(last) ? last : [];
        var names = above.SkipLast(Units.Length > 0 ? 1 : 0).LastOrDefault([]);
        Names = names.Count(name => name.Length > 0) > 1 || Samples[0].Length == 1 ? names : [];
    }

    public char Delimiter { get; }

    /// <summary>The number of the first line of samples, from 1.</summary>
    public int FirstLine { get; }

    public int FirstColumn { get; }

    public string[] Names { get; }

    public string[] Units { get; }

    public List<string[]> Samples { get; }

    /// <summary>All the text above the samples.</summary>
    public string Comments { get; }

    /// <summary>The names in sigrok's "; Channels (4/4): ..." line.</summary>
    public string[] SigrokChannels => ChannelList().Match(Comments) is { Success: true } list
        ? [.. list.Groups[1].Value.Split([',', ';', '\t', '|']).Select(name => name.Trim(' ', '"')).Where(name => name.Length > 0)]
        : [];

    /// <summary>The cells after a key in the first column.</summary>
    public string[] Setting(string key) => preamble.Find(row => row[0].Equals(key, StringComparison.OrdinalIgnoreCase))?[1..] ?? [];

    private static bool IsComment(string line) => CommentStart().IsMatch(line);

    private static bool IsNumber(string cell) => Numbers.Parse(cell) is not null;

    private static bool IsUnitRow(string[] cells) =>
        Array.Exists(cells, UnitWord().IsMatch) && Array.TrueForAll(cells, cell => cell.Length == 0 || IsNumber(cell) || UnitWord().IsMatch(cell));

    /// <summary>Two rows of numbers in a run, so that a title such as "2024" is not taken for samples.</summary>
    private int? FirstSampleRow(List<string[]> table)
    {
        bool IsSample(string[] cells) =>
            cells.Skip(FirstColumn).Where(cell => cell.Length > 0).ToList() is [_, ..] filled && filled.TrueForAll(IsNumber);

        bool Opens(int row) => IsSample(table[row])
            && (row + 1 == table.Count || IsSample(table[row + 1]) || table[row].Count(IsNumber) > 1);

        return Enumerable.Range(0, table.Count).Where(Opens).Select(row => (int?)row).FirstOrDefault();
    }

    /// <summary>Where spaces divide the columns, "Time [s]" is still one heading.</summary>
    private string[] Rejoin(string[] cells) => Delimiter != ' '
        ? cells
        : Delimited.Split(string.Join(' ', cells).Replace(" [", "[").Replace(" (", "("), ' ');

    [GeneratedRegex(@"^[\s""]*(#|%|//|; *[A-Za-z]|META )")]
    private static partial Regex CommentStart();

    [GeneratedRegex(@"^[\[(]?(seconds?|sec|[mnuµμ]?s|(milli|micro|nano)seconds|volts?|m?V( DC)?|m?A|amperes?|sequence|logic|samples)[\])]?$", RegexOptions.IgnoreCase)]
    private static partial Regex UnitWord();

    [GeneratedRegex(@"Channels \([0-9/]+\):(.*)")]
    private static partial Regex ChannelList();
}
