using PanelCheck.Panels;
using static PanelCheck.Panels.Signal;

namespace PanelCheck.Import.Vocabulary;

/// <summary>The two events of an interval.</summary>
internal sealed record Span(SequenceEvent From, SequenceEvent To, Party Owner = Party.Source)
{
    public bool IsOffTime => From.Signal == To.Signal && From.Edge == Edge.Fall && To.Edge == Edge.Rise;

    /// <summary>Whether limits in milliseconds could be this span's, which tells one vendor's figures apart.</summary>
    public bool Suits(decimal? min, decimal? max) =>
        IsOffTime ? min >= 100 && max is null
        : From.Signal == To.Signal ? !(min > 20)
        : From.Signal == Vdd || To.Signal == Vdd ? !(min > 100)
        : From.Signal != Video && To.Signal != Video || From.Signal != BacklightEnable && To.Signal != BacklightEnable
            || !(max < 200);
}

/// <summary>A figure that several datasheets share, with its spans in the order of their labels T1, T2 and so on.</summary>
/// <param name="Lengths">How many numbered intervals its tables have.</param>
internal sealed record Family(string Name, string? Vendor, LinkType Link, int[] Lengths, params Span[] Spans)
{
    /// <summary>The spans of tA, tB and so on.</summary>
    public Span[] Lettered { get; init; } = [];

    public Span? SpanOf(string label, int? number) =>
        number is null ? Lettered.ElementAtOrDefault(label[^1] - 'A') : Spans.ElementAtOrDefault(number.Value - 1);
}

/// <summary>What power-sequence intervals span: by the words of a row, or by the figure that its table belongs to.</summary>
internal static class Spans
{
    private const string Led = "led|vled|backlight|bl";
    private const string Rail = "vdd|vcc|vccs|lcdvdd|lcdvcc|power";
    private const string Data = "video|data|lvds|signal";
    private const string Dimming = "pwm|dimming";

    private static readonly Span VddRise = new(Up(Vdd, 10), Up(Vdd, 90));
    private static readonly Span VddFall = new(Down(Vdd, 90), Down(Vdd, 10));
    private static readonly Span OffTime = new(Down(Vdd, 10), Up(Vdd, 10));
    private static readonly Span ToBlack = new(Up(Vdd, 90), Up(BlackVideo), Party.Sink);
    private static readonly Span ToHpd = new(Up(Vdd, 90), Up(Hpd), Party.Sink);
    private static readonly Span ToTraining = new(Up(Hpd), Up(Training));
    private static readonly Span InTraining = new(Up(Training), Down(Training));
    private static readonly Span Idle = new(Down(Training), Up(Video));
    private static readonly Span ToPicture = new(Up(Video), Up(Picture), Party.Sink);
    private static readonly Span ToVideo = new(Up(Vdd, 90), Up(Video));
    private static readonly Span ToLight = new(Up(Video), Up(BacklightEnable));
    private static readonly Span FromLight = new(Down(BacklightEnable), Down(Video));
    private static readonly Span FromVideo = new(Down(Video), Down(Vdd, 90));
    private static readonly Span VledRise = new(Up(Vled, 10), Up(Vled, 90));
    private static readonly Span VledFall = new(Down(Vled, 90), Down(Vled, 10));
    private static readonly Span ToPwm = new(Up(Vled, 90), Up(Pwm));
    private static readonly Span ToEnable = new(Up(Pwm), Up(BacklightEnable));
    private static readonly Span FromEnable = new(Down(BacklightEnable), Down(Pwm));
    private static readonly Span FromPwm = new(Down(Pwm), Down(Vled, 90));
    private static readonly Span StepDown = new(new(Vled, Edge.StepDown, 90), new(Vled, Edge.StepDown, 10));
    private static readonly Span StepUp = new(new(Vled, Edge.StepUp, 10), new(Vled, Edge.StepUp, 90));

