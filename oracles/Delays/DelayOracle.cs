using PanelCheck.Panels;
using static PanelCheck.Oracles.IntervalJudge;
using static PanelCheck.Oracles.Wording;

namespace PanelCheck.Oracles;

/// <summary>The findings, and for each of the panel's intervals the wait that the settings give it.</summary>
/// <param name="Pwm">The PWM frequency against its limit, where the settings give one.</param>
public sealed record DelayResult(Assessment Assessment, IReadOnlyList<IntervalResult> Intervals, LimitCheck? Pwm);

/// <summary>Holds what a driver's settings guarantee against a panel's power sequence.</summary>
public sealed class DelayOracle
{
    private const string NotCovered = "no setting covers it";

    private readonly PanelModel panel;
    private readonly DelaySettings settings;
    private readonly Ledger ledger;

    private DelayOracle(PanelModel panel, DelaySettings settings) =>
        (this.panel, this.settings, ledger) = (panel, settings, new(Scope.Delays, panel));

    private Location Start => Location.OfLine(settings.Line);

    public static DelayResult Check(PanelModel panel, DelaySettings settings)
    {
        var oracle = new DelayOracle(panel, settings);
        oracle.CheckSettings();
        var intervals = panel.Sequence.Intervals.Select(oracle.Judge).ToList();
        var pwm = PwmSettingCheck.Check(panel, settings, oracle.ledger);
        oracle.NoteGaps(intervals);
        var assessment = oracle.ledger.Close(
            () => DelayRules.NothingJudged.At(
                oracle.Start, "The settings settle none of the panel's limits."));
        return new(
            assessment, [.. intervals.OrderBy(result => PlaceInCycle(result.Interval))], pwm);
    }

    private static Account AccountOf(DelayField field) => Account.OfEvidence(field.Name);

    /// <summary>Time order as far as a driver knows it: the way up, the way down, the off time.</summary>
    private static int PlaceInCycle(Interval interval) => interval switch
    {
        { EndsInNextCycle: true } => 3,
        { From.IsStep: true } => 1,
        { From.Edge: Edge.Fall, To.Edge: Edge.Fall } => 2,
        _ => 0,
    };

    private void CheckSettings()
    {
        foreach (var field in settings.Fields)
        {
            ledger.Owe(
                AccountOf(field),
                Reason.InModel("no interval of the model is known to span that wait"));
        }

        ledger.Skip(settings.Omissions);
        if ((settings.Link, panel.LinkType) is ({ } link, { } own))
        {
            ledger.Judged(ModelKeys.LinkType);
            ledger.Add(link == own ? null : DelayRules.Link.At(
                Start, "The settings are for another kind of link than the panel's.", own.Name(),
                link.Name()));
        }
        else if (settings.Link is not null)
        {
            ledger.Skip(Reason.InModel("the model has none"), ModelKeys.LinkType);
        }

        foreach (var field in settings.Fields.Where(field => field.Wraps))
        {
            ledger.Add(DelayRules.Wrap.At(
                Location.Named(field.Name) with { Line = settings.Line },
                $"{field.Name} = {field.Value} does not fit its register, and gives "
                + $"{Ms(field.Length.Milliseconds)}.",
                $"at most {field.Scale.Largest}", $"{field.Value}"));
        }
    }

    private IntervalResult Judge(Interval interval) => (interval.Owner, DriverSpan.Of(interval)) switch
    {
        (Party.Source, { } span) when span.To != Milestone.Hpd => JudgeWait(interval, span),
        (_, { From: Milestone.PowerOn, To: Milestone.Hpd }) when settings.HpdAllowance is { } wait =>
            JudgeHpd(interval, new([wait])),
        (Party.Sink, _) when interval.From.Signal == Signal.Video && interval.To.Signal == Signal.Picture =>
            JudgePicture(interval),
        _ => IntervalResult.NotMeasured(interval, NotCovered),
    };

    private IntervalResult JudgeWait(Interval interval, DriverSpan span)
    {
        if (span.LongestChain(settings.Waits) is not { } chain || (!chain.Covers(span) && chain.Milliseconds == 0))
        {
            return IntervalResult.NotMeasured(interval, NotCovered);
        }

        var bounds = interval.Bounds();
        var check = LimitCheck.Of(bounds, chain.Milliseconds);
        if (check.ToFinding(DelayRules.Interval, Where(interval, chain), $"The wait for {Title(interval)}") is not { } finding)
        {
            NoteRamp(interval, chain, bounds.Minimum.Value ?? 0);
            return Result(interval, chain, IntervalStatus.Pass, check.Margin);
        }

        var bound = bounds[check.Bound ?? Column.Minimum];
        var target = (check.Standing == Standing.Doubtful ? bound.Alternative : null) ?? bound.Value ?? 0;
        var isShort = check.Bound == Column.Minimum;
        var doubt = isShort ? WhyItMayDo(span, chain, target) : null;
        finding = doubt is null ? finding : finding.Saying(doubt).AtMost(Severity.Warning);
        var advice = isShort ? chain.Lengthen(target, bound.IsStrict) : chain.Shorten(target, bound.IsStrict);
        ledger.Add(finding.Saying(advice).About(interval));
        var status = check.Standing == Standing.Outside && doubt is null ? IntervalStatus.Fail
            : check.Standing == Standing.Doubtful && check.Margin >= 0 ? IntervalStatus.Pass
            : IntervalStatus.Inconclusive;
        return Result(interval, chain, status, check.Margin);
    }

