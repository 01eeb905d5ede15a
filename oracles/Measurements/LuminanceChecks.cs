using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>Luminance readings, and what follows from them: the mean, uniformity and contrast.</summary>
internal static class LuminanceChecks
{
    /// <summary>Stands in for a point that is dark, so that it fails rather than divides by zero.</summary>
    private const decimal Darkest = 1e-6m;

    public static void Check(MeasurementLog log, IReadOnlyList<Measured> readings)
    {
        // A pattern generator with more bits calls the same white 255 or 1023.
        bool IsWhite(int? level) => level is null || (level >= log.Panel.WhiteLevel() && int.IsPow2(level.Value + 1));
        var white = readings.Where(reading => IsWhite(reading.GreyLevel)).ToList();
        var (overall, points) =
            (white.FindAll(reading => reading.Point is null), white.FindAll(reading => reading.Point is not null));
        overall.ForEach(log.Hold);

        var grey = readings.Where(reading => !IsWhite(reading.GreyLevel)).ToList();
        var blacks = grey.FindAll(reading => reading is { GreyLevel: 0, Value: >= Darkest });
        ContrastChecks.Check(log, white, blacks);
        foreach (var reading in white.Count > 0 ? grey.Except(blacks) : grey)
        {
            log.Skip(
                reading, $"luminance at L{reading.GreyLevel}",
                Reason.OutOfReach("the limit is for white"));
        }

        var patterns = Patterns(points);
        foreach (var pattern in patterns)
        {
            CheckPattern(log, pattern.Key, [.. pattern]);
        }

        if (points.Count > 0)
        {
            CheckLuminance(log, patterns, points, isAlsoStated: overall.Count > 0);
        }
    }

    /// <summary>A uniformity that the sheet states. Which side of 1 it lies on shows how it was divided.</summary>
    public static void CheckUniformity(MeasurementLog log, Measured measured)
    {
        var limit = log.Panel.Get(measured.Parameter);
        if (!limit.IsBlank && measured.Value != 1 && measured.Value > 1 != IsBrightestOverDimmest(log.Panel, limit))
        {
            var turned = 1 / Math.Max(measured.Value, Darkest);
            log.Ledger.Add(MeasurementRules.Inverted.At(
                measured.Where,
                $"The {measured.Name} is divided the other way round, and is judged as {limit.Unit.Format(turned, 3)}."));
            measured = measured with { Value = turned };
        }

        log.Hold(measured);
    }

    /// <summary>The limit's own figures decide, since a datasheet's words and its formula may disagree.</summary>
    private static bool IsBrightestOverDimmest(PanelModel panel, Limit limit) =>
        limit.Figures.FirstOrDefault(figure => figure.Value is not (null or 1)) is { } figure
            ? figure.Value > 1
            : panel.UniformityDefinitions is not [{ BrightestOverDimmest: false }, ..];

    /// <summary>Points that do not name their pattern belong to the smallest that has room for them all.</summary>
    private static ILookup<int, Measured> Patterns(List<Measured> points)
    {
        var highest = points.Max(reading => reading.Point is { Of: null } point ? point.Number : (int?)null) ?? 0;
        var implied = Measurables.Uniformities.Select(row => row.Points).FirstOrDefault(size => size >= highest, highest);
        return points.ToLookup(reading => reading.Point?.Of ?? implied);
    }

    private static bool IsComplete(int size, IEnumerable<Measured> points) =>
        points.DistinctBy(reading => reading.Point?.Number).Count() == size;

    private static void CheckPattern(MeasurementLog log, int size, List<Measured> points)
    {
        if (Measurables.Uniformities.FirstOrDefault(row => row.Points == size).Parameter is not { } parameter)
        {
            log.Ledger.Skip(
                $"{size}-point uniformity", Reason.InEvidence("patterns have 5, 9 or 13 points"),
                EvidenceOf(points));
            return;
        }

        var limit = log.Panel.Get(parameter);
        var (dimmest, brightest) =
            (Math.Max(Darkest, points.Min(point => point.Value)), Math.Max(Darkest, points.Max(point => point.Value)));
        var uniformity = IsBrightestOverDimmest(log.Panel, limit)
            ? Measured.From(parameter, brightest / dimmest, "brightest / dimmest", points)
            : Measured.From(parameter, dimmest / brightest, "dimmest / brightest", points);

        // More points can only make it worse, so part of a pattern can fail but cannot pass.
        if (IsComplete(size, points) || LimitCheck.Of(limit, uniformity.Value).Standing == Standing.Outside)
        {
            log.Hold(uniformity);
        }
        else
        {
            log.Ledger.Skip(
                parameter.Title, Reason.InEvidence($"not all {size} points were measured"),
                [parameter, .. EvidenceOf(points)]);
        }
    }

    private static void CheckLuminance(
        MeasurementLog log, ILookup<int, Measured> patterns, List<Measured> points, bool isAlsoStated)
    {
        var limit = log.Panel.Get(Optical.Luminance);
        var condition = limit.Condition?.ToUpperInvariant().Split(' ', '-') ?? [];
        var isMean = condition.Contains("MEAN") || condition.Contains("AVERAGE");
        var whole = patterns.Where(pattern => pattern.Key >= 5 && IsComplete(pattern.Key, pattern))
            .ToList();
        var averaged = whole.FindAll(pattern => isMean && condition.Contains($"{pattern.Key}"));
        foreach (var round in averaged.SelectMany(Rounds))
        {
            log.Hold(
                Measured.From(
                    Optical.Luminance, round.Average(point => point.Value),
                    $"mean of {round.Count} points", round));
        }

        var isSettled = isAlsoStated || averaged.Count > 0;
        foreach (var round in whole.Except(averaged).SelectMany(Rounds))
        {
            // Sheets number their points differently. Where all of a pattern agree, so do its centre and any mean.
            var checks = round.ConvertAll(point => LimitCheck.Of(limit, point.Value));
            if (checks.DistinctBy(check => (check.Standing, check.Bound)).ToList() is [var common]
                && (averaged.Count == 0 || common.Bound is not null))
            {
                var nearest = checks.MinBy(check => Math.Abs(check.Margin ?? 0)) ?? common;
                log.Hold(
                    Measured.From(
                        Optical.Luminance, nearest.Value, "the point nearest the limit", round));
                isSettled = true;
            }
        }

        if (!isSettled)
        {
            var why =
                "the points do not settle it: add a reading with no point "
                + $"({limit.Condition ?? "white"})";
            log.Ledger.Skip(Reason.InEvidence(why), limit);
        }
    }

    /// <summary>
    /// The pattern each time that it was read. A point that was not read again keeps its last
    /// value.
    /// </summary>
    private static IEnumerable<List<Measured>> Rounds(IEnumerable<Measured> pattern)
    {
        var points = pattern.GroupBy(reading => reading.Point?.Number)
            .Select(point => point.ToList()).ToList();
        return Enumerable.Range(0, points.Max(point => point.Count))
            .Select(round => points.ConvertAll(point => point[Math.Min(round, point.Count - 1)]));
    }

    private static IEnumerable<Account> EvidenceOf(List<Measured> readings) =>
        readings.SelectMany(reading => reading.Evidence);
}
