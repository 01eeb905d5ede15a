using System.Text.RegularExpressions;
using PanelCheck.Edid;
using PanelCheck.Testing;

namespace PanelCheck.Tests.Edid;

/// <summary>Decoded DisplayID values against those of the installed edid-decode.</summary>
public class DisplayIdDecodedFieldTests
{
    [FactNeeding(EdidDecode.Program)]
    public void Generated_sections_decode_alike() => Assert.All(EdidProperties.Sample(DisplayIdGen.WellFormed, 40), edid =>
    {
        var report = Regex.Replace(EdidDecode.Run(edid), @"\s+", " ");

        Assert.Empty(Figures(edid).Where(figure => !report.Contains(figure)).Select(figure => $"{figure} in {report}"));
    });

    internal static IEnumerable<string> TimingFigures(byte[] edid) => EdidInventory.Of(edid).Timings
        .Where(listed => listed.Source == TimingSource.DisplayId).Select(listed => Rates(listed.Timing));

    private static List<string> Figures(byte[] edid)
    {
        var figures = new List<string>();
        foreach (var block in edid.Chunk(EdidBlock.Size).Where(block => block[0] == (byte)ExtensionTag.DisplayId))
        {
            foreach (var data in new DisplayIdSection(block).DataBlocks)
            {
                figures.AddRange(Figures(data));
                foreach (var entry in data.Timings)
                {
                    figures.AddRange(Figures(entry));
                }
            }
        }

        return figures;
    }

    private static string[] Figures(DisplayIdTiming entry) => entry switch
    {
        // Debian's edid-decode names a type X block without decoding it.
        { Type: DisplayIdTag.TimingTypeX } => [],

        // Its floating point can round a clock down by a step where the formula gives a whole number of them.
        { Timing: { } t, Formula: { } formula } when t.RefreshHz == formula.RefreshHz => [$"{t.HActive}x{t.VActive}"],
        { Timing: { } t, Code: null, Formula: null } =>
        [
            Rates(t), $"Hfront {t.HFrontPorch} Hsync {t.HSync} Hback {t.HBackPorch} Hpol {(t.HSyncPositive ? 'P' : 'N')}",
            $"Vfront {t.VFrontPorch} Vsync {t.VSync} Vback {t.VBackPorch}",
        ],
        { Timing: { } t } => [Rates(t)],
        _ => ["a mode"],
    };

    private static string[] Figures(DisplayIdDataBlock data) => data.Tag switch
    {
        DisplayIdTag.ProductV1 or DisplayIdTag.ProductV2 when new DisplayIdProduct(data) is var p =>
            [$"Product Code: {p.ProductCode} Serial Number: {p.SerialNumber}", $": {p.Year}", $"Product ID: {p.Name.ToString()}"],
        DisplayIdTag.ParametersV1 or DisplayIdTag.ParametersV2 when new DisplayIdParameters(data) is var p =>
        [
            $"Image size: {p.ImageTenthsMm.Width / 10m:0.0} mm x {p.ImageTenthsMm.Height / 10m:0.0} mm",
            $"{p.NativePixels.Width}x{p.NativePixels.Height}", $"{p.Gamma.Value: 0.00}",
            p.IsVersion2 ? $"CIE {(p.UsesCie1976 ? 1976 : 1931)}" : $"native: {p.NativeBitsPerColor}",
        ],
        DisplayIdTag.RangeLimitsV1 when new DisplayIdRange(data) is { LineRateKhz: { } line } r =>
            [$"{line.Min}-{line.Max} kHz", $"Refresh: {r.RefreshHz.Min}-{r.RefreshHz.Max} Hz",
                $"{r.PixelClockKhz.Max / 1000m:0.000} MHz"],
        DisplayIdTag.RangeLimitsV2 when new DisplayIdRange(data) is var r =>
        [
            $"Clock: {r.PixelClockKhz.Min} kHz Maximum Pixel Clock: {r.PixelClockKhz.Max} kHz",
            $"Rate: {r.RefreshHz.Min} Hz Maximum Vertical Refresh Rate: {r.RefreshHz.Max} Hz",
        ],
        DisplayIdTag.TilingV1 or DisplayIdTag.TilingV2 when new TiledTopology(data) is var t =>
        [
            $"tiles: {t.Tiles.Across} Num vertical tiles: {t.Tiles.Down} Tile location: {t.Location.Column}, {t.Location.Row}",
            $"Tile resolution: {t.TilePixels.Width}x{t.TilePixels.Height}", $"Serial Number: {t.SerialNumber}",
        ],
        DisplayIdTag.PowerSequencing when new PowerSequencing(data) is var p =>
            [$"T1 Range: {p.T1.Min:0.0}-{p.T1.Max}.0 ms", $"T3 Range: 0.0-{p.T3Max}.0 ms", $"T4 Min: {p.T4Min}.0 ms"],
        _ => [],
    };

    private static string Rates(EdidTiming t) => $"{t.HActive}x{t.VActive}{(t.Interlaced ? "i" : "")} {t.RefreshHz:F6} Hz";
}
