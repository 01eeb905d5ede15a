using PanelCheck.Panels;
using static PanelCheck.Panels.Milestone;

namespace PanelCheck.Formats.Delays;

/// <summary>The five delays of Intel's panel power sequencer, which i915, the VBT and coreboot all set.</summary>
internal static class IntelSequencer
{
    /// <summary>The place of the power-cycle delay, which is counted differently from the rest.</summary>
    public const int Cycle = 4;

    /// <summary>In the order that every list of the five keeps: up, backlight on, backlight off, down, cycle.</summary>
    private static readonly (Milestone From, Milestone To)[] Spans =
        [(PowerOn, VideoOn), (VideoOn, BacklightOn), (BacklightOff, VideoOff), (VideoOff, PowerOff), (PowerOff, NextPowerOn)];

    /// <summary>What i915 uses, in 100 us, for a delay that neither the firmware nor the VBT sets.</summary>
    public static IReadOnlyList<long> Defaults { get; } = [2100, 500, 500, 5000, 5100];

    /// <param name="field">Gives each of the five by its place, or null for one that the text does not show.</param>
    public static DelaySettings Settings(string form, Func<int, DelayField?> field)
    {
        var waits = Spans.Select((span, place) => field(place) is { } shown ? new Wait(span.From, span.To, shown) : null)
            .OfType<Wait>()
            .ToList();
        return new(form, waits) { HpdAllowance = waits is [{ From: PowerOn } up, ..] ? up with { To = Hpd } : null };
    }
}