    private IntervalResult JudgeHpd(Interval interval, WaitChain chain)
    {
        if (interval.Limit.Maximum.Value is not { } longest)
        {
            return IntervalResult.NotMeasured(interval, "the datasheet gives no maximum");
        }

        var margin = chain.Milliseconds - longest;
        if (margin >= 0)
        {
            NoteRamp(interval, chain, longest);
        }
        else
        {
            var given = Ms(chain.Milliseconds);
            var message = $"The panel may take {Ms(longest)} for {Title(interval)}, and is given {given}.";
            var finding = DelayRules.Hpd.At(Where(interval, chain), message, AtLeast(interval), given);
            finding = chain.Waits[0].Inferred is { } why ? finding.Saying($"This is inferred: {why}.") : finding;
            ledger.Add(finding.Saying(chain.Lengthen(longest)).Noting(interval.Limit.Maximum));
        }

        return Allowance(interval, chain, margin >= 0 ? IntervalStatus.Pass : IntervalStatus.Fail, margin);
    }

    private IntervalResult JudgePicture(Interval interval)
    {
        var span = new DriverSpan(Milestone.VideoOn, Milestone.BacklightOn);
        if (interval.Limit.Maximum.Value is not { } longest || span.LongestChain(settings.Waits) is not { } chain
            || !chain.Covers(span))
        {
            return IntervalResult.NotMeasured(interval, NotCovered);
        }

        var margin = chain.Milliseconds - longest;
        if (margin < 0)
        {
            var cover = chain.Milliseconds == 0
                ? "no wait after the video covers it"
                : $"the backlight waits {Ms(chain.Milliseconds)}";
            var finding = DelayRules.Picture.At(
                Where(interval, chain), $"The panel may take {Ms(longest)} for {Title(interval)}, and {cover}.",
                AtLeast(interval), Ms(chain.Milliseconds));
            finding = WhyItMayDo(span, chain, longest) is { } doubt ? finding.Saying(doubt).AtMost(Severity.Info) : finding;
            ledger.Add(finding.Saying(chain.Lengthen(longest)).Noting(interval.Limit.Maximum));
        }

        return Allowance(interval, chain, margin >= 0 ? IntervalStatus.Pass : IntervalStatus.Inconclusive, margin);
    }

    /// <summary>Why a wait that is too short may still do; null where nothing else holds the next step back.</summary>
    private string? WhyItMayDo(DriverSpan span, WaitChain chain, decimal needed)
    {
        if (!chain.Covers(span))
        {
            return "The settings cover only part of the interval.";
        }

        var beforeHpd = settings.HpdAllowance?.Length.Milliseconds ?? 0;
        var wider = settings.Waits
            .Where(wait => wait.To == span.To && wait.From < span.From && wait.From <= Milestone.Hpd)
            .FirstOrDefault(wait => wait.Length.Milliseconds - (wait.From == Milestone.PowerOn ? beforeHpd : 0) >= needed);
        return wider is null ? null : $"{new WaitChain([wider])} covers it only if link training is quick.";
    }

    /// <summary>A driver counts from when it switches the supply, so the slowest ramp allowed comes out of its wait.</summary>
    private void NoteRamp(Interval interval, WaitChain chain, decimal needed)
    {
        var ramp = panel.Sequence.Intervals.FirstOrDefault(other => other.IsRamp && other.To == interval.From);
        if (needed > 0 && ramp?.Limit.Maximum.Value is { } slowest && chain.Milliseconds - slowest < needed)
        {
            var finding = DelayRules.Ramp.At(
                Where(interval, chain),
                $"The wait meets {interval.Name}, but {Title(ramp)} can take {Ms(slowest)} of it. "
                + chain.Lengthen(needed + slowest),
                $"at least {Ms(needed + slowest)} for the slowest ramp",
                Ms(chain.Milliseconds));
            ledger.Add(
                finding.AtMost(interval.From.Edge == Edge.Rise ? Severity.Info : Severity.Warning));
        }
    }

    private void NoteGaps(List<IntervalResult> results)
    {
        var capped = results.FindAll(result => result is { Status: IntervalStatus.Pass, Owner: Party.Source, Max: not null });
        if (capped.Count > 0)
        {
            ledger.Skip(
                $"the maximum of {string.Join(", ", capped.Select(result => result.Name))}",
                Reason.OutOfReach(
                    "software may take longer than it is told to wait; a capture shows it"));
        }

        foreach (var result in results.Where(result => result.Status == IntervalStatus.NotMeasured))
        {
            ledger.Skip(Reason.OutOfReach(result.Note ?? NotCovered), result.Interval);
        }
    }

    private Location Where(Interval interval, WaitChain chain) =>
        new() { Interval = interval.Name, Content = $"{chain}", Line = settings.Line };

    private static string AtLeast(Interval interval) =>
        $"a wait of at least {interval.Limit.Maximum} ({interval.Limit.Citation})";

    /// <summary>Accounts for the interval, and for the settings that make its wait.</summary>
    private IntervalResult Result(
        Interval interval, WaitChain chain, IntervalStatus status, decimal? margin)
    {
        Account[] fields = [.. chain.Waits.SelectMany(wait => wait.Fields).Select(AccountOf)];
        ledger.Excuse(fields);
        if (status == IntervalStatus.Inconclusive)
        {
            ledger.Skip(
                Reason.OutOfReach("the settings alone do not settle it; a capture does"), interval);
        }
        else if (!interval.Limit.IsBounded())
        {
            ledger.SkipLength(interval);
        }
        else
        {
            ledger.Judged([interval, .. fields]);
        }

        return new(interval, status)
        {
            Measured = new(chain.Milliseconds),
            Margin = margin is { } room ? new(room) : null,
            Note = $"{chain}",
        };
    }

    private IntervalResult Allowance(
        Interval interval, WaitChain chain, IntervalStatus status, decimal margin) =>
        Result(interval, chain, status, margin) with { Note = $"{chain}, which must reach the panel's maximum" };
}
