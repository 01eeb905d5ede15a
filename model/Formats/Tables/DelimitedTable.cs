using nietras.SeparatedValues;
using PanelCheck.Panels.Input;

namespace PanelCheck.Formats.Tables;

/// <summary>One row, with its cells trimmed. A cell past its end is empty.</summary>
internal sealed record TableRow(int Line, IReadOnlyList<string> Cells)
{
    public string this[int column] => column >= 0 && column < Cells.Count ? Cells[column] : "";
}

/// <summary>
/// A small table as spreadsheets and people save one. The header shows where it starts and what parts its cells.
/// </summary>
internal sealed record DelimitedTable(char Delimiter, TableRow Header, IReadOnlyList<TableRow> Rows)
{
    private const int MostTitleLines = 100;
    private const string Delimiters = "\t;,|";

    /// <summary>The lines above the header, which are taken for a title.</summary>
    public IReadOnlyList<TableRow> Above { get; private init; } = [];

    /// <summary>
    /// The table under the first line that <paramref name="isHeader"/> accepts, without its empty rows; or null.
    /// </summary>
    public static DelimitedTable? Find(string text, string file, Func<IReadOnlyList<string>, bool> isHeader)
    {
        var lines = text.TrimStart('\uFEFF').ReplaceLineEndings("\n").Split('\n', MostTitleLines + 1);
        foreach (var (index, line) in lines.Take(MostTitleLines).Index())
        {
            foreach (var delimiter in Delimiters.Where(delimiter => isHeader(line.Split(delimiter))))
            {
                var rows = ReadRows(string.Join('\n', lines[index..]), delimiter, file, index + 1);
                if (rows is [var header, .. var body] && isHeader(header.Cells))
                {
                    var above = lines[..index].Select(
                        (title, at) =>
                            new TableRow(
                                at + 1, title.Split(delimiter, StringSplitOptions.TrimEntries)));
                    return new(
                        delimiter, header with { Line = index + 1 }, body)
                    { Above = [.. above] };
                }
            }
        }

        return null;
    }

    private static List<TableRow> ReadRows(string text, char delimiter, string file, int firstLine)
    {
        using var reader = Sep.New(delimiter)
            .Reader(
                options => options with { HasHeader = false, Unescape = true, DisableColCountCheck = true, Trim = SepTrim.All })
            .FromText(WithoutStrayQuotes(text, delimiter, file, firstLine));
        var rows = new List<TableRow>();
        foreach (var row in reader)
        {
            var cells = Array.ConvertAll(row[..].ToStringsArray(), cell => cell.Trim());
            if (cells.Any(cell => cell.Length > 0))
            {
                rows.Add(new(firstLine + row.LineNumberFrom - 1, cells));
            }
        }

        return rows;
    }

    /// <summary>An inch mark typed inside a cell would open a quotation that swallows the rows below it.</summary>
    private static string WithoutStrayQuotes(string text, char delimiter, string file, int firstLine)
    {
        var letters = text.ToCharArray();
        var (opened, mayOpen) = (-1, true);
        foreach (var (at, letter) in text.Index())
        {
            if (letter != '"')
            {
                mayOpen = letter == delimiter || letter == '\n' || (mayOpen && letter == ' ');
            }
            else if (opened >= 0 || mayOpen)
            {
                (opened, mayOpen) = (opened >= 0 ? -1 : at, true);
            }
            else
            {
                letters[at] = '\u2033';
            }
        }

        return opened < 0
            ? new(letters)
            : throw new InputException(file, "a quotation mark is never closed", firstLine + text.AsSpan(0, opened).Count('\n'));
    }
}
