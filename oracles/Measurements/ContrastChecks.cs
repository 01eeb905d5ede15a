using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>
/// Contrast from white and black. Its limit is for the centre, which sheets number differently.
/// </summary>
internal static class ContrastChecks
{
    public static void Check(MeasurementLog log, List<Measured> whites, List<Measured> blacks)
    {
        if (whites.Count == 0)
        {
            return;
        }

        var limit = log.LimitOf(Optical.Contrast);
        var whitesAt = whites.ToLookup(white => white.Point?.Number);
        var brightest = whites.MaxBy(white => white.Value)!;

        // Where white was not read at the same place, the brightest is the kindest to the panel.
        var places = blacks.GroupBy(black => black.Point?.Number)
            .Select(here => (
                Point: here.Key,
                Whites: whitesAt[here.Key].DefaultIfEmpty(brightest).ToList(),
                Blacks: here.ToList()))
            .ToList();
        var somePointPasses = places.Exists(place => place.Point is not null && !log.IsOutside(
            Ratio(
                place.Whites.MaxBy(white => white.Value)!,
                place.Blacks.MinBy(black => black.Value)!)));
        var isOneOfSeveral = somePointPasses && places.Count(place => place.Point is not null) > 1;
        foreach (var place in places)
        {
            var doubt = isOneOfSeveral && place.Point is not null
                ? "The limit is for the centre, and another point keeps it."
                : null;
            new Pairing(MeasurementRules.Limit, limit, (white, black) => Ratio(white, black) with { Doubt = doubt })
                .Hold(log, place.Whites, place.Blacks);
        }
    }

    private static Measured Ratio(Measured white, Measured black) =>
        Measured.From(Optical.Contrast, white.Value / black.Value, "white / black", white, black);
}
