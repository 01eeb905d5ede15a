using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>The video link and the mode of two panels.</summary>
internal static class LinkComparison
{
    private static readonly Rule LinkRule = new(
        "replace-link", Severity.Error,
        "The replacement takes the board's kind of link, lanes and pixel format.",
        "The replacement would get no picture. eDP negotiates, so there fewer lanes or another colour depth are info.");

    private static readonly Rule ModeRule = new(
        "replace-mode", Severity.Error,
        "The replacement accepts the fitted panel's mode.",
        "A board with a fixed mode has to be changed. It is a warning where some mode suits both, or an eDP source can take "
        + "the new one from the EDID.");

    public static IReadOnlyList<Rule> Rules { get; } = [LinkRule, ModeRule];

    /// <returns>A mode for both, if one was found.</returns>
    public static VideoMode? Compare(PanelPair pair)
    {
        var (old, next) = (pair.Fitted, pair.Replacement);
        if ((old.LinkType, next.LinkType) is not ({ } sent, { } taken))
        {
            pair.Result.Skip("link", "a model has no link type");
            return CompareModes(pair);
        }

        pair.Rows.Add(new("link", sent.Name(), taken.Name(), sent == taken ? sent.Name() : null));
        if (sent != taken)
        {
            var message = $"The board sends {sent.Name()}, and the replacement takes {taken.Name()}.";
            pair.Result.Add(LinkRule.At("the link", message, taken.Name(), sent.Name()));
            return CompareModes(pair);
        }

        var negotiates = sent == LinkType.Edp;
        CompareCounts(pair, Link.Lanes, (had, needs) => negotiates && needs < had);
        CompareCounts(pair, Link.BitsPerColor, (_, _) => negotiates);
        if (sent == LinkType.Lvds)
        {
            CompareMappings(pair);
        }

        return CompareModes(pair);
    }

    private static void CompareCounts(PanelPair pair, Parameter<Count> count, Func<int, int, bool> isHarmless)
    {
        if ((pair.Fitted.CountOf(count), pair.Replacement.CountOf(count)) is not ({ } had, { } needs))
        {
            pair.Result.Skip(count.Title, "a model lacks it");
            return;
        }

        pair.Rows.Add(new(count.Title, $"{had}", $"{needs}", had == needs ? $"{had}" : null));
        if (had != needs)
        {
            var where = pair.Where(pair.Fitted.Get(count).Citation, pair.Replacement.Get(count).Citation);
            pair.Result.Add(LinkRule.At(where, $"The {count.Title} goes from {had} to {needs}.", $"{needs}", $"{had}")
                .AtMost(isHarmless(had, needs) ? Severity.Info : Severity.Error));
        }
    }

    private static void CompareMappings(PanelPair pair)
    {
        static string Map(PanelModel panel) => string.Join(" / ", panel.LvdsMapping.Select(bits => string.Join(' ', bits)));
        var (had, needs) = (Map(pair.Fitted), Map(pair.Replacement));
        if (had.Length == 0 || needs.Length == 0)
        {
            pair.Result.Skip("LVDS bit mapping", "a model lacks it");
        }
        else if (had != needs)
        {
            pair.Result.Add(LinkRule.At("LVDS mapping", "The panels order their LVDS bits differently.", needs, had));
        }
    }

    private static VideoMode? CompareModes(PanelPair pair)
    {
        if ((SafeMode.For(pair.Fitted), SafeMode.For(pair.Replacement)) is not ({ } had, { } needs))
        {
            pair.Result.Skip("timing", "no mode was found in one of the models");
            return null;
        }

        var shared = SafeMode.For(pair.Fitted, pair.Replacement);
        pair.Rows.Add(new("mode", had.ToString(), needs.ToString(), shared?.ToString()));
        var fault = ModeOracle.Check(pair.Replacement, had).Assessment.Findings.MaxBy(finding => finding.Severity);
        if (fault?.Severity >= Severity.Warning)
        {
            var canAdapt = shared is not null || (pair.HasOneLinkType && pair.Fitted.LinkType == LinkType.Edp);
            var remedy = shared is null ? "No mode was found that suits both." : $"Both accept {shared}.";
            var message = $"The fitted panel's mode does not suit the replacement. {fault.Message} {remedy}";
            pair.Result.Add(ModeRule.At("the mode", message, needs.ToString(), had.ToString())
                .AtMost(canAdapt ? Severity.Warning : Severity.Error));
        }

        return shared;
    }
}
