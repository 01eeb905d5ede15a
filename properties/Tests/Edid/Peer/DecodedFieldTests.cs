using System.Buffers.Binary;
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
            $"Manufacturer: {block.Manufacturer} Model: {block.ProductCode} {AfterModel(block)}",
            block.Week is 0 or BaseBlock.ModelYearWeek ? $": {block.Year} " : $"week {block.Week} of {block.Year}",
            Size(block.ScreenSize),
            block.Gamma.Value is { } gamma ? $"Gamma: {gamma:0.00}" : "Gamma is",
            block.Input.BitsPerColor is { } bits ? $"channel: {bits}" : block.Input.IsDigital ? "Digital" : "Analog",
            $"Red : {Point(color.Red)} Green: {Point(color.Green)} Blue : {Point(color.Blue)} White: {Point(color.White)}",
        ];
        var inventory = EdidInventory.Of(edid);

        figures.AddRange(inventory.Timings
            .Where(listed => listed.Source != TimingSource.Standard || ReadsStandardAlike(edid, listed))
            .SelectMany(listed => Figures(edid, listed)));
        figures.AddRange(inventory.Names.Where(name => name.Source != NameSource.ShortModel).Select(name => $"'{name.Text}'"));
        if (block.Find(DescriptorKind.RangeLimits) is >= 0 and var slot)
        {
            var range = block.Descriptor(slot).RangeLimits(block.Revision);
            figures.Add($"{range.MinRefreshHz}-{range.MaxRefreshHz} Hz V, {range.MinLineRateKhz}-{range.MaxLineRateKhz} kHz H");
            figures.Add($"dotclock {range.MaxPixelClockMhz} MHz");
        }

        return figures;
    }

    internal static IEnumerable<string> Figures(byte[] edid, ListedTiming listed)
    {
        var t = listed.Timing;
        if (listed.Source != TimingSource.Detailed)
        {
            return [Rates(t)];
        }

        // edid-decode prints no size of 0 by 0, and no vertical polarity for a digital composite sync.
        string[] size = listed.WidthMm == 0 ? [] : [$"{listed.WidthMm} mm x {listed.HeightMm} mm"];
        var isComposite = Detailed(edid, listed.Offset).Sync == SyncType.DigitalComposite;
        return
        [
            // It leaves the borders out of an interlaced field's lines.
            Rates(t.Interlaced ? t with { VBorder = 0 } : t),
            .. size,
            $"Hfront {t.HFrontPorch} Hsync {t.HSync} Hback {t.HBackPorch} Hpol {(t.HSyncPositive ? 'P' : 'N')}",
            $"Vfront {t.VFrontPorch} Vsync {t.VSync} Vback {t.VBackPorch} "
                + (isComposite ? "" : $"Vpol {(t.VSyncPositive ? 'P' : 'N')}"),
        ];
    }

    internal static string Rates(EdidTiming t) => $"{t.HActive}x{t.VActive}{(t.Interlaced ? "i" : "")} {t.RefreshHz:F6} Hz";

    // In the SPWG layout, the second timing takes its flags from the first.
    private static DetailedTiming Detailed(byte[] edid, int offset) =>
        offset == BaseBlock.DescriptorOffset(1)
            ? new BaseBlock(edid).DetailedTiming(1)
            : new DetailedTiming(edid.AsSpan(offset));

    /// <summary>
    /// edid-decode applies no formula to an EDID that is older than GTF, and takes a square mode
    /// for DMT's 16:10 one of the same code.
    /// </summary>
    private static bool ReadsStandardAlike(byte[] edid, ListedTiming listed)
    {
        var code = BinaryPrimitives.ReadUInt16BigEndian(edid.AsSpan(listed.Offset));
        var isSquare = listed.Timing.HActive == listed.Timing.VActive;
        return new BaseBlock(edid).Revision >= 2 && !(isSquare && Dmt.IdOfCode(code) != 0);
    }

    // edid-decode prints no serial number of 0, so the date comes next.
    private static string AfterModel(BaseBlock block) => block switch
    {
        { SerialNumber: not 0 } => $"Serial Number: {block.SerialNumber}",
        { Week: BaseBlock.ModelYearWeek } => "Model year",
        _ => "Made in",
    };

    private static string Size(ScreenSize size) => size switch
    {
        { IsStated: true } => $"{size.WidthCm} cm x {size.HeightCm} cm",
        { AspectRatio: { } ratio } => $"Aspect ratio: {ratio:0.00}",
        _ => "Image size is variable",
    };

    // edid-decode cuts the digits off, and does not round.
    private static string Point(ColorPoint point) => $"0.{(int)(point.X * 10000):D4}, 0.{(int)(point.Y * 10000):D4}";

    [GeneratedRegex(@"\s+")]
    internal static partial Regex Spaces();
}
