using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>DisplayID's tiled topology.</summary>
internal static class TilingRules
{
    public static readonly Rule Rule = new(
        "displayid-tiling", Severity.Warning,
        "A tile lies in its grid, has a serial number, and gives bezels only with their flag.",
        "Hosts join tiles by their shared identity, so two displays without serial numbers can be taken for one.",
        "DisplayID 1.3, 4.14; DisplayID 2.0, 4.7");

    public static readonly FaultKind NoMultiplier = FaultKind.InBlock(
        Rule, _ => "The tile is said to give its bezels, but their multiplier is 0.");

    public static readonly FaultKind StrayMultiplier = FaultKind.InBlock(
        Rule, at => new("The tile is said to give no bezels, but has a multiplier for them.", "0", $"{at.Bytes[0]}"));

    public static readonly FaultKind NoSerial = FaultKind.InBlock(Rule, _ => "The tiled display's serial number is 0.");

    public static readonly FaultKind OutsideGrid = FaultKind.Advice(
        Rule,
        at => $"Column {at.Actual >> 16}, row {at.Actual & 0xFFFF}, counted from 0, is outside the grid of "
            + $"{ParameterRules.Unpack(at.Expected)} tiles.",
        Severity.Warning);

    public static void Check(ref EdidScan scan, DisplayIdDataBlock data)
    {
        var tiling = new TiledTopology(data);
        if (tiling.Location.Column >= tiling.Tiles.Across || tiling.Location.Row >= tiling.Tiles.Down)
        {
            scan.Add(
                OutsideGrid, data.PayloadOffset + 1, 3, ParameterRules.Pack(tiling.Location), ParameterRules.Pack(tiling.Tiles));
        }

        if (tiling.HasBezels == (tiling.BezelMultiplier == 0))
        {
            scan.Add(tiling.HasBezels ? NoMultiplier : StrayMultiplier, data.PayloadOffset + TiledTopology.MultiplierIndex);
        }

        if (tiling.SerialNumber == 0)
        {
            scan.Add(NoSerial, data.PayloadOffset + TiledTopology.SerialIndex, 4);
        }
    }
}
