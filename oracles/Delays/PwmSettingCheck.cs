using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Holds the PWM frequency that a driver is set to against the backlight's range.</summary>
internal static class PwmSettingCheck
{
    private const string What = "PWM frequency";

    public static LimitCheck? Check(PanelModel panel, PwmSetting? pwm, Assessment assessment)
    {
        if (pwm is null)
        {
            assessment.Skip(What, "the settings give none");
            return null;
        }

        var check = LimitCheck.Of(panel.Get(Parameters.Backlight.PwmFrequency), pwm.Frequency);
        if (check.Standing == Standing.Unlimited)
        {
            assessment.Skip(What, "the datasheet gives no limit");
        }
        else if (check.ToFinding(DelayRules.Pwm, $"{pwm.Field} = {pwm.Value}", $"The {What}") is { } finding)
        {
            assessment.Add(finding.Saying(Advice(pwm, check.Limit)));
        }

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
