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

    /// <summary>
    /// Every block that the EDID declares is its own, blank or mirrored as it may be: a host reads it. So is a real
    /// extension that the count forgets.
    /// </summary>
    private static int Length(ReadOnlySpan<byte> bytes)
    {
        var declared = Blocks.DeclaredLength(bytes);
        var countIsSound = Blocks.IsSound(bytes);
        var length = 0;
        while (length < Math.Min(bytes.Length, MostBlocks * Blocks.Size))
        {
            var rest = bytes[length..];
            var block = rest[..Math.Min(rest.Length, Blocks.Size)];
            var belongs = length == 0
                || (length < declared ? countIsSound || !IsPadding(bytes[..length], block) : IsForgotten(bytes[..length], block));
            if (!belongs || (length > 0 && EdidStart.HasIdentity(block) && block.StartsWith(EdidStart.Header) && !bytes.StartsWith(block)))
            {
                break;
            }

            if (!Blocks.IsSound(block) && Interruption(rest, length == 0 ? EdidStart.Header.Length : 1) is > 0 and var cut)
            {
                return length + cut;
            }

            length += block.Length;
        }

        return length;
    }

    /// <summary>Where the next EDID starts inside this block, because this one was cut short; or -1.</summary>
    private static int Interruption(ReadOnlySpan<byte> rest, int from)
    {
        var reach = rest[from..Math.Min(rest.Length, Blocks.Size + EdidStart.TellingLength)];
        return EdidStart.FindHeader(reach) is >= 0 and var distance && from + distance < Blocks.Size
            && Blocks.IsSound(rest[(from + distance)..])
            ? from + distance
            : -1;
    }

    private static bool IsForgotten(ReadOnlySpan<byte> edid, ReadOnlySpan<byte> block) =>
        Blocks.IsKnownExtension(block) && !IsPadding(edid, block);

    private static bool IsPadding(ReadOnlySpan<byte> edid, ReadOnlySpan<byte> block)
    {
        for (var at = 0; at < edid.Length; at += Blocks.Size)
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
        for (var at = 0; at < after.Length; at += Blocks.Size)
        {
            var block = after[at..Math.Min(after.Length, at + Blocks.Size)];
            var isMessage = !block.ContainsAnyExceptInRange((byte)'\t', (byte)'~');
            stray += isMessage || IsPadding(edid, block) ? 0 : block.Length;
        }

        return stray;
    }
}
