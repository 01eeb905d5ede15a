using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Panels;

/// <summary>How far dynamic contrast dims a panel's backlight, as a part of P, its power with DCR off.</summary>
public sealed record DcrTable(int? DarkLevel, Limit<Ratio> DarkPower, int? BrightLevel, Limit<Ratio> BrightPower)
{
    /// <summary>The backlight's power with DCR on, at a reading's own grey level, as a part of P.</summary>
    public static Parameter<Ratio> RelativePower { get; } = new("dcr", "power", "DCR power", "P");

    /// <summary>The same in watts, which means something only beside a reading of P.</summary>
    public static Parameter<Power> AbsolutePower { get; } = new("dcr", "watts", "DCR power", "W");

    /// <summary>Null for a panel without DCR.</summary>
    public static DcrTable? Of(PanelModel panel) => panel.Limits.Any(limit => Covers(limit.Parameter) && !limit.IsBlank)
        ? new(panel.CountOf(Dcr.DarkLevel), panel.Get(Dcr.DarkPower), panel.CountOf(Dcr.BrightLevel), panel.Get(Dcr.BrightPower))
        : null;

    public static bool Covers(Parameter parameter) => parameter.Table == RelativePower.Table;

    /// <summary>
    /// The limits at a grey level; null outside the table's two. A datasheet gives no curve between them, so there it is their
    /// envelope: from the lower minimum to the higher maximum.
    /// </summary>
    public Limit<Ratio>? PowerAt(int greyLevel) =>
        greyLevel == DarkLevel ? DarkPower
        : greyLevel == BrightLevel ? BrightPower
        : greyLevel > DarkLevel && greyLevel < BrightLevel ? Envelope
        : null;

    private Limit<Ratio> Envelope => RelativePower.Blank with
    {
        Minimum = DarkPower.Min is null || DarkPower.Minimum.Value <= BrightPower.Minimum.Value
            ? DarkPower.Minimum
            : BrightPower.Minimum,
        Maximum = DarkPower.Max is null || DarkPower.Maximum.Value >= BrightPower.Maximum.Value
            ? DarkPower.Maximum
            : BrightPower.Maximum,
        Citation = DarkPower.Citation,
    };
}
