using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>
/// All the locations of one finding, from which its <see cref="Finding.Where"/> is worded.
/// </summary>
internal sealed record Place(params IReadOnlyList<Location> Locations)
{
    /// <summary>
    /// Whether they are the readings behind one figure, of which only the ends are named.
    /// </summary>
    public bool IsRun { get; init; }

    public static implicit operator Place(Location location) => new(location);

    public static Place Of(params IEnumerable<Citation> citations) =>
        new([.. citations.DistinctBy(citation => (citation, citation.ModelLine)).Select(Location.Of)]);

    public static Place Of(params IEnumerable<Limit> limits) =>
        Of(limits.Where(limit => !limit.IsBlank).Select(limit => limit.Citation));

    /// <summary>
    /// Names a section once, however many of its rows are meant: "section 2.1; section 5.1.1".
    /// </summary>
    public override string ToString() => Locations switch
    {
        [var first, .., var last] when IsRun => $"{first} to {last}",
        [var only] => only.ToString(),
        _ => string.Join(
            "; ", Locations.DistinctBy(place => (place.IsInReference, place.ToString()))),
    };
}
