using PanelCheck.Edid;

namespace PanelCheck.Formats.Edids;

/// <summary>Tells where an EDID starts, even if its header is damaged or the read slipped.</summary>
internal static class EdidStart
{
    /// <summary>Enough bytes to reach the version number of a read that slipped.</summary>
    public const int TellingLength = 24;

    /// <summary>A header with less than this after it is a mention of the header, not a dump.</summary>
    private const int ShortestDump = 16;

    private const int FurthestSlip = 4;

    private static ReadOnlySpan<byte> Header => EdidBlock.Header;

    /// <summary>The position of the first EDID, or -1. One without a whole header is seen only at position 0.</summary>
    public static int Find(ReadOnlySpan<byte> bytes)
    {
        if (bytes.StartsWith(Header) && bytes.Length >= ShortestDump)
        {
            return 0;
        }

        var header = FindHeader(bytes);
        if (header is > 0 and <= FurthestSlip)
        {
            // A read that repeated its first byte has a whole header too, but loses the end of its last block.
            var edid = bytes[header..];
            var complete = Blocks.IsSound(edid) && edid.Length >= Blocks.DeclaredLength(edid);
            return !complete && bytes.Length % EdidBlock.Size == 0 && HasSlipped(bytes) ? 0 : header;
        }

        return HasDamagedHeader(bytes) || HasSlipped(bytes) ? 0 : header;
    }

    /// <summary>The first header that a version number confirms: firmware images hold the same eight bytes by chance.</summary>
    public static int FindHeader(ReadOnlySpan<byte> bytes)
    {
        for (var from = 0; bytes[from..].IndexOf(Header) is >= 0 and var distance; from += distance + 1)
        {
            var edid = bytes[(from + distance)..];
            if (HasVersion(edid, 0) || HasIdentity(edid, 1) || HasIdentity(edid, -1))
            {
                return from + distance;
            }
        }

        return -1;
    }

    /// <summary>Whether three letters and a version number stand where they should, or <paramref name="slip"/> later.</summary>
    public static bool HasIdentity(ReadOnlySpan<byte> edid, int slip = 0) =>
        HasVersion(edid, slip) && (HasLetters(edid[8..]) || HasLetters(edid[(8 + slip)..]));

    private static bool HasVersion(ReadOnlySpan<byte> edid, int slip) =>
        edid.Length >= 20 + slip && edid[(18 + slip)..] is [1, <= 4, ..];

    private static bool HasLetters(ReadOnlySpan<byte> id) =>
        id[0] >> 2 is >= 1 and <= 26 && (((id[0] & 3) << 3) | (id[1] >> 5)) is >= 1 and <= 26 && (id[1] & 31) is >= 1 and <= 26;

    private static bool HasDamagedHeader(ReadOnlySpan<byte> bytes)
    {
        if (!HasVersion(bytes, 0))
        {
            return false;
        }

        var intact = 0;
        for (var i = 0; i < Header.Length; i++)
        {
            intact += bytes[i] == Header[i] ? 1 : 0;
        }

        var restIsSound = bytes.Length >= EdidBlock.Size
            && Blocks.IsSound([.. Header, .. bytes[Header.Length..EdidBlock.Size]]);
        return HasIdentity(bytes) ? intact >= 4 || restIsSound : intact >= 7;
    }

    /// <summary>Whether the header ends early or late, because the read lost or repeated some of its bytes.</summary>
    private static bool HasSlipped(ReadOnlySpan<byte> bytes)
    {
        for (var slip = -FurthestSlip; slip <= FurthestSlip; slip++)
        {
            if (HasIdentity(bytes, slip) && bytes[..(8 + slip)].Trim((byte)0) is { Length: >= 3 } ones
                && !ones.ContainsAnyExcept((byte)0xFF))
            {
                return true;
            }
        }

        return false;
    }
}
