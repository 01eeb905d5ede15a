using PanelCheck.Edid;
using PanelCheck.Formats.Edids.Text;
using PanelCheck.Panels.Input;

namespace PanelCheck.Formats.Edids;

/// <summary>Finds the EDIDs in a binary, a hex dump, a log or source code, by content alone.</summary>
public static class EdidDumps
{
    public const int MaxInputBytes = 32 << 20;

    /// <exception cref="InputException">The file cannot be read, is too large or holds no EDID.</exception>
    public static IReadOnlyList<EdidDump> Read(string path) => Read(InputFile.ReadBytes(path, MaxInputBytes), path);

    /// <inheritdoc cref="Read(string)"/>
    public static IReadOnlyList<EdidDump> Read(Stream stream, string name) =>
        Read(InputFile.ReadBytes(stream, name, MaxInputBytes), name);

    /// <inheritdoc cref="Read(string)"/>
    public static IReadOnlyList<EdidDump> Read(ReadOnlyMemory<byte> content, string name) =>
        Find(content) is { Count: > 0 } dumps ? dumps : throw new InputException(name, WhyNone(content.Span));

    /// <summary>The EDIDs in the order in which they appear, or none. One that is merely repeated is given once.</summary>
    public static IReadOnlyList<EdidDump> Find(ReadOnlyMemory<byte> content)
    {
        var dumps = EdidCutter.Cut(content).ConvertAll(found => found.Dump with { Offset = found.Position });
        if (dumps is [{ Offset: >= EdidBlock.Size and var start } first, ..])
        {
            dumps[0] = first with { Neighbours = [ForeignDump.Of(content.Span[..start], null)] };
        }

        var foreign = new ForeignRows();
        dumps = dumps.Count > 0
            ? dumps
            : TextScanner.Scan(TextDecoding.Decode(content.Span), foreign);
        dumps = dumps.Count > 1 ? WithoutRepeats(dumps) : dumps;
        foreign.AddTo(dumps);
        return dumps;
    }

    /// <summary>A log prints an EDID at every probe, and a decoder's report may quote its first block again.</summary>
    private static List<EdidDump> WithoutRepeats(List<EdidDump> dumps)
    {
        var seen = new HashSet<(string Hex, string? Connector)>();
        var distinct = new List<EdidDump>();
        foreach (var dump in dumps)
        {
            var hex = Convert.ToHexString(dump.Bytes.Span);
            if (seen.Add((hex, dump.Connector)))
            {
                distinct.Add(dump);
                seen.Add((hex, null));
                seen.Add((hex[..Math.Min(hex.Length, 2 * EdidBlock.Size)], null));
            }
        }

        return distinct;
    }

    private static ForeignDump? BlankRowsIn(ReadOnlySpan<byte> content)
    {
        var foreign = new ForeignRows();
        TextScanner.Scan(TextDecoding.Decode(content), foreign);
        return foreign.All().FirstOrDefault(dump => dump.Fill is not null);
    }

    private static string WhyNone(ReadOnlySpan<byte> content) => content switch
    {
        [] => "empty, so it holds no EDID",
        [0x00 or 0xFF, ..] when Blocks.IsBlank(content) =>
            $"no EDID: every byte is {content[0]:X2}, as from a blank EEPROM or a display that did not answer",
        [0x1F, 0x8B, ..] or [0x50, 0x4B, 3, 4, ..] or [0xFD, 0x37, 0x7A, 0x58, ..] => "compressed; unpack it first",
        _ when content.StartsWith("%PDF-"u8) => "this is a PDF; 'panelcheck lint' reads the EDID in a datasheet",
        _ when content.StartsWith(EdidBlock.Header) => $"truncated: the EDID ends after {content.Length} bytes",
        _ when content.Length % EdidBlock.Size == 0 && Blocks.IsKnownExtension(content) =>
            "no EDID: it starts with an extension block, and the base block is missing",
        _ when BlankRowsIn(content) is { } blank =>
            $"no EDID: the dump at line {blank.Line} is all {blank.Fill:X2}, as from a blank "
            + "EEPROM or a display that did not answer",
        _ => "no EDID found: the header 00 FF FF FF FF FF FF 00 does not start one, in binary, hex, decimal, octal or base64",
    };
}
