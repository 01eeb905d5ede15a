using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;
using Interval = PanelCheck.Panels.Interval;

namespace PanelCheck.Tests.Verdicts;

/// <summary>
/// A made-up panel on a made-up board, with the true value of every quantity. Models are drawn around
/// these values, and each command is given what it can see of them.
/// </summary>
public sealed class GeneratedUnit
{
    /// <summary>A usual value in the base unit, and the sides that datasheets bound it on.</summary>
    private static readonly (decimal Usual, string Sides, Parameter[] Rows)[] Free =
    [
        (3.3m, "<>", [Supply.Voltage, Touch.Voltage, Backlight.EnableHigh, Backlight.PwmHigh, Edp.HpdHigh, Dcr.EnableHigh]),
        (3.3m, "<>", [ColorManagement.EnableHigh, Touch.InputHigh]),
        (0.2m, ">", [Backlight.EnableLow, Backlight.PwmLow, Edp.HpdLow]),
        (0.2m, ">", [Dcr.EnableLow, ColorManagement.EnableLow, Touch.InputLow]),
        (0.2m, ">", [Supply.Current, Backlight.Current, Touch.ActivePower, Touch.IdlePower, Touch.SleepPower]),
        (0.05m, ">", [Supply.Ripple, Touch.Ripple, Optical.CrossTalk, Backlight.LedCurrent, Lvds.HighThreshold]),
        (-0.05m, "<", [Lvds.LowThreshold]),
        (1.4m, ">", [Supply.Inrush, Backlight.Inrush, Optical.Uniformity5, Optical.Uniformity9, Optical.Uniformity13]),
        (0.6m, "<>", [Lvds.Differential, Lvds.CommonMode]),
        (0.6m, "<>", [Edp.Differential, Edp.CommonMode, Edp.AuxDifferential, Edp.AuxCommonMode]),
        (12, "<>", [Backlight.Voltage]),
        (1000, "<>", [Backlight.PwmFrequency]),
        (0.5m, "<", [Backlight.PwmDuty, Optical.Ntsc]),
        (0.7m, "<>", [Dcr.Duty, Dcr.BrightPower]),
        (0.4m, "<>", [Dcr.DarkPower]),
        (300, "<", [Optical.Luminance, Optical.Contrast, Touch.ReportRate]),
        (60, "<", [Optical.ViewingLeft, Optical.ViewingRight, Optical.ViewingUp, Optical.ViewingDown]),
        (6, ">", [Optical.ResponseRise, Optical.ResponseFall, Geometry.Thickness, Geometry.Flatness]),
        (400, ">", [Geometry.OutlineWidth, Geometry.OutlineHeight, Geometry.Weight]),
        (25, "<>", [Ambient.OperatingTemperature, Ambient.StorageTemperature]),
        (0.5m, "<>", [Absolute.OperatingHumidity, Absolute.StorageHumidity]),
        (0.3m, "<>", [ColorManagement.CyanX, ColorManagement.CyanY, ColorManagement.YellowX, ColorManagement.YellowY]),
        (0.3m, "<>", [ColorManagement.MagentaX, ColorManagement.MagentaY]),
    ];

    private static readonly (Parameter Row, int Code)[] Colors =
    [
        (Optical.RedX, 640), (Optical.RedY, 340), (Optical.GreenX, 310), (Optical.GreenY, 600),
        (Optical.BlueX, 155),
        (Optical.BlueY, 80), (Optical.WhiteX, 320), (Optical.WhiteY, 337),
    ];

    private static readonly (string From, string To, decimal Usual, string Sides)[] Spans =
    [
        ("VDD rise 10%", "VDD rise 90%", 2, "<>"), ("VDD rise 90%", "VIDEO rise", 40, "<>"),
        ("VIDEO rise", "BL_EN rise", 250, "<"), ("BL_EN fall", "VIDEO fall", 200, "<"),
        ("VIDEO fall", "VDD fall 90%", 30, "<>"), ("VDD fall 90%", "VDD fall 10%", 5, ">"),
        ("VDD fall 10%", "next VDD rise 10%", 600, "<"),
    ];

    private readonly Random random;
    private readonly OrderedDictionary<Parameter, (decimal Value, string Sides)> values = [];

