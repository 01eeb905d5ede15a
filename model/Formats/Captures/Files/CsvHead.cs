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
        var content = lines.Where(line => !IsComment(line) && !string.IsNullOrWhiteSpace(line));
        Delimiter = Delimited.Detect(content.TakeLast(RowsSampled));
        var rows = lines
            .Select((line, index) => (Line: index + 1, IsComment: IsComment(line), Cells: Delimited.Split(line, Delimiter)))
            .Where(row => Array.Exists(row.Cells, cell => cell.Length > 0))
            .ToList();
        var table = rows.FindAll(row => !row.IsComment);
        var cells = table.ConvertAll(row => row.Cells);
        SideBlocks = [.. cells.Take(RowsSampled).SelectMany(SideBlocksIn).Distinct()];
        var first = FirstSampleRow(cells) ?? throw new InputException(
            text.Name,
            "not a capture: it has no rows of numbers, and is no VCD, sigrok session or list of events like '20 ms VDD rise'");
        preamble = [.. rows.Where(row => SideBlocks.Length > 0 || row.Line < table[first].Line).Select(row => row.Cells)];
        Comments = string.Join('\n', lines.Take(table[first].Line - 1));

        // sigrok's channels may be called 0, 1, 2.
        first += first + 1 < table.Count && cells[first].SequenceEqual(SigrokChannels) ? 1 : 0;

        // What follows a heading is units, or else a damaged sample, which reading will point out.
        var followsHeading = first >= 2 && IsTimeName(cells[first - 2][0]) && !IsTimeName(cells[first - 1][0]);
        var hasUnits = first >= 1 && (IsUnitRow(cells[first - 1]) || (followsHeading && UnitWord().IsMatch(cells[first - 1][0])));
        first -= followsHeading && !hasUnits && Array.Exists(cells[first - 1], IsNumber) ? 1 : 0;
        FirstLine = table[first].Line;
        Samples = [.. cells.Skip(first).Take(RowsSampled)];
        Units = hasUnits ? cells[first - 1] : [];
        var names = Rejoin(cells.ElementAtOrDefault(first - (hasUnits ? 2 : 1)) ?? []);
        Names = names.Count(name => name.Length > 0) > 1 || Samples[0].Length == 1 ? names : [];
    }

    public char Delimiter { get; }

    /// <summary>The number of the first line of samples, from 1.</summary>
    public int FirstLine { get; }

    /// <summary>Where each block of a Tektronix TBS or TDS file starts: setting, value, unit, time, sample.</summary>
    public int[] SideBlocks { get; }

    public string[] Names { get; }

    public string[] Units { get; }

    public List<string[]> Samples { get; }

    /// <summary>All the text above the samples.</summary>
    public string Comments { get; }

    /// <summary>The names in sigrok's "; Channels (4/4): ..." line.</summary>
    public string[] SigrokChannels => ChannelList().Match(Comments) is { Success: true } list
        ? [.. list.Groups[1].Value.Split([',', ';', '\t', '|']).Select(name => name.Trim(' ', '"'))
            .Where(name => name.Length > 0)]
        : [];

    /// <summary>A spreadsheet's "#REF!" is a damaged cell, not a comment.</summary>
    public static bool IsComment(string line) => CommentStart().IsMatch(line);

    public static bool IsTimeName(string name) => TimeName().IsMatch(name);

    /// <summary>A cell of the row that has a key in its first column.</summary>
    public string? Setting(string key, int column) =>
        preamble.Find(row => row[0].Equals(key, StringComparison.OrdinalIgnoreCase))?.ElementAtOrDefault(column) is [_, ..] value
            ? value
            : null;

    private static bool IsNumber(string cell) => Numbers.Parse(cell) is not null;

    private static bool IsUnitRow(string[] cells) =>
        Array.Exists(cells, UnitWord().IsMatch)
        && Array.TrueForAll(cells, cell => cell.Length == 0 || IsNumber(cell) || UnitWord().IsMatch(cell));

    private static IEnumerable<int> SideBlocksIn(string[] row) => Enumerable.Range(0, Math.Max(0, row.Length - 4)).Where(column =>
        row[column].Equals("Record Length", StringComparison.OrdinalIgnoreCase) && !IsNumber(row[column + 2])
        && IsNumber(row[column + 3]));

    /// <summary>The first row with numbers wherever the last rows have them. A title such as "2024" is not one.</summary>
    private int? FirstSampleRow(List<string[]> table)
    {
        var numeric = table.TakeLast(RowsSampled).SelectMany(row => row.Index()).Where(cell => IsNumber(cell.Item))
            .Select(cell => cell.Index).Except(SideBlocks.Select(block => block + 1)).ToHashSet();
        bool IsSample(string[] cells) =>
            cells.Where((cell, column) => cell.Length > 0 && numeric.Contains(column)).ToList() is [_, ..] filled
            && filled.TrueForAll(IsNumber) && (IsNumber(cells[0]) || SideBlocks.Length > 0 || filled.Count == numeric.Count);

        bool Opens(int row) =>
            IsSample(table[row]) && (row + 1 == table.Count || IsSample(table[row + 1]) || table[row].Count(IsNumber) > 1);

        return Enumerable.Range(0, table.Count).Where(Opens).Select(row => (int?)row).FirstOrDefault();
    }

    /// <summary>Where spaces divide the columns, "Time [s]" is still one heading.</summary>
    private string[] Rejoin(string[] cells) => Delimiter != ' '
        ? cells
        : Delimited.Split(string.Join(' ', cells).Replace(" [", "[").Replace(" (", "("), ' ');

    [GeneratedRegex(@"^[\s""]*(#(?![A-Z/0]+[!?]|N/A)|%|//|; *[A-Za-z]|META )")]
    private static partial Regex CommentStart();

    [GeneratedRegex(
        @"^(time(stamp|s)?|t|x|x-axis|seconds?|zeit|temps)([ _/]?[\[(]?([mnuµμ]?s|sec|seconds)[\])]?)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex TimeName();

    [GeneratedRegex(
        @"^[\[(]?(seconds?|sec|[mnuµμ]?s|(milli|micro|nano)seconds|volts?|value|m?V( DC)?|m?A|sequence|logic|samples)[\])]?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex UnitWord();

    [GeneratedRegex(@"Channels \([0-9/]+\):(.*)", RegexOptions.IgnoreCase)]
    private static partial Regex ChannelList();
}
