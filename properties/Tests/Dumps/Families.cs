using System.Text;

namespace PanelCheck.Tests.Dumps;

/// <summary>Writes bytes as each family of tools does. The number is the bytes in a row, for those that let it vary.</summary>
internal static class Families
{
    public static Dictionary<string, Func<byte[], int, string>> All { get; } = new()
    {
        ["hexdump -C"] = (bytes, width) =>
            Folded(bytes, width, at => $"{at:x8}", row => $"  {Hex(row, " ").PadRight(3 * width)} |{Ascii(row)}|"),
        ["hexdump"] = (bytes, width) => Folded(bytes, width, at => $"{at:x7}", row => Words(row, word => $" {word:x4}")),
        ["od"] = (bytes, width) => Folded(bytes, width, at => Octal(at, 7), row => Words(row, word => $" {Octal(word, 6)}")),
        ["od -x"] = (bytes, width) => Folded(bytes, width, at => Octal(at, 7), row => Words(row, word => $" {word:x4}")),
        ["od -tx1"] = (bytes, width) => Folded(bytes, width, at => Octal(at, 7), row => $" {Hex(row, " ")}"),
        ["xxd"] = (bytes, width) => Rows(bytes, width, (at, row) =>
            $"{at:x8}: {string.Join(' ', row.Chunk(2).Select(pair => Hex(pair))).PadRight(width * 5 / 2)} {Ascii(row)}"),
        ["xxd -p"] = (bytes, width) => Rows(bytes, width + 1, (_, row) => Hex(row)),
        ["C array"] = (bytes, width) =>
            $"unsigned char edid[{bytes.Length}] = {{\n"
            + Rows(bytes, width, (at, row) => $"\t0x{Hex(row, ", 0x")}, // {at:x2}") + "};\n",
        ["one line"] = (bytes, _) => Hex(bytes, " ") + "\n",
        ["i2cdump"] = (bytes, _) => "     0  1  2  3  4  5  6  7  8  9  a  b  c  d  e  f    0123456789abcdef\n"
            + Rows(bytes, 16, (at, row) => $"{at:x2}: {Hex(row, " "),-47}    {Ascii(row)}"),
        ["Phoenix"] = (bytes, _) => Blocks(bytes, (_, block) =>
            $"EDID BYTES:\n0x   {Hex([.. Enumerable.Range(0, 16).Select(i => (byte)i)], " ")}\n    ------\n"
            + Rows(block, 16, (at, row) => $"{at:X2} | {Hex(row, " ").ToUpperInvariant()}")),
        ["edid-decode"] = (bytes, _) =>
            "edid-decode (hex):\n\n"
            + Blocks(bytes, (_, block) => Rows(block, 16, (_, row) => Hex(row, " ")) + "\n") + "-----\n\nBlock 0\n",
        ["dmesg"] = (bytes, width) =>
            "[    9.999990] i915 0000:00:02.0: [drm] eDP-1: EDID is invalid:\n" + Rows(bytes, width, (at, row) =>
            $"[{9.999995m + (at / 1e6m),12}] \t[{at / 128:x2}] {(at < 128 ? "GOOD" : "BAD ")} {Hex(row, " ")}"),
        ["Xorg"] = (bytes, width) => Rows(bytes, width, (_, row) => $"[     6.614] (II) modeset(0): \t{Hex(row)}")
            + "[     6.614] (II) modeset(0): Printing probed modes for output eDP-1\n",
        ["NVIDIA"] = (bytes, width) => Rows(bytes, width, (_, row) => $"(--) NVIDIA(0):   {Hex(row, " ")}") + "(--) NVIDIA(0):\n",
        ["xrandr"] = (bytes, width) => $"\tEDID: \n{Rows(bytes, width, (_, row) => $"\t\t{Hex(row)}")}\tCRTC: 00\n",
        ["modetest"] = (bytes, width) => $"\t\tvalue:\n{Rows(bytes, width, (_, row) => $"\t\t\t{Hex(row)}")}\t2 DPMS:\n",
        ["device tree"] = (bytes, width) => $"edid = [{Rows(bytes, width, (at, row) => $"{Hex(row, " ")} /* 0x{at:x} */")}];\n",
        ["device tree cells"] = (bytes, _) =>
            $"edid = <{string.Join(' ', bytes.Chunk(4).Select(cell => $"0x{Convert.ToUInt32(Hex(cell), 16):x2}"))}>;\n",
        ["inf"] = (bytes, width) => Blocks(bytes, (index, block) => $"HKR,EDID_OVERRIDE,\"{index}\",0x01,"
            + string.Join(",\\\n", block.Chunk(width + 1).Select(row => $"0x{Hex(row, ",0x")}")) + "\n"),
        ["reg export"] = (bytes, width) =>
            $"\"EDID\"=hex:{string.Join(",\\\r\n  ", bytes.Chunk(width + 1).Select(row => Hex(row, ",")))}\r\n",
        ["reg query"] = (bytes, _) =>
            $"    EDID    REG_BINARY    {Convert.ToHexString(bytes)}\n\nEnd of search: 1 match(es) found.\n",
        ["BitConverter"] = (bytes, _) => BitConverter.ToString(bytes) + "\r\n",
        ["decimal lines"] = (bytes, _) => string.Concat(bytes.Select(value => $"{value}\r\n")) + "PS C:\\>\r\n",
        ["ioreg"] = (bytes, _) => $"  | |   \"IODisplayEDID\" = <{Hex(bytes)}>\n  | |   \"DisplayVendorID\" = 1711\n",
        ["Quantum Data"] = (bytes, _) =>
            Blocks(bytes, (index, block) => $"  <BLOCK{index}>{Convert.ToHexString(block)}</BLOCK{index}>\n") + "</DATA>\n",
        ["base64"] = (bytes, width) =>
            string.Concat(Convert.ToBase64String(bytes).Chunk(width + 12).Select(row => $"{new string(row)}\n")),
        ["plist"] = (bytes, _) =>
            $"<data>\n{string.Concat(Convert.ToBase64String(bytes).Chunk(68).Select(row => $"\t{new string(row)}\n"))}</data>\n",
        ["Intel HEX"] = (bytes, width) =>
            Rows(bytes, width, (at, row) => Record([(byte)row.Length, (byte)(at >> 8), (byte)at, 0, .. row]))
            + ":00000001FF\n",
        ["datasheet table"] = (bytes, _) => "Address\tFUNCTION\tValue\tValue\tValue\n" + Rows(bytes, 1, (at, row) =>
            $"{at:X2}\t{(at % 3 == 0 ? "0A, 32-bit" : "")}\t{row[0]:X2}\t{row[0]:B8}\t{row[0]}"),
        ["Python"] = (bytes, width) => Rows(bytes, 4 * width, (_, row) => $"b'{string.Concat(row.Select(Escaped))}'") + ">>>\n",
    };

