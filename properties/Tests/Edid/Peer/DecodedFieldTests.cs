using System.Text.RegularExpressions;
using PanelCheck.Edid;
using PanelCheck.Testing;

namespace PanelCheck.Tests.Edid;

/// <summary>
/// Decoded values against those of the installed edid-decode, whose verdicts may be older than the saved reports.
/// </summary>
public partial class DecodedFieldTests
{
    [FactNeeding(EdidDecode.Program)]
    public void Generated_EDIDs_decode_alike() => Assert.All(EdidProperties.Sample(EdidGen.WellFormed, 60), edid =>
    {
        var report = Spaces().Replace(EdidDecode.Run(edid), " ");

        Assert.Empty(Figures(edid).Where(figure => !report.Contains(figure)).Select(figure => $"{figure} in {report}"));
    });

    [FactNeeding(EdidDecode.Program)]
    public void The_DMT_table_has_the_same_modes()
    {
        var list = Spaces().Replace(EdidDecode.Run([], "--list-dmts"), " ");

        // edid-decode gives 0x4B a vertical sync of three lines, where CVT has four for a 4:3 picture.
        Assert.Equal(Cvt.Reduced(1920, 1440, 120), Dmt.Find(0x4B));
        Assert.All(
            Enumerable.Range(1, Dmt.LastId).Except([0x4B]),
            id => Assert.Contains($"0x{id:x2}: {Rates(Dmt.Find(id).Value)}", list));
    }

    private static List<string> Figures(byte[] edid)
    {
        var block = new BaseBlock(edid);
        var color = block.Chromaticity;
        List<string> figures =
        [
            $"Manufacturer: {block.Manufacturer} Model: {block.ProductCode} Serial Number: {block.SerialNumber}",
            block.Week is 0 or BaseBlock.ModelYearWeek ? $": {block.Year} " : $"week {block.Week} of {block.Year}",
            $"{block.ScreenSize.WidthCm} cm x {block.ScreenSize.HeightCm} cm",
            block.Gamma.Value is { } gamma ? $"Gamma: {gamma:0.00}" : "Gamma is",
            block.Input.BitsPerColor is { } bits ? $"channel: {bits}" : block.Input.IsDigital ? "Digital" : "Analog",
            $"Red : {Point(color.Red)} Green: {Point(color.Green)} Blue : {Point(color.Blue)} White: {Point(color.White)}",
        ];
        var inventory = EdidInventory.Of(edid);

        // edid-decode applies no formula to the standard timings of an EDID that is older than GTF.
        figures.AddRange(inventory.Timings
            .Where(listed => new BaseBlock(edid).Revision >= 2 || listed.Source != TimingSource.Standard)
            .SelectMany(Figures));
        figures.AddRange(inventory.Names.Where(name => name.Source != NameSource.ShortModel).Select(name => $"'{name.Text}'"));
        if (block.Find(DescriptorKind.RangeLimits) is >= 0 and var slot)
        {
            var range = block.Descriptor(slot).RangeLimits(block.Revision);
            figures.Add($"{range.MinRefreshHz}-{range.MaxRefreshHz} Hz V, {range.MinLineRateKhz}-{range.MaxLineRateKhz} kHz H");
            figures.Add($"dotclock {range.MaxPixelClockMhz} MHz");
        }

        return figures;
    }

    internal static IEnumerable<string> Figures(ListedTiming listed)
    {
        var t = listed.Timing;
        return listed.Source == TimingSource.Detailed
            ?
            [
                Rates(t), $"{listed.WidthMm} mm x {listed.HeightMm} mm",
                $"Hfront {t.HFrontPorch} Hsync {t.HSync} Hback {t.HBackPorch} Hpol {(t.HSyncPositive ? 'P' : 'N')}",
                $"Vfront {t.VFrontPorch} Vsync {t.VSync} Vback {t.VBackPorch} Vpol {(t.VSyncPositive ? 'P' : 'N')}",
            ]
            : [Rates(t)];
    }

    internal static string Rates(EdidTiming t) => $"{t.HActive}x{t.VActive}{(t.Interlaced ? "i" : "")} {t.RefreshHz:F6} Hz";

    // edid-decode cuts the digits off, and does not round.
    private static string Point(ColorPoint point) => $"0.{(int)(point.X * 10000):D4}, 0.{(int)(point.Y * 10000):D4}";

    [GeneratedRegex(@"\s+")]
    internal static partial Regex Spaces();
}
