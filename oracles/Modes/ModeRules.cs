namespace PanelCheck.Oracles;

/// <summary>What <see cref="ModeOracle"/> can find.</summary>
internal static class ModeRules
{
    public static readonly Rule Resolution = new(
        "mode-resolution", Severity.Error,
        "A mode has the panel's own pixel count, and is progressive.",
        "A bare panel has no scaler: any other size gives a torn or blank picture.");

    public static readonly Rule Shape = new(
        "mode-shape", Severity.Error,
        "No porch or sync pulse is negative, and the clock is above zero.",
        "Display controllers reject a mode whose sync lies outside its blanking. It is a warning where a line is not a whole "
        + "number of a dual-channel link's clocks.");

    public static readonly Rule Clock = new(
        "mode-clock", Severity.Error,
        "The pixel clock is inside the datasheet's range.",
        "Out of range, the receiver may lose lock. Where only a typical clock is printed, over 1% above it is a warning.");

    public static readonly Rule Period = new(
        "mode-period", Severity.Error,
        "The line and frame periods are inside the datasheet's ranges.",
        "The timing controller's counters, and the time that pixels have to charge, are sized for those ranges.");

    public static readonly Rule Blanking = new(
        "mode-blanking", Severity.Error,
        "Blanking, porches and sync widths are inside the datasheet's ranges.",
        "The timing controller needs the blanking to load each line and start each frame.");

    public static readonly Rule FrameRate = new(
        "mode-frame-rate", Severity.Error,
        "The frame rate is inside the datasheet's range.",
        "A slow frame flickers and a fast one undercharges the pixels. Where the datasheet gives only a typical rate on that "
        + "side, more than 1% off is a warning.");

    public static readonly Rule Formula = new(
        "mode-formula", Severity.Error,
        "The two periods together keep to the datasheet's clock formula.",
        "The formula is the only upper bound on blanking. It is a warning for a mode that the datasheet's own EDID lists, "
        + "and for a slower one that its table allows and that would pass if the formula took the mode's own rate.");

    public static readonly Rule LinkCapacity = new(
        "mode-link-capacity", Severity.Error,
        "The link can carry the pixel clock.",
        "A source that cannot fit the mode on the panel's lanes drops it, and the screen stays dark.");

    public static readonly Rule Range = new(
        "mode-range", Severity.Warning,
        "The extremes of minimum, typical and maximum triplets are inside the datasheet's ranges too.",
        "Most drivers use the typical figures, but one that cannot reach them may pick anything that the triplets allow.");

    public static readonly Rule NothingJudged = new(
        "mode-nothing-judged", Severity.Error,
        "The model has a pixel count or a timing limit to hold the mode against.",
        "A mode that was held against nothing proves nothing.");

    public static IReadOnlyList<Rule> All { get; } =
        [Resolution, Shape, Clock, Period, Blanking, FrameRate, Formula, LinkCapacity, Range, NothingJudged];
}
