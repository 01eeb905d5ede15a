using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>The video link of two panels.</summary>
internal static class LinkComparison
{
    private static readonly Rule LinkRule = new(
        "replace-link", Severity.Error,
        "The replacement takes the board's kind of link, lanes and pixel format.",
        "The replacement would get no picture. eDP negotiates, so there fewer lanes or another colour depth are info. "
        + "A faster lane is a warning.");

    public static IReadOnlyList<Rule> Rules { get; } = [LinkRule];

    public static void Compare(PanelPair pair)
    {
        Account[] details =
            [Link.Lanes, Link.LaneRate, Link.BitsPerColor, ModelKeys.Frc, ModelKeys.LvdsMapping];
        if ((pair.Fitted.LinkType, pair.Replacement.LinkType) is not ({ } sent, { } taken))
        {
            pair.Ledger.Skip(
                "link", Reason.InModel("a model has no link type"),
                [ModelKeys.LinkType, .. details]);
            return;
        }

        pair.Rows.Add(new("link", sent.Name(), taken.Name(), sent == taken ? sent.Name() : null));
        pair.Ledger.Judged(ModelKeys.LinkType);
        if (sent != taken)
        {
            var message = $"The board sends {sent.Name()}, and the replacement takes {taken.Name()}.";
            pair.Ledger.Add(LinkRule.At("the link", message, taken.Name(), sent.Name()));
            pair.Ledger.Skip(
                "lanes and pixel format", Reason.OutOfReach("the links are of different kinds"),
                details);
            return;
        }

        CompareCounts(pair, Link.Lanes, _ => 0, (had, needs) => pair.Negotiates && needs < had);

        // A panel that dithers takes two more bits than its drivers have.
        CompareCounts(
            pair, Link.BitsPerColor, panel => panel.HasFrc ? 2 : 0, (_, _) => pair.Negotiates);
        CompareLaneRates(pair);
        if (sent == LinkType.Lvds)
        {
            CompareMappings(pair);
        }
    }

    private static void CompareCounts(
        PanelPair pair, Parameter<Count> count, Func<PanelModel, int> extra, Func<int, int, bool> isHarmless)
    {
        if (pair.RowsOf(count, Holding.HasFigure, isExpected: true) is not var (old, next))
        {
            return;
        }

        var had = (int)(old.Nominal.Value ?? 0) + extra(pair.Fitted);
        var needs = (int)(next.Nominal.Value ?? 0) + extra(pair.Replacement);
        pair.Rows.Add(new(count.Title, $"{had}", $"{needs}", had == needs ? $"{had}" : null));
        pair.Ledger.Judged(count == Link.BitsPerColor ? [count, ModelKeys.Frc] : [count]);
        if (had != needs)
        {
            var message = $"The {count.Title} goes from {had} to {needs}.";
            pair.Ledger.Add(LinkRule.At(pair.Where(old, next), message, $"{needs}", $"{had}").Noting(old.Nominal, next.Nominal)
                .AtMost(isHarmless(had, needs) ? Severity.Info : Severity.Error));
        }
    }

    /// <summary>
    /// The mode is held against the replacement's rate. This asks whether the board is fast enough
    /// for it.
    /// </summary>
    private static void CompareLaneRates(PanelPair pair)
    {
        if (pair.RowsOf(Link.LaneRate, Holding.HasFigure) is not var (old, next))
        {
            return;
        }

        if (!pair.Negotiates && old.IsBounded() && next.IsBounded())
        {
            pair.CompareRanges(LinkRule, old.Parameter.Title, old, next);
            return;
        }

        pair.Rows.Add(new(old.Parameter.Title, old.Range, next.Range, null));
        pair.Ledger.Judged(old);
        if (next.Nominal.Value > old.Nominal.Value)
        {
            var message =
                $"The {old.Parameter.Title} goes from {old.Nominal} to {next.Nominal}: check "
                + "that the board reaches it.";
            pair.Ledger.Add(LinkRule.At(pair.Where(old, next), message, $"{next.Nominal}", $"{old.Nominal}")
                .Noting(old.Nominal, next.Nominal).AtMost(Severity.Warning));
        }
    }

    private static void CompareMappings(PanelPair pair)
    {
        static string Map(PanelModel panel) =>
            string.Join(" / ", panel.LvdsMapping.Select(bits => string.Join(' ', bits)));
        var (had, needs) = (Map(pair.Fitted), Map(pair.Replacement));
        if (had.Length == 0 || needs.Length == 0)
        {
            pair.Ledger.Skip(Reason.InModel("a model lacks it"), ModelKeys.LvdsMapping);
            return;
        }

        pair.Ledger.Judged(ModelKeys.LvdsMapping);
        if (had != needs)
        {
            pair.Ledger.Add(
                LinkRule.At(
                    "LVDS mapping", "The panels order their LVDS bits differently.", needs, had));
        }
    }
}
