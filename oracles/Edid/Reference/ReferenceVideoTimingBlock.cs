namespace PanelCheck.Oracles.Edid.Reference;

/// <summary>VTB-EXT: byte 2 counts the 18-byte timings, which start at byte 5.</summary>
internal static class ReferenceVideoTimingBlock
{
    public static void Decode(byte[] block, int index, ReferenceEdid edid)
    {
        foreach (var (slot, timing) in block[5..127].Chunk(18).Where(bytes => bytes.Length == 18).Take(block[2]).Index())
        {
            ReferenceDetailedTiming.Decode(timing, $"block {index} timing {slot}", edid);
        }
    }
}
