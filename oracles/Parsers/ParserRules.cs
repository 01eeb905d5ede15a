namespace PanelCheck.Oracles.Parsers;

/// <summary>What fuzzing can find wrong with a program that reads EDIDs.</summary>
internal static class ParserRules
{
    public static readonly Rule Crash = new(
        "parser-crash", Severity.Error,
        "A parser ends with status 0 or 1, whatever it is given.",
        "An EDID comes over a cable from a device that nobody vouches for, so damaged ones must be refused, not died of.");

    public static readonly Rule Hang = new(
        "parser-hang", Severity.Error,
        "A parser ends within the time-out, whatever it is given.",
        "A loop that trusts a length or a count in the EDID can stall a boot for as long as the display is plugged in.");

    public static readonly Rule Refusal = new(
        "parser-refusal", Severity.Error,
        "A parser accepts every EDID that conforms to the standards.",
        "A display whose EDID is refused stays dark, or runs in a fallback mode.");

    public static readonly Rule WrongValue = new(
        "parser-wrong-value", Severity.Error,
        "Each field that a parser prints equals the reference decoder's.",
        "A field is compared only where the standards leave one reading of it, so a difference is the parser's mistake.");

    public static readonly Rule Invariant = new(
        "fuzz-invariant", Severity.Error,
        "PanelCheck's own decoder and rules keep their invariants on every mutated EDID.",
        "This is a fault in PanelCheck, not in the EDID. Please report it, with the saved input.");

    public static readonly Rule NothingJudged = new(
        "fuzz-nothing-judged", Severity.Error,
        "A fuzzing run finishes at least one case.",
        "A run that was stopped before its first case proves nothing.");

    public static IReadOnlyList<Rule> All { get; } =
        [Crash, Hang, Refusal, WrongValue, Invariant, NothingJudged];
}
