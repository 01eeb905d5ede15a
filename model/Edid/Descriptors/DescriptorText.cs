using System.Text;

namespace PanelCheck.Edid;

/// <summary>A string field: characters, a line feed if there is room, then spaces (E-EDID 1.4, 3.10.3.1).</summary>
public readonly ref struct DescriptorText(ReadOnlySpan<byte> bytes)
{
    public const byte Terminator = 0x0A;
    public const byte Padding = 0x20;

    /// <summary>The whole field.</summary>
    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    /// <summary>What precedes the line feed, or the 0x00 or 0xFF that some vendors write in its place.</summary>
    public ReadOnlySpan<byte> Content =>
        Bytes.IndexOfAny(Terminator, (byte)0x00, (byte)0xFF) is >= 0 and var end ? Bytes[..end] : Bytes;

    /// <summary>The content as ISO 8859-1, with any spaces and control characters that it has.</summary>
    public override string ToString() => Encoding.Latin1.GetString(Content);
}
