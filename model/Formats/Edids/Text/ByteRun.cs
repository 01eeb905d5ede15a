using System.Runtime.InteropServices;

namespace PanelCheck.Formats.Edids.Text;

/// <summary>Consecutive bytes read from text, and the lines that they came from.</summary>
internal sealed class ByteRun
{
    private readonly List<byte> bytes = [];
    private readonly List<int> rowEnds = [];
    private readonly List<int> rowLines = [];

    public int Length => bytes.Count;

    public ReadOnlySpan<byte> Bytes => CollectionsMarshal.AsSpan(bytes);

    public int LastLine => rowLines[^1];

    public void Add(int line, ReadOnlySpan<byte> row)
    {
        if (!row.IsEmpty)
        {
            bytes.AddRange(row);
            rowEnds.Add(bytes.Count);
            rowLines.Add(line);
        }
    }

    public int LineOf(int position)
    {
        var row = rowEnds.BinarySearch(position + 1);
        return rowLines[row < 0 ? ~row : row];
    }
}
