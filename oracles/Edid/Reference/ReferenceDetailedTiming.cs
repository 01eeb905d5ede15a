namespace PanelCheck.Oracles.Edid.Reference;

/// <summary>E-EDID 1.4, section 3.10.2.</summary>
internal static class ReferenceDetailedTiming
{
    /// <param name="name">Starts the name of each field.</param>
    public static void Decode(byte[] d, string name, ReferenceEdid edid)
    {
        var hActive = d[2] + (256 * d.Bits(4, 7, 4));
        var hBlanking = d[3] + (256 * d.Bits(4, 3, 0));
        var vActive = d[5] + (256 * d.Bits(7, 7, 4));
        var vBlanking = d[6] + (256 * d.Bits(7, 3, 0));
        var hFront = d[8] + (256 * d.Bits(11, 7, 6));
        var hSync = d[9] + (256 * d.Bits(11, 5, 4));
        var vFront = d.Bits(10, 7, 4) + (16 * d.Bits(11, 3, 2));
        var vSync = d.Bits(10, 3, 0) + (16 * d.Bits(11, 1, 0));
        int hBorder = d[15], vBorder = d[16];
        var interlaced = d.Bit(17, 7);
        edid.Timings.Add(new(
            10 * (int)d.Number(0, 2),
            hActive, hFront, hSync, hBlanking - hBorder - hFront - hSync - hBorder,
            interlaced ? 2 * vActive : vActive, vFront, vSync, vBlanking - vBorder - vFront - vSync - vBorder));

        var digital = d.Bit(17, 4);
        var separate = digital && d.Bit(17, 3);
        edid.Set($"{name} image", (d[12] + (256 * d.Bits(14, 7, 4)), d[13] + (256 * d.Bits(14, 3, 0))));
        edid.Set($"{name} borders", (hBorder, vBorder));
        edid.Set($"{name} interlaced", interlaced);
        edid.Set($"{name} stereo", d.Bits(17, 6, 5) == 0 ? 0 : (2 * d.Bits(17, 6, 5)) + d.Bits(17, 0, 0));
        edid.Set($"{name} sync", d.Bits(17, 4, 3));
        edid.Set($"{name} serrated", !separate && d.Bit(17, 2));
        edid.Set($"{name} on green only", !digital && !d.Bit(17, 1));
        edid.Set($"{name} positive syncs", (digital && d.Bit(17, 1), separate && d.Bit(17, 2)));
    }
}