    public static string Hex(byte[] row, string separator = "") => string.Join(separator, row.Select(value => $"{value:x2}"));

    public static string Rows(byte[] bytes, int width, Func<int, byte[], string> write) =>
        string.Concat(bytes.Chunk(width).Select((row, index) => write(index * width, row) + "\n"));

    private static string Blocks(byte[] bytes, Func<int, byte[], string> write) =>
        string.Concat(bytes.Chunk(128).Select((block, index) => write(index, block)));

    private static string Folded(byte[] bytes, int width, Func<int, string> offset, Func<byte[], string> write)
    {
        var rows = bytes.Chunk(width).ToList();
        var text = new StringBuilder();
        for (var i = 0; i < rows.Count; i++)
        {
            text.Append(!Repeats(i) ? $"{offset(i * width)}{write(rows[i])}\n" : Repeats(i - 1) ? "" : "*\n");
        }

        return $"{text}{offset(bytes.Length)}\n";

        bool Repeats(int i) => i > 0 && rows[i].SequenceEqual(rows[i - 1]);
    }

    private static string Words(byte[] row, Func<int, string> write) =>
        string.Concat(row.Chunk(2).Select(pair => write(pair[0] | (pair[1] << 8))));

    private static string Octal(int value, int digits) => Convert.ToString(value, 8).PadLeft(digits, '0');

    private static string Ascii(byte[] row) => string.Concat(row.Select(value => value is >= 32 and < 127 ? (char)value : '.'));

    private static string Record(byte[] fields) => $":{Convert.ToHexString(fields)}{(byte)-fields.Sum(value => value):X2}";

    private static string Escaped(byte value) => (char)value switch
    {
        '\n' => @"\n",
        '\'' or '\\' => $"\\{(char)value}",
        >= ' ' and <= '~' => $"{(char)value}",
        _ => $"\\x{value:x2}",
    };
}
