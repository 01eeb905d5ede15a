using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>The resolution and the mode of two panels.</summary>
internal static class ModeComparison
{
    public static readonly Rule Rule = new(
        "replace-mode", Severity.Error,
        "The replacement accepts the fitted panel's resolution and mode.",
        "A board with a fixed mode has to be changed. It is a warning where some mode suits both, or an eDP source can take "
        + "the new one from the EDID.");

    /// <returns>A mode for both, if one was found.</returns>
    public static VideoMode? Compare(PanelPair pair)
    {
        var (old, next) = (new TimingTable(pair.Fitted), new TimingTable(pair.Replacement));
        var (had, needs) = (SafeMode.For(pair.Fitted), SafeMode.For(pair.Replacement));
        if (!ShareResolution(pair, old, next, had, needs))
        {
            pair.Ledger.Skip(
                "timing", Reason.OutOfReach("the limits hold for each panel's own resolution"),
                TimingKeys(pair));
            return null;
        }

        if (had is null)
        {
            CompareTables(pair, old, next);
            return null;
        }

        if (needs is not null && pair.Replacement.Edid is not null)
        {
            pair.Ledger.Judged(ModelKeys.Edid);
        }

        var shared = SafeMode.For(pair.Fitted, pair.Replacement);
        pair.Rows.Add(new("mode", had.ToString(), needs?.ToString() ?? "", shared?.ToString()));
        var fault = Misfit(pair, had, next, needs);
        if (fault is not null)
        {
            var remedy = shared is null
                ? "No mode was found that suits both."
                : $"Both accept {shared}.";
            var message =
                $"The fitted panel's mode does not suit the replacement. {fault.Message} {remedy}";
            pair.Ledger.Add(Rule.At("the mode", message, needs?.ToString(), had.ToString())
                .AtMost(shared is not null || pair.Negotiates ? Severity.Warning : fault.Severity));
        }

        return shared;
    }

    private static IEnumerable<Account> TimingKeys(PanelPair pair) =>
        ModelKeys.StatedBy(pair.Fitted).Concat(ModelKeys.StatedBy(pair.Replacement))
            .Where(key => key.IsIn("timing") || key.IsIn("edid"));

    /// <returns>False only where the two are known to differ.</returns>
    private static bool ShareResolution(
        PanelPair pair, TimingTable old, TimingTable next, VideoMode? had, VideoMode? needs)
    {
        if ((old.Resolution(), next.Resolution()) is not ({ } sent, { } taken))
        {
            pair.Ledger.Skip(
                "resolution", Reason.InModel("a model has no pixel count"), old.ResolutionKeys());
            return true;
        }

        var (from, to) =
            ($"{sent.Width.ToCell()}x{sent.Height.ToCell()}", $"{taken.Width.ToCell()}x{taken.Height.ToCell()}");
        var isSame =
            (sent.Width.Value, sent.Height.Value) == (taken.Width.Value, taken.Height.Value);
        pair.Rows.Add(new("resolution", from, to, isSame ? from : null));
        pair.Ledger.Judged(old.Horizontal.Pixels, old.Vertical.Pixels);
        pair.Ledger.Excuse(old.ResolutionKeys());
        if (!isSame)
        {
            pair.Rows.AddRange(
                had is null || needs is null
                    ? []
                    : [new("mode", had.ToString(), needs.ToString(), null)]);
            pair.Ledger.Add(Rule.At(
                "the mode",
                $"The board sends {from}, and the replacement shows {to} only. No mode suits both.",
                needs?.ToString() ?? to, had?.ToString() ?? from)
                .Noting(sent.Width, sent.Height, taken.Width, taken.Height)
                .AtMost(pair.Negotiates ? Severity.Warning : Severity.Error));
        }

        return isSame;
    }

    /// <summary>The gravest thing that the replacement's model has against the mode.</summary>
    private static Finding? Misfit(
        PanelPair pair, VideoMode mode, TimingTable table, VideoMode? own)
    {
        var where = Location.Named("the mode");
        var worst = pair.Ledger.Withholding(() => ModeOracle.Enter(pair.Replacement, table, mode, where, pair.Ledger))
            .Where(finding => finding.Severity >= Severity.Warning)
            .MaxBy(finding => finding.Severity);
        return worst ?? (own is null || SafeMode.IsVouchedFor(pair.Replacement, mode)
            ? null
            : Rule.At(where, "Its model has no timing table, and its EDID lists another mode.")
                .AtMost(Severity.Warning));
    }

    /// <summary>
    /// Without a mode for the fitted panel, its table's ranges are all that is known of the board.
    /// </summary>
    private static void CompareTables(PanelPair pair, TimingTable old, TimingTable next)
    {
        if ((old.PixelsPerClock, old.Horizontal.PixelsPerCount) != (next.PixelsPerClock, next.Horizontal.PixelsPerCount))
        {
            pair.Ledger.Skip(
                "timing", Reason.InModel("no mode was found in the fitted panel's model"),
                TimingKeys(pair));
            return;
        }

        static Limit[] RangesOf(TimingAxis axis) =>
            [axis.Period, axis.Blanking, axis.FrontPorch, axis.Sync, axis.BackPorch];
        Limit[] rows =
            [old.Clock, old.FrameRate, .. RangesOf(old.Horizontal), .. RangesOf(old.Vertical)];
        pair.Ledger.Restating(finding => finding.AtMost(pair.Negotiates ? Severity.Warning : Severity.Error), () =>
        {
            foreach (var row in rows)
            {
                if (pair.RowsOf(row.Parameter, Holding.IsBounded, isExpected: row == old.Clock) is var (had, needs))
                {
                    pair.CompareRanges(Rule, row.Parameter.Title, had, needs);
                }
            }
        });
    }
}
