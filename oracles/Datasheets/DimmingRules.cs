using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>The PWM and DCR tables against their notes and each other.</summary>
internal static class DimmingRules
{
    private static readonly Rule DutyNote = new(
        "pwm-duty-note", Severity.Warning,
        "A note on low PWM duty stays inside the table's duty and frequency ranges.",
        "The table forbids what the note gives conditions for, so the lowest safe brightness is unknown.");

    private static readonly Rule DcrDuty = new(
        "dcr-duty", Severity.Error,
        "The DCR duty index lies inside the PWM duty range, and the DCR powers follow from it.",
        "Backlight power goes with duty: the dark level takes the lowest index and the bright level the highest.");

    public static IReadOnlyList<Rule> All { get; } = [DutyNote, DcrDuty];

    public static void Check(PanelModel panel, Ledger ledger)
    {
        var duty = panel.Get(Backlight.PwmDuty);
        CheckInside(
            DutyNote, panel.Get(Backlight.LowDuty), duty, "A note gives conditions for a duty of",
            ledger);
        CheckInside(
            DutyNote, panel.Get(Backlight.LowDutyFrequency), panel.Get(Backlight.PwmFrequency), "A note asks for a PWM frequency",
            ledger);

        var index = panel.Get(Dcr.Duty);
        CheckInside(DcrDuty, index, duty, "The DCR duty index is", ledger);
        CheckDcrPower(panel.Get(Dcr.DarkPower), index, Column.Minimum, ledger);
        CheckDcrPower(panel.Get(Dcr.BrightPower), index, Column.Maximum, ledger);
    }

    private static void CheckInside(
        Rule rule, Limit inner, Limit outer, string opening, Ledger ledger)
    {
        if (!inner.HasFigure() || !outer.IsBounded())
        {
            return;
        }

        ledger.Judged(inner, outer);
        if (inner.Figures.FirstOrDefault(figure =>
            figure.Value is { } value && LimitCheck.Of(outer, value).Bound is not null) is { } stray)
        {
            ledger.Add(rule.At(
                Place.Of(inner, outer),
                $"{opening} {inner.Range}, but the table allows a {outer.Parameter.Title} of {outer.Range}.",
                outer.Range,
                inner.Range).Noting([stray, .. outer.Figures]));
        }
    }

    private static void CheckDcrPower(Limit power, Limit index, Column end, Ledger ledger)
    {
        if (index[end].Value is not { } fraction || !power.IsBounded())
        {
            return;
        }

        ledger.Judged(power, index);
        if (LimitCheck.Of(power, fraction).Bound is { } bound)
        {
            ledger.Add(DcrDuty.At(
                Place.Of(power, index),
                $"The {end.Name()} duty index of {index[end]} takes {power.Unit.Format(fraction)}, but the "
                + $"{power.Parameter.Title} is {power.Range}.",
                $"a range around {power.Unit.Format(fraction)}",
                power.Range).Noting(index[end], power[bound]));
        }
    }
}
