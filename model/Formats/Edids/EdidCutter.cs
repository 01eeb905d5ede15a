using PanelCheck.Edid;

namespace PanelCheck.Formats.Edids;

/// <summary>Cuts the EDIDs out of a run of bytes, whichever form the bytes came in.</summary>
internal static class EdidCutter
{
    private const int MostBlocks = 256;

    public static List<(int Position, EdidDump Dump)> Cut(ReadOnlyMemory<byte> bytes)
    {
        var found = new List<(int, EdidDump)>(1);
        var position = EdidStart.Find(bytes.Span);
        while (position >= 0)
        {
            var rest = bytes.Span[position..];
            var length = Length(rest);
            var gap = EdidStart.Find(rest[length..]);
            var after = gap < 0 ? rest[length..] : rest.Slice(length, gap);
            found.Add((position, new EdidDump(bytes.Slice(position, length)) { StrayBytes = Stray(rest[..length], after) }));
            position = gap < 0 ? -1 : position + length + gap;
        }

        return found;
    }

    private static int Length(ReadOnlySpan<byte> bytes)
    {
        var declared = Blocks.DeclaredLength(bytes);
        var length = 0;
        while (length < Math.Min(bytes.Length, MostBlocks * EdidBlock.Size))
        {
            var rest = bytes[length..];
            var block = rest[..Math.Min(rest.Length, EdidBlock.Size)];
            if (length > 0 && !Continues(bytes[..length], block, isDeclared: length < declared))
            {
                break;
            }

            if (!Blocks.IsSound(block) && Interruption(rest, length == 0 ? EdidBlock.Header.Length : 1) is > 0 and var cut)
            {
                return length + cut;
            }

            length += block.Length;
        }

        return length;
    }

    /// <summary>
    /// A declared block is the EDID's own even if it is blank or mirrored, since a host reads it; unless the count itself may be
    /// damaged. So is a real extension that the count forgets.
    /// </summary>
    private static bool Continues(ReadOnlySpan<byte> edid, ReadOnlySpan<byte> block, bool isDeclared) =>
        IsPadding(edid, block) ? isDeclared && Blocks.IsSound(edid)
        : isDeclared ? !(block.StartsWith(EdidBlock.Header) && EdidStart.HasIdentity(block))
        : Blocks.IsKnownExtension(block);

    /// <summary>Where the next EDID starts inside this block, because this one was cut short; or -1.</summary>
    private static int Interruption(ReadOnlySpan<byte> rest, int from)
    {
        var reach = rest[from..Math.Min(rest.Length, EdidBlock.Size + EdidStart.TellingLength)];
        return EdidStart.FindHeader(reach) is >= 0 and var distance && from + distance < EdidBlock.Size
            && Blocks.IsSound(rest[(from + distance)..])
            ? from + distance
            : -1;
    }

    private static bool IsPadding(ReadOnlySpan<byte> edid, ReadOnlySpan<byte> block)
    {
        for (var at = 0; at < edid.Length; at += EdidBlock.Size)
        {
            if (edid[at..].StartsWith(block))
            {
                return true;
            }
        }

        return Blocks.IsBlank(block);
    }

    private static int Stray(ReadOnlySpan<byte> edid, ReadOnlySpan<byte> after)
    {
        var stray = 0;
        for (var at = 0; at < after.Length; at += EdidBlock.Size)
        {
            var block = after[at..Math.Min(after.Length, at + EdidBlock.Size)];
            var isMessage = !block.ContainsAnyExceptInRange((byte)'\t', (byte)'~');
            stray += isMessage || IsPadding(edid, block) ? 0 : block.Length;
        }

        return stray;
    }
}
