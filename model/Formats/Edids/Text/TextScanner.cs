namespace PanelCheck.Formats.Edids.Text;

/// <summary>Goes down a text once, and cuts the EDIDs out of each run of bytes that it meets.</summary>
internal static class TextScanner
{
    /// <param name="foreign">Is given every line that starts no EDID.</param>
    public static List<EdidDump> Scan(string text, ForeignRows foreign)
    {
        var lines = new TextLines(text);
        var dumps = new List<EdidDump>();
        var afterLastEdid = 0;
        for (var index = lines.After(-1); index < lines.Count; index = lines.After(index))
        {
            var runs = RunsStartingAt(lines, index);
            foreign.Read(runs.Count == 0 ? lines[index] : [], index + 1);
            foreach (var run in runs)
            {
                foreach (var (position, dump) in EdidCutter.Cut(run.Bytes.ToArray()))
                {
                    var line = run.LineOf(position);
                    dumps.Add(dump with { Line = line + 1, Connector = ConnectorNames.Above(lines, line, afterLastEdid) });
                    afterLastEdid = run.LineOf(position + dump.Bytes.Length - 1) + 1;
                }

                index = Math.Max(index, run.LastLine);
            }
        }

        return dumps;
    }

    private static List<ByteRun> RunsStartingAt(TextLines lines, int index) =>
        (RecordRows.StartingAt(lines, index) ?? TableRows.StartingAt(lines, index)) is { } run ? [run]
        : PythonBytes.StartingAt(lines, index) is { Count: > 0 } literals ? literals
        : NumberRows.StartingAt(lines, index) is { Count: > 0 } runs ? runs
        : Base64Rows.StartingAt(lines, index);
}
