using System.Buffers;
using System.Runtime.InteropServices;
using PanelCheck.Edid;

namespace PanelCheck.Formats.Edids.Text;

/// <summary>
/// Gathers rows of hex that belong to no EDID. The readers follow only rows that start with a header,
/// so a read that failed would otherwise pass unseen.
/// </summary>
internal sealed class ForeignRows
{
    private const int ShortestRow = 8;

    /// <summary>More than a report could usefully list.</summary>
    private const int MostDumps = 100;

    private static readonly SearchValues<char> HexDigits =
        SearchValues.Create("0123456789abcdefABCDEF");

    private readonly List<(byte[] Bytes, int Line)> found = [];
    private readonly List<byte> bytes = [];
    private int firstLine;

    /// <summary>Takes the next line that is not blank and starts no EDID.</summary>
    public void Read(ReadOnlySpan<char> line, int number)
    {
        if (line.Trim() is "*" && bytes.Count is > 0 and < EdidBlock.Size
            && Blocks.IsBlank(CollectionsMarshal.AsSpan(bytes)))
        {
            // hexdump and od print a blank EEPROM as one row and a star.
            bytes.AddRange(Enumerable.Repeat(bytes[0], EdidBlock.Size - bytes.Count));
        }
        else if (RowIn(line) is { } row)
        {
            firstLine = bytes.Count == 0 ? number : firstLine;
            bytes.AddRange(row);
        }
        else
        {
            End();
        }
    }

    private void End()
    {
        if (bytes.Count >= EdidBlock.Size && found.Count < MostDumps)
        {
            found.Add(([.. bytes], firstLine));
        }

        bytes.Clear();
    }

    /// <summary>
    /// Gives each dump to the next EDID, or else the last. One that quotes an EDID's block is none.
    /// </summary>
    public void AddTo(List<EdidDump> dumps)
    {
        End();
        foreach (var (rows, line) in dumps.Count > 0 ? found : [])
        {
            var index = dumps.FindIndex(dump => dump.Line > line) is >= 0 and var next
                ? next
                : dumps.Count - 1;
            var isQuoted = dumps.FindLast(dump => dump.Line < line) is { } above
                && above.Bytes.Span.IndexOf(rows) >= 0;
            if (!isQuoted)
            {
                dumps[index] =
                    dumps[index] with { Neighbours = [.. dumps[index].Neighbours, ForeignDump.Of(rows, line)] };
            }
        }
    }

    public IEnumerable<ForeignDump> All()
    {
        End();
        return found.Select(dump => ForeignDump.Of(dump.Bytes, dump.Line));
    }

    /// <summary>
    /// The first run of like words of hex that makes a row, less an offset that looks like one of
    /// them.
    /// </summary>
    private static byte[]? RowIn(ReadOnlySpan<char> line)
    {
        List<byte>? row = null;
        var width = 0;
        foreach (var range in line.SplitAny(' ', ',', '\t'))
        {
            var word = line[range] is ['0', 'x' or 'X', .. var digits] ? digits : line[range];
            var isHex = word.Length is 2 or 4 or >= 4 * ShortestRow && word.Length % 2 == 0
                && !word.ContainsAnyExcept(HexDigits);
            if (word.IsEmpty)
            {
                continue;
            }

            if (!isHex || word.Length != width)
            {
                if (row?.Count >= ShortestRow)
                {
                    break;
                }

                row?.Clear();
            }

            width = isHex ? word.Length : 0;
            if (isHex)
            {
                (row ??= []).AddRange(Convert.FromHexString(word));
            }
        }

        return row?.Count >= ShortestRow
            ? [.. row.Skip(width > 4 ? 0 : row.Count % ShortestRow)]
            : null;
    }
}
