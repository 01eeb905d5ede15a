namespace PanelCheck.Formats.Edids;

/// <summary>One EDID found in an input: its bytes as they were read, damaged or not, without padding.</summary>
public sealed record EdidDump(ReadOnlyMemory<byte> Bytes)
{
    /// <summary>The connector or device that the input names for it, such as <c>eDP-1</c>.</summary>
    public string? Connector { get; init; }

    /// <summary>The line on which it starts, counted from 1; null in a binary input.</summary>
    public int? Line { get; init; }

    /// <summary>Where it starts in a binary input; null in text.</summary>
    public int? Offset { get; init; }

    /// <summary>How many bytes follow it that are neither part of an EDID nor padding.</summary>
    public int StrayBytes { get; init; }

    /// <summary>The dumps beside it in the input that hold no EDID.</summary>
    internal IReadOnlyList<ForeignDump> Neighbours { get; init; } = [];

    /// <summary>The length that the EDID gives itself, by its extension count or the HDMI Forum override of it.</summary>
    public int DeclaredLength => Blocks.DeclaredLength(Bytes.Span);

    public bool IsTruncated => Bytes.Length < DeclaredLength;
}
