namespace PanelCheck.Fuzzing;

/// <summary>Fills the limited room in an extension block.</summary>
internal static class BlockSpace
{
    /// <summary>The parts in their order, without each that no longer fits.</summary>
    public static byte[][] Fitting(IEnumerable<byte[]> parts, int room)
    {
        List<byte[]> kept = [];
        foreach (var part in parts)
        {
            if (part.Length <= room)
            {
                kept.Add(part);
                room -= part.Length;
            }
        }

        return [.. kept];
    }

    public static byte[] Joined(IEnumerable<byte[]> parts) => [.. parts.SelectMany(part => part)];
}