    private static readonly (Cue Cue, Span Span)[] Durations =
    [
        ($"rise_time|rising_time {Led}", VledRise), ($"fall_time|falling_time {Led}", VledFall),
        ($"rise_time|rising_time {Rail}", VddRise), ($"fall_time|falling_time {Rail}", VddFall),
        ($"off_time|restart !{Led}", OffTime), ("training_duration", InTraining), ("link_idle", Idle),
    ];

    /// <summary>"Delay from A to B", by the words on each side of "to".</summary>
    private static readonly (Cue From, Cue To, Span Span)[] Delays =
    [
        (Rail, "black", ToBlack), (Rail, "hpd", ToHpd), ("hpd", "training", ToTraining),
        (Dimming, "enable", ToEnable), ("enable|disable", Dimming, FromEnable),
        ($"{Led} power|vled", Dimming, ToPwm), (Dimming, $"{Led} power|vled", FromPwm),
        (Data, "on_display", ToPicture), (Data, $"{Led} on|enable", ToLight), ($"{Led} off|disable", Data, FromLight),
        ($"{Data} !{Led}", $"{Rail} off|fall*|down !{Led}", FromVideo), ($"{Rail} !{Led}|off", $"{Data} !{Led}", ToVideo),
    ];

    private static readonly Span[] Edp =
        [VddRise, ToBlack, ToHpd, ToTraining, InTraining, Idle, ToPicture, ToLight, FromLight, FromVideo, VddFall, OffTime];

    private static readonly Span[] LvdsPowerFirst = [VddRise, ToVideo, FromVideo, OffTime, ToLight, FromLight, VddFall];
    private static readonly Span[] InnoluxBacklight = [VledRise, VledFall, ToPwm, FromPwm, ToEnable, FromEnable];

    public static IReadOnlyList<Family> Families { get; } =
    [
        new("AUO's eDP figures", "AU Optronics", LinkType.Edp, [18, 20],
            [.. Edp, VledRise, ToPwm, ToEnable, FromEnable, FromPwm, VledFall, StepDown, StepUp]),
        new("Innolux's eDP figure", "Innolux", LinkType.Edp, [12], Edp) { Lettered = InnoluxBacklight },
        new("the eDP standard's figure", null, LinkType.Edp, [.. Enumerable.Range(12, 12)], Edp),
        new("AUO's LVDS figure for notebook panels", "AU Optronics", LinkType.Lvds, [7, 12],
            VddRise, ToVideo, ToLight, FromLight, FromVideo, VddFall, OffTime, ToPwm, ToEnable, FromEnable, FromPwm, VledRise),
        new("AUO's LVDS figure for industrial panels", "AU Optronics", LinkType.Lvds, [11],
            VddRise, ToVideo, new(Up(Video), Up(Vled, 90)), ToPwm, ToEnable, FromEnable, FromPwm,
            new(Down(Vled, 90), Down(Video)),
            FromVideo, VddFall, OffTime),
        new("LG Display's eDP figure", "LG Display", LinkType.Edp, [9, 15],
            VddRise, ToHpd, ToTraining, InTraining, Idle, OffTime, VddFall, ToLight, FromLight, ToEnable, FromEnable, VledRise,
            VledFall,
            ToPwm, FromPwm),
        new("the order usual in Innolux's LVDS datasheets", "Innolux", LinkType.Lvds, [7],
            LvdsPowerFirst) { Lettered = InnoluxBacklight },
        new("the order usual in LG Display's LVDS datasheets", "LG Display", LinkType.Lvds, [7, 13], LvdsPowerFirst),
    ];

    public static Span? Described(string description)
    {
        var whole = new Label(description);
        var split = description.LastIndexOf(" to ", StringComparison.OrdinalIgnoreCase);
        var (from, to) = (new Label(description[..Math.Max(split, 0)]), new Label(description[(split + 1)..]));
        return Array.Find(Durations, duration => whole.Has(duration.Cue)).Span
            ?? Array.Find(Delays, delay => from.Has(delay.From) && to.Has(delay.To)).Span;
    }

    private static SequenceEvent Up(Signal signal, int? percent = null) => new(signal, Edge.Rise, percent);

    private static SequenceEvent Down(Signal signal, int? percent = null) => new(signal, Edge.Fall, percent);
}
