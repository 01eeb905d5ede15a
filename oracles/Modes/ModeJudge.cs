using PanelCheck.Formats.Modes;
using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>One mode of a text, and its judgement.</summary>
/// <param name="Found">The mode as it was read.</param>
/// <param name="Location">Its name and line.</param>
/// <param name="Result">Its findings, those of its triplets' extremes among them.</param>
public sealed record JudgedMode(FoundMode Found, Location Location, ModeResult Result);

/// <summary>
/// The one judge of the modes that a text holds. <see cref="ModeOracle"/> does each single mode.
/// </summary>
public static class ModeJudge
{
    /// <summary>
    /// Judges each mode that may be meant for the panel, and lists the others as not checked.
    /// </summary>
    public static IEnumerable<JudgedMode> Check(PanelModel panel, IReadOnlyList<FoundMode> modes)
    {
        // Beside the panel's own modes, a system lists scaled ones and those of its other displays.
        var strangers = modes.Where(
            found => found.IsOffered && !ModeOracle.HasResolutionOf(panel, found.Mode)).ToList();
        var setAside = strangers.Count < modes.Count ? strangers : [];
        foreach (var found in modes.Except(setAside))
        {
            var where = Location.OfLine(found.Line) with { Name = found.Name };
            var result = ModeOracle.Check(panel, found.Mode, where);
            if (found.Range is { } range)
            {
                result.Assessment.Add(ModeRangeOracle.Check(panel, range, result, where));
            }

            if (setAside.Count > 0)
            {
                result.Assessment.Skip(
                    Wording.Counted(setAside.Count, "listed mode"),
                    "of another resolution, so scaled or another display's");
            }

            yield return new(found, where, result);
        }
    }
}