    private GeneratedUnit(int seed)
    {
        (Seed, random) = (seed, new(seed));
        LinkType = random.Next(2) == 0 ? LinkType.Lvds : LinkType.Edp;
        var (width, height) = random.GetItems([(800, 480), (1280, 800), (1366, 768)], 1)[0];
        ModeAxis across =
            new(width, random.Next(20, 90), random.Next(8, 60), random.Next(20, 90), false);
        ModeAxis down =
            new(height, random.Next(4, 20), random.Next(4, 12), random.Next(4, 30), false);
        Mode = new(
            new(Math.Round(random.Next(50, 66) * across.Total * down.Total / 1e4m) * 1e4m), across,
            down);
        foreach (var (usual, sides, rows) in Free)
        {
            Array.ForEach(rows, row => values[row] = (Near(usual), sides));
        }

        Array.ForEach(
            Colors,
            color => values[color.Row] =
                (Math.Round((color.Code + random.Next(-9, 10)) / 1024m, 4), "<>"));
        AddWhatFollows();
        Intervals = [.. Spans.Select(IntervalOf)];
    }

    public static Arbitrary<GeneratedUnit> Any { get; } =
        Gen.Choose(0, int.MaxValue - 1).Select(Of).ToArbitrary();

    public int Seed { get; }

    public LinkType LinkType { get; }

    public VideoMode Mode { get; }

    /// <summary>One power cycle, in order, without limits.</summary>
    public IReadOnlyList<Interval> Intervals { get; }

    public IEnumerable<Parameter> Rows => values.Keys;

    public decimal this[Parameter row] => values[row].Value;

    public static GeneratedUnit Of(int seed) => new(seed);

    /// <summary>
    /// The columns that a model bounds a row on; the typical one for a count or size that is simply
    /// stated.
    /// </summary>
    public IEnumerable<Column> SidesOf(Parameter row) =>
        values[row].Sides.Select(
            side => side switch { '<' => Column.Minimum, '>' => Column.Maximum, _ => Column.Typical });

    public override string ToString() => $"{nameof(GeneratedUnit)}.Of({Seed}): {LinkType}, {Mode}";

    private decimal Near(decimal usual) => usual * random.Next(90, 111) / 100;

    private void AddWhatFollows()
    {
        values[Supply.Power] = (this[Supply.Voltage] * this[Supply.Current], ">");
        values[Backlight.Power] = (this[Backlight.Voltage] * this[Backlight.Current], ">");
        values[Supply.TotalPower] = (this[Supply.Power] + this[Backlight.Power], ">");
        values[Optical.Response] = (this[Optical.ResponseRise] + this[Optical.ResponseFall], ">");

        // What shares a rating has one level, so that the rating has one true value.
        values[Backlight.PwmHigh] = values[Backlight.EnableHigh];
        foreach (var (used, rating) in Oracles.Ratings.All)
        {
            values[rating] = (this[used], ">");
        }

        values[Geometry.HorizontalPixels] = (Mode.Horizontal.Active, "=");
        values[Geometry.VerticalPixels] = (Mode.Vertical.Active, "=");
        values[Geometry.ActiveWidth] = (Mode.Horizontal.Active / 4, "=");
        values[Geometry.ActiveHeight] = (Mode.Vertical.Active / 4, "=");
        values[Timing.Clock] = (Mode.PixelClock.Hertz, "<>");
        values[Timing.FrameRate] = (Mode.FrameRate.Hertz, "<>");
        values[Link.LaneRate] = (Mode.PixelClock.Hertz * (LinkType == LinkType.Lvds ? 7 : 30), ">");
        AddAxis(
            Mode.Horizontal, Timing.HorizontalPeriod, Timing.HorizontalBlanking,
            Timing.HorizontalFrontPorch,
            Timing.HorizontalSync, Timing.HorizontalBackPorch);
        AddAxis(
            Mode.Vertical, Timing.VerticalPeriod, Timing.VerticalBlanking,
            Timing.VerticalFrontPorch, Timing.VerticalSync,
            Timing.VerticalBackPorch);
    }

    private void AddAxis(ModeAxis axis, params Parameter[] rows)
    {
        foreach (var (row, count) in rows.Zip([axis.Total, axis.Blanking, axis.FrontPorch, axis.Sync, axis.BackPorch]))
        {
            values[row] = (count, "<>");
        }
    }

    private Interval IntervalOf(
        (string From, string To, decimal Usual, string Sides) span, int index)
    {
        var text =
            $"format = 1\npanel.name = 'A'\nsequence.intervals.t{index} = {{ from = "
            + $"'{span.From}', to = '{span.To}' }}";
        var interval = PanelFile.Parse(text, "span").Sequence.Intervals[0];
        values[interval.Limit.Parameter] = (Math.Round(Near(span.Usual)), span.Sides);
        return interval;
    }
}
