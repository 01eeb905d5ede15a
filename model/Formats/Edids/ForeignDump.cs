namespace PanelCheck.Formats.Edids;

/// <summary>Bytes that stand in an input like a dump, and are no EDID.</summary>
/// <param name="Line">Counted from 1; null at the start of a binary input.</param>
/// <param name="Fill">FF or 00, where every byte is that.</param>
internal sealed record ForeignDump(int Length, int? Line, byte? Fill)
{
    public static ForeignDump Of(ReadOnlySpan<byte> bytes, int? line) =>
        new(bytes.Length, line, Blocks.IsBlank(bytes) ? bytes[0] : null);
}
