using PanelCheck.Panels;
using static PanelCheck.Tests.GeneratedSequences.SequencePanels;

namespace PanelCheck.Tests.Sequences;

/// <summary>Panels with one kind of interval each, so that an example can state its whole result.</summary>
internal static class SmallPanels
{
    public static PanelModel Pair { get; } = With("""
        on = { from = "VIDEO rise", to = "BL_EN rise", min = 10, max = 100, unit = "ms" }
        off = { from = "BL_EN fall", to = "VIDEO fall", min = 10, max = 100, unit = "ms" }
        """);

    public static PanelModel Rail { get; } = With("""
        up = { from = "VDD rise 10%", to = "VDD rise 90%", min = 1, max = 10, unit = "ms" }
        down = { from = "VDD fall 90%", to = "VDD fall 10%", max = 10, unit = "ms" }
        rest = { from = "VDD fall 10%", to = "next VDD rise 10%", min = 500, unit = "ms" }
        """);

    public static PanelModel Sink { get; } = With("""
        ready = { from = "VDD rise 90%", to = "HPD rise", max = 200, unit = "ms", owner = "sink" }
        """);

    public static PanelModel Pulse { get; } = With("""
        train = { from = "TRAINING rise", to = "TRAINING fall", max = 50, unit = "ms" }
        trained = { from = "TRAINING fall", to = "VIDEO rise" }
        """);

    public static PanelModel Step { get; } = With("""
        plug = { from = "VLED step-up 10%", to = "VLED step-up 90%", min = 1, unit = "ms", seamless-pwm-periods = 5 }
        unplug = { from = "VLED step-down 90%", to = "VLED step-down 10%", min = 1, unit = "ms" }
        """);

    public static PanelModel Picture { get; } = With("""
        show = { from = "VIDEO rise", to = "PICTURE rise", max = 50, unit = "ms", owner = "sink" }
        light = { from = "VIDEO rise", to = "BL_EN rise", min = 10, unit = "ms" }
        dim = { from = "PWM rise", to = "BL_EN rise" }
        """);

    /// <summary>From VIDEO's rise to BL_EN's, with these limits in milliseconds.</summary>
    public static PanelModel Wait(string limits) =>
        With($$"""wait = { from = "VIDEO rise", to = "BL_EN rise", {{limits}}, unit = "ms" }""");
}
