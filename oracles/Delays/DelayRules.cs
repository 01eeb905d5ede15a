namespace PanelCheck.Oracles;

/// <summary>What <see cref="DelayOracle"/> can find.</summary>
internal static class DelayRules
{
    public static readonly Rule Interval = new(
        "delay-interval", Severity.Error,
        "Each wait that the settings make is inside the limits of its interval.",
        "Only the wait is guaranteed: a board that works because its software is slow fails when that gets faster. It is a "
        + "warning where the settings cover only part of the interval, or the limit is recommended or uncertain.");

    public static readonly Rule Hpd = new(
        "delay-hpd", Severity.Error,
        "The panel is given the longest time that it may take to raise HPD.",
        "The wait must be at least the datasheet's maximum. With less, a slow panel is spoken to before it is ready, "
        + "or given up on.");

    public static readonly Rule Picture = new(
        "delay-unstable-picture", Severity.Warning,
        "The backlight waits as long as the panel may take to show the video.",
        "A backlight that is lit early can show a picture that has not settled. "
        + "It is info where a wait from an earlier step may cover it.");

    public static readonly Rule Ramp = new(
        "delay-ramp", Severity.Warning,
        "A wait that starts when the supply is switched leaves room for the supply's ramp.",
        "The datasheet counts from the end of the ramp, and the driver from its start. It is info at power-on.");

    public static readonly Rule Wrap = new(
        "delay-wraps", Severity.Warning,
        "A delay fits the register that it is written to.",
        "The firmware drops the high bits, so a long delay becomes a short one. The intervals are judged on what is left.");

    public static readonly Rule Pwm = new(
        "delay-pwm-frequency", Severity.Error,
        "The backlight's PWM frequency is inside the datasheet's range.",
        "Below the range the backlight flickers or hums; above it the LED driver cannot follow short pulses.");

    public static readonly Rule Link = new(
        "delay-link-type", Severity.Warning,
        "The settings are written for the panel's kind of link.",
        "Settings for another link are probably another panel's.");

    public static readonly Rule NothingJudged = new(
        "delay-nothing-judged", Severity.Error,
        "The settings cover at least one of the panel's intervals, or its PWM frequency.",
        "Settings that cover nothing prove nothing.");

    public static IReadOnlyList<Rule> All { get; } = [Interval, Hpd, Picture, Ramp, Wrap, Pwm, Link, NothingJudged];
}
