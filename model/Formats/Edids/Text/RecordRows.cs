using System.Buffers;

namespace PanelCheck.Formats.Edids.Text;

/// <summary>Reads the files of EEPROM programmers: Intel HEX and Motorola S-records.</summary>
internal static class RecordRows
{
    /// <summary>The data of the records from this line on, for as long as their addresses follow one another.</summary>
    public static ByteRun? StartingAt(TextLines lines, int index)
    {
        ByteRun? run = null;
        for (var expected = 0; Parse(lines[index].Trim()) is var (address, data); index = lines.After(index))
        {
            if (data.Length > 0)
            {
                if (run is not null && address != expected)
                {
                    break;
                }

                (run ??= new()).Add(index, data);
                expected = (address + data.Length) & 0xFFFF;
            }
            else if (run is null)
            {
                break;
            }
        }

        return run;
    }

    /// <summary>The low 16 bits of a record's address, and its data. The EDID's checksums make the record's needless.</summary>
    private static (int Address, byte[] Data)? Parse(ReadOnlySpan<char> line)
    {
        if (line is [':', .. var intel]
            && Bytes(intel) is [var count, var high, var low, var type, .. var data, _] && count == data.Length)
        {
            return ((high << 8) | low, type == 0 ? data : []);
        }

        if (line is ['S' or 's', >= '1' and <= '3' and var kind, .. var motorola]
            && Bytes(motorola) is [var length, .. var body, _]
            && length == body.Length + 1 && kind - '0' + 1 is var addressLength && body.Length >= addressLength)
        {
            return ((body[addressLength - 2] << 8) | body[addressLength - 1], body[addressLength..]);
        }

        return null;
    }

    private static byte[] Bytes(ReadOnlySpan<char> digits)
    {
        var bytes = new byte[digits.Length / 2];
        return Convert.FromHexString(digits, bytes, out _, out _) == OperationStatus.Done ? bytes : [];
    }
}
