namespace PanelCheck.Oracles;

/// <summary>What <see cref="SequenceOracle"/> can find.</summary>
internal static class SequenceRules
{
    public static readonly Rule Order = new(
        "sequence-order", Severity.Error,
        "The two events of each interval come in the datasheet's order.",
        "A backlight that is lit without video shows a white flash, and signals that outlast their supply stress the inputs. "
        + "An interval that is only recommended gives a warning.");

    public static readonly Rule Interval = new(
        "sequence-interval", Severity.Error,
        "Each interval is inside its limits.",
        "Outside its limits the panel may miss its reset, flicker or keep an image. An interval that is only recommended, or a "
        + "verdict that hangs on an uncertain figure, gives a warning.");

    public static readonly Rule Overdue = new(
        "sequence-overdue", Severity.Error,
        "An interval that has begun ends within its maximum.",
        "The awaited event never came. It is a warning where a shutdown was called off, since the table does not cover that.");

    public static readonly Rule Unpowered = new(
        "sequence-input-unpowered", Severity.Error,
        "Inputs stay low while VDD is off.",
        "A driven input feeds the panel through its protection diodes, which can prevent a reset or cause latch-up.");

    public static readonly Rule Dip = new(
        "sequence-supply-dip", Severity.Error,
        "A supply that starts to fall goes all the way, and stays off for its off time.",
        "After a partial fall the panel's logic may be neither running nor reset. It is a warning for a supply that "
        + "has no off time.");

    public static readonly Rule UnstablePicture = new(
        "sequence-unstable-picture", Severity.Warning,
        "The backlight waits as long as the panel may take to show the video.",
        "A backlight that is lit early can show a picture that has not settled.");

    public static readonly Rule VisibleStep = new(
        "sequence-visible-step", Severity.Info,
        "A step of the backlight supply lasts as many PWM periods as the datasheet advises.",
        "A faster step, as when the adapter is plugged in, can show as a blink.");

    public static readonly Rule Level = new(
        "sequence-level", Severity.Error,
        "Supplies and logic signals settle inside their ranges.",
        "Outside its range a supply is not promised to work, and an input may be read either way.");

    public static readonly Rule Rating = new(
        "sequence-absolute-rating", Severity.Error,
        "No overshoot or undershoot passes an absolute rating.",
        "Even a brief excursion can damage the panel. A long ground lead on the probe exaggerates ringing, so check that first.");

    public static readonly Rule PwmFrequency = new(
        "sequence-pwm-frequency", Severity.Error,
        "The backlight's PWM frequency is inside its range.",
        "Too slow a PWM flickers or beats with the frame, and the LED driver cannot follow too fast a one.");

    public static readonly Rule PwmDuty = new(
        "sequence-pwm-duty", Severity.Error,
        "The backlight's PWM duty is inside its range.",
        "The LED driver may not regulate during shorter pulses. It is a warning where a note of the datasheet allows that duty.");

    public static readonly Rule Inconclusive = new(
        "sequence-inconclusive", Severity.Warning,
        "The capture is fine enough to settle each measurement.",
        "A limit lies within the measurement's uncertainty. Capture again with a higher sample rate or less noise.");

    public static readonly Rule NothingMeasured = new(
        "sequence-nothing-measured", Severity.Error,
        "A capture shows at least one interval, or the PWM frequency.",
        "A capture that shows nothing proves nothing. Check the trigger, the time span and the channel names.");

    public static IReadOnlyList<Rule> All { get; } =
    [
        Order, Interval, Overdue, Unpowered, Dip, UnstablePicture, VisibleStep, Level, Rating, PwmFrequency, PwmDuty,
        Inconclusive, NothingMeasured,
    ];
}
