using PanelCheck.Edid;
using PanelCheck.Formats.Modes;
using PanelCheck.Oracles;
using PanelCheck.Oracles.Edid;
using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Tests.Verdicts;

/// <summary>What one command is shown of a unit.</summary>
/// <param name="Sees">Whether the evidence shows a row's quantity. It is written apart from the oracles' own lists.</param>
/// <param name="Judge">Judges the pieces of evidence that its last argument keeps, each time that it is asked.</param>
public sealed record Witness(
    Func<GeneratedUnit, Parameter, bool> Sees, Func<GeneratedUnit, PanelModel, Func<bool>, Assessment> Judge)
{
    private static readonly Parameter[] WorkedOut =
        [Supply.Power, Backlight.Power, Supply.TotalPower, Optical.Response, Optical.Contrast];

    private static readonly Parameter[] Pixels =
        [Geometry.HorizontalPixels, Geometry.VerticalPixels, Link.LaneRate];

    private static readonly Parameter[] InEdid =
    [
        Geometry.ActiveWidth, Geometry.ActiveHeight, Optical.RedX, Optical.RedY, Optical.GreenX,
        Optical.GreenY, Optical.BlueX, Optical.BlueY, Optical.WhiteX, Optical.WhiteY,
    ];

    private static readonly (Signal Signal, Parameter High, Parameter Low)[] Probed =
    [
        (Signal.Vdd, Supply.Voltage, null), (Signal.Vled, Backlight.Voltage, null),
        (Signal.Hpd, Edp.HpdHigh, Edp.HpdLow),
        (Signal.BacklightEnable, Backlight.EnableHigh, Backlight.EnableLow),
        (Signal.Pwm, Backlight.PwmHigh, Backlight.PwmLow),
    ];

    private static readonly Parameter[] InCapture =
        [Backlight.PwmFrequency, Backlight.PwmDuty, Absolute.Vdd, Absolute.Vled, Absolute.BacklightControl];

    /// <summary>By interval of the unit, the two steps of a driver; a ramp has none.</summary>
    private static readonly (Milestone From, Milestone To)?[] Steps =
    [
        null, (Milestone.PowerOn, Milestone.VideoOn), (Milestone.VideoOn, Milestone.BacklightOn),
        (Milestone.BacklightOff, Milestone.VideoOff), (Milestone.VideoOff, Milestone.PowerOff),
        null,
        (Milestone.PowerOff, Milestone.NextPowerOn),
    ];

    /// <summary>
    /// What a board provides. What a panel brings with it gives warnings, which the examples test.
    /// </summary>
    private static readonly Parameter[] Provided =
    [
        Supply.Voltage, Supply.Ripple, Backlight.Voltage, Backlight.LedCurrent,
        Backlight.EnableHigh, Backlight.PwmHigh, Backlight.PwmFrequency, Dcr.EnableHigh,
        Parameters.ColorManagement.EnableHigh, Touch.Voltage, Touch.InputHigh, Lvds.Differential,
        Lvds.CommonMode, Edp.Differential, Edp.CommonMode, Edp.AuxDifferential, Edp.AuxCommonMode,
    ];

    public static IReadOnlyDictionary<string, Witness> All { get; } =
        new Dictionary<string, Witness>
        {
            ["measure"] = new(
            (unit, row) => !unit.SidesOf(row).Contains(Column.Typical) || Pixels.Contains(row),
            (unit, panel, keeps) => Measure(panel, Readings(unit, unit.Rows).Where(_ => keeps()))),
            ["measure, from parts"] = new(
            (unit, row) => WorkedOut.Contains(row) || Ratings.All.Any(pair => pair.Rating == row),
            (unit, panel, keeps) => Measure(panel, Parts(unit).Where(_ => keeps()))),
            ["timing"] = new((_, row) => row.Table == "timing" || Pixels.Contains(row), Modes),
            ["edid --panel"] = new(
            (_, row) => row.Table == "timing" || Pixels.Contains(row) || InEdid.Contains(row),
            Edid),
            ["sequence"] = new(
            (_, row) =>
                row.Table == "sequence" || InCapture.Contains(row)
                    || Probed.Any(pin => pin.High == row || pin.Low == row),
            Capture),
            ["delays"] = new(
            (unit, row) =>
                row == Backlight.PwmFrequency
                    || Waits(unit).Any(wait => wait.Fields[0].Name == row.Name), Delays),
            ["compare"] = new(SeenByCompare, Compare),
        };

    public Assessment JudgeAll(GeneratedUnit unit, PanelModel panel) =>
        Judge(unit, panel, () => true);

    public static IEnumerable<Reading> Readings(GeneratedUnit unit, IEnumerable<Parameter> rows) =>
        rows.Select(row => new Reading(row, unit[row]));

    /// <summary>The readings that others follow from, without those others.</summary>
    public static IEnumerable<Reading> Parts(GeneratedUnit unit) =>
    [
        // Voltages come first. After its current, one may be taken for the start of a sweep's next step.
        .. Readings(unit, unit.Rows.Except(WorkedOut).Where(row => row.Table != "absolute"))
            .OrderBy(reading => reading.Parameter is not Parameter<Voltage>),

        // Rounded down, so that the quotient cannot fall a hair under a limit that it lies on.
        new(Optical.Luminance, Math.Floor(
            1e9m * unit[Optical.Luminance] / unit[Optical.Contrast]) / 1e9m) { GreyLevel = 0 },
    ];

    public static Assessment Measure(PanelModel panel, IEnumerable<Reading> readings) =>
        MeasurementOracle.Check(panel, [.. readings]).Assessment;

    /// <summary>The evidence is a list that may offer another display's mode too.</summary>
    private static Assessment Modes(GeneratedUnit unit, PanelModel panel, Func<bool> keeps)
    {
        FoundMode own = new(unit.Mode, "modeline", "own", 1);
        var other =
            own with { Mode = unit.Mode with { Horizontal = new(640, 16, 96, 48) }, Name = "other", IsOffered = true };
        return ModeJudge.Check(panel, keeps() ? [other, own] : [own])
            .Single(judged => judged.Found == own).Result.Assessment;
    }

    /// <summary>The evidence may name the panel, and may give its timing twice.</summary>
    private static Assessment Edid(GeneratedUnit unit, PanelModel panel, Func<bool> keeps)
    {
        ColorPoint Point(Parameter x, Parameter y) =>
            new((int)Math.Round(unit[x] * 1024), (int)Math.Round(unit[y] * 1024));
        var (across, down) = (unit.Mode.Horizontal, unit.Mode.Vertical);
        var (width, height) = ((int)unit[Geometry.ActiveWidth], (int)unit[Geometry.ActiveHeight]);
        var timing = DescriptorEncoder.Timing(
            new(
                (int)unit.Mode.PixelClock.Kilohertz, across.Active, across.FrontPorch, across.Sync,
                across.BackPorch, down.Active,
                down.FrontPorch, down.Sync, down.BackPorch),
            width, height);
        byte[][] optional = [timing, DescriptorEncoder.ProductName(panel.Name)];
        var edid = new EdidDescription
        {
            Manufacturer = "ABC",
            Input = EdidEncoder.DigitalInput(8, DigitalInterface.Undefined),
            WidthCm = (byte)((width + 5) / 10),
            HeightCm = (byte)((height + 5) / 10),
            Red = Point(Optical.RedX, Optical.RedY),
            Green = Point(Optical.GreenX, Optical.GreenY),
            Blue = Point(Optical.BlueX, Optical.BlueY),
            White = Point(Optical.WhiteX, Optical.WhiteY),
            Descriptors = [timing, .. optional.Where(_ => keeps())],
        };
        return EdidJudge.Check(EdidEncoder.Encode(edid), panel).Assessment;
    }

    /// <summary>The evidence is each signal's edges, each one's voltages, and the PWM.</summary>
    public static Assessment Capture(GeneratedUnit unit, PanelModel panel, Func<bool> keeps)
    {
        var now = 0m;
        List<TraceEvent> events = [];
        foreach (var interval in unit.Intervals)
        {
            if (events.Count == 0
                || interval.From != new SequenceEvent(
                    events[^1].Signal, events[^1].Edge, events[^1].Percent))
            {
                events.Add(TraceEvent.At(now += 1000, interval.From));
            }

            events.Add(TraceEvent.At(now += unit[interval.Limit.Parameter], interval.To));
        }

        var signals =
            events.Select(change => change.Signal).Distinct().Where(_ => keeps()).ToList();
        PulseSetting pulses =
            new(new(0), new(unit[Backlight.PwmFrequency]), new(unit[Backlight.PwmDuty]));
        var trace = new Trace(signals, events.FindAll(change => signals.Contains(change.Signal)))
        {
            Levels =
            [
                .. Probed.Where(_ => keeps()).Select(pin => new SignalLevels(pin.Signal)
                {
                    High = [new(unit[pin.High])],
                    Peak = new(unit[pin.High]),
                    Low = pin.Low is null ? null : new(unit[pin.Low]),
                }),
            ],
            Pwm = keeps() ? new([pulses]) : null,
        };
        return SequenceOracle.Check(panel, trace).Assessment;
    }

    private static IEnumerable<Wait> Waits(GeneratedUnit unit) =>
        from pair in unit.Intervals.Zip(Steps)
        where pair.Second is not null
        let field = new DelayField(
            pair.First.Name, (long)unit[pair.First.Limit.Parameter], DelayScale.Milliseconds)
        select new Wait(pair.Second.Value.From, pair.Second.Value.To, field);

    private static Assessment Delays(GeneratedUnit unit, PanelModel panel, Func<bool> keeps)
    {
        PwmSetting pwm = new("pwm", (long)unit[Backlight.PwmFrequency]);
        var settings = new DelaySettings(
            "driver", [.. Waits(unit).Where(_ => keeps())])
        { Pwm = keeps() ? pwm : null };
        return DelayOracle.Check(panel, settings).Assessment;
    }

    /// <summary>
    /// A board's range shows a value only where it is closed on both sides, or has a typical figure that counts.
    /// An eDP source takes a new mode from the EDID.
    /// </summary>
    private static bool SeenByCompare(GeneratedUnit unit, Parameter row) => row.Table switch
    {
        "timing" or "geometry" =>
            unit.LinkType != LinkType.Edp && (row.Table == "timing" || Pixels.Contains(row)),
        "absolute" => Ratings.All.Any(pair => pair.Rating == row),
        "ambient" or "sequence" => unit.SidesOf(row).Count() == 2,
        _ => Provided.Contains(row)
            && (unit.SidesOf(row).Count() == 2 || row == Backlight.LedCurrent),
    };

    /// <summary>
    /// The evidence is the rows of the fitted panel's model. Those of its mode go together.
    /// </summary>
    private static Assessment Compare(GeneratedUnit unit, PanelModel panel, Func<bool> keeps)
    {
        var (fitted, keepsMode) = (unit.Exact(), keeps());
        var rows =
            fitted.Limits.Where(limit => limit.Parameter.Table == "timing" ? keepsMode : keeps());
        return ReplacementOracle.Compare(fitted with { Limits = [.. rows] }, panel).Assessment;
    }
}
