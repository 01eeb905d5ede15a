namespace PanelCheck.Formats.Tables;

/// <summary>Finds the cells of a table that has no known heading, unlike a <see cref="DelimitedTable"/>.</summary>
internal static class Delimited
{
    /// <summary>
    /// The delimiter that most lines have outside quotes. A tab or semicolon wins over a comma, which is then decimal.
    /// A space means runs of white space.
    /// </summary>
    public static char Detect(IEnumerable<string> lines)
    {
        var rows = lines.Where(line => !string.IsNullOrWhiteSpace(line)).ToList();
        return "\t;|,".FirstOrDefault(mark => 2 * rows.Count(row => Split(row, mark).Length > 1) > rows.Count, ' ');
    }

    /// <summary>One line's cells, trimmed and without their quotes.</summary>
    public static string[] Split(string line, char delimiter)
    {
        var (cells, start, isQuoted) = (new List<string>(), 0, false);
        for (var at = 0; at <= line.Length; at++)
        {
            isQuoted ^= at < line.Length && line[at] == '"';
            if (at == line.Length || (!isQuoted && line[at] == delimiter))
            {
                var cell = line[start..at].Trim();
                if (delimiter != ' ' || cell.Length > 0)
                {
                    cells.Add(cell is ['"', .. var inner, '"'] ? inner.Replace("\"\"", "\"").Trim() : cell);
                }

                start = at + 1;
            }
        }

        return [.. cells];
    }
}
