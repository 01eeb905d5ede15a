using PanelCheck.Panels;

namespace PanelCheck.Formats.Exports;

/// <summary>Writes an EDID as text.</summary>
public static class EdidExport
{
    public static string Hex(ReadOnlySpan<byte> edid) =>
        Rows(edid, 16, row => string.Join(' ', row.Select(cell => $"{cell:x2}")));

    public static string CArray(PanelModel panel, ReadOnlySpan<byte> edid) =>
        $"/* {panel.Label()}: the EDID that its datasheet prints. */\n"
        + $"static const unsigned char {panel.Identifier()}_edid[{edid.Length}] = {{\n"
        + Rows(edid, 8, row => $"\t{string.Join(' ', row.Select(cell => $"0x{cell:x2},"))}")
        + "};\n";

    private static string Rows(ReadOnlySpan<byte> edid, int width, Func<byte[], string> write) =>
        string.Concat(edid.ToArray().Chunk(width).Select(row => $"{write(row)}\n"));
}
