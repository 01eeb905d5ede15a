namespace PanelCheck.Oracles;

/// <summary>What <see cref="MeasurementOracle"/> can find.</summary>
internal static class MeasurementRules
{
    public static readonly Rule Limit = new(
        "measure-limit", Severity.Error,
        "Each reading, and each figure worked out from readings, is inside the datasheet's limits.",
        "Outside its limits, either the panel or the board that drives it is not what the datasheet promises. A limit that is "
        + "uncertain or only recommended gives a warning.");

    public static readonly Rule Impossible = new(
        "measure-impossible", Severity.Error,
        "Each reading is one that a panel could give, at a point that lies in its pattern.",
        "A negative power, an angle over 90 degrees or a level far under ground is a slip or a reversed probe, and would pass "
        + "a one-sided limit. A luminance or contrast 10 to 100 times the datasheet's is a warning, as is a total under "
        + "its parts.");

    public static readonly Rule Inverted = new(
        "measure-uniformity-inverted", Severity.Info,
        "A uniformity is divided the same way round as the panel's limit.",
        "Brightest over dimmest is at least 1, and dimmest over brightest at most 1, so the reading's reciprocal was judged.");

    public static readonly Rule NothingJudged = new(
        "measure-nothing-judged", Severity.Error,
        "A sheet has at least one reading that a limit applies to.",
        "A sheet in which nothing was judged proves nothing.");

    public static IReadOnlyList<Rule> All { get; } = [Limit, Impossible, Inverted, NothingJudged];
}
