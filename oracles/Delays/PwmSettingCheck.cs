using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Holds the PWM frequency that a driver is set to against the backlight's range.</summary>
internal static class PwmSettingCheck
{
    public static LimitCheck? Check(PanelModel panel, DelaySettings settings, Ledger ledger)
    {
        var limit = panel.Get(Parameters.Backlight.PwmFrequency);
        if (settings.Pwm is not { } pwm)
        {
            ledger.Skip(Reason.InEvidence("the settings give none"), limit);
            return null;
        }

        var check = LimitCheck.Of(limit, pwm.Frequency);
        var where = Location.Named($"{pwm.Field} = {pwm.Value}") with { Line = settings.Line };
        ledger.Enter(limit);
        ledger.Add(
            check.ToFinding(DelayRules.Pwm, where, "The PWM frequency")?.Saying(
                Advice(pwm, limit)));
        return check;
    }

    private static string Advice(PwmSetting pwm, Limit limit)
    {
        var (low, high) = pwm.IsPeriod ? (limit.Maximum, limit.Minimum) : (limit.Minimum, limit.Maximum);
        decimal? InField(Figure figure) => figure.Value is > 0 and var hertz ? pwm.IsPeriod ? 1e9m / hertz : hertz : null;
        var least = InField(low) is { } a ? Wording.Number(low.IsStrict ? Math.Floor(a) + 1 : Math.Ceiling(a)) : null;
        var most = InField(high) is { } b ? Wording.Number(high.IsStrict ? Math.Ceiling(b) - 1 : Math.Floor(b)) : null;
        var range = least is null ? $"at most {most}" : most is null ? $"at least {least}" : $"between {least} and {most}";
        return $"Set {pwm.Field} to {range} ({(pwm.IsPeriod ? "ns" : "Hz")}).";
    }
}
