using PanelCheck.Formats.Source;
using PanelCheck.Panels;

namespace PanelCheck.Formats.Delays;

/// <summary>coreboot's devicetree.cb: panel_cfg in milliseconds, or the older registers with their raw values.</summary>
internal static class CorebootDelays
{
    private const string RawPwmReason =
        "a raw register gives no frequency without the chipset's clock";

    private static readonly string[] RawPwm = ["gpu_pch_backlight", "gpu_cpu_backlight"];

    private static readonly string[] Delays = ["up", "backlight_on", "backlight_off", "down", "cycle"];
    private static readonly DelayRegister DelayCounter = new(Tick: new(0.1m), Bits: 13);
    private static readonly DelayRegister CycleCounter = new(Tick: new(100), Bits: 5, Zero: 1);

    private static readonly Dialect[] Dialects =
    [
        InMilliseconds("", "backlight_pwm_hz"),
        InMilliseconds("panel_cfg.", "panel_cfg.backlight_pwm_hz"),
        InMilliseconds("gpu_panel_power_", "gpu_pch_backlight_pwm_hz"),
        new(
            [.. Delays.Select(delay => $"gpu_panel_power_{delay}_delay")],
            "gpu_pch_backlight_pwm_hz",
            DelayScale.HundredMicroseconds with { Register = DelayCounter },
            new("x 100 ms, plus one", new(100)) { Zero = 1, Register = CycleCounter }),
    ];

    public static IEnumerable<DelaySettings> Read(SourceCode code) =>
        from block in code.Blocks
        from dialect in Dialects
        where block.Has(dialect.Names)
        select IntelSequencer.Settings("coreboot", place => dialect.Field(block, place)).From(block) with
        {
            Omissions =
                [.. RawPwm.Where(name => block.Has(name)).Select(name => new Omission(name, RawPwmReason))],
            Line = code.Paste.LineAt(dialect.Names.Min(name => block[name]?.Offset) ?? block.Offset),
            Pwm = block.Field(dialect.Pwm).Value is > 0 and var hertz ? new(dialect.Pwm, hertz) : null,
        };

    private static Dialect InMilliseconds(string prefix, string pwm) => new(
        [.. Delays.Select(delay => $"{prefix}{delay}_delay_ms")],
        pwm,
        DelayScale.Milliseconds with { Register = DelayCounter },
        DelayScale.Milliseconds with { Register = CycleCounter });

    private sealed record Dialect(string[] Names, string Pwm, DelayScale Scale, DelayScale Cycle)
    {
        public DelayField Field(SourceBlock block, int place) =>
            block.Field(Names[place], place == IntelSequencer.Cycle ? Cycle : Scale);
    }
}
