using System.Globalization;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Tests.Sequences;

/// <summary>
/// Traces written as "20 VDD rise 10; 22 VDD rise 90; 120±0.5 HPD rise". "VIDEO low" and "VIDEO high" give a signal's first
/// state, and "900 end" the end of the capture.
/// </summary>
internal static class Traces
{
    public const string PowerUp = "0 VDD rise 10; 2 VDD rise 90; 100 HPD rise";
    public const string PowerDown = "1000 VDD fall 90; 1000 HPD fall; 1004 VDD fall 10";
    public const string Cycle = $"{PowerUp}; 200 VIDEO rise; 300 BL_EN rise; 800 BL_EN fall; 900 VIDEO fall; {PowerDown}";

    public static Trace Parse(string text)
    {
        var items = text.Split(';').Select(item => item.Split(' ', StringSplitOptions.RemoveEmptyEntries)).ToList();
        List<Signal> Stated(string level) => [.. items.Where(words => words[1] == level).Select(words => new Signal(words[0]))];
        var trace = Trace.Of(items.Where(words => words.Length > 2).Select(Event));
        return trace with
        {
            Signals = [.. trace.Signals.Union(Stated("high")).Union(Stated("low"))],
            InitiallyHigh = [.. trace.InitiallyHigh.Union(Stated("high"))],
            End = items.Find(words => words[1] == "end") is { } end ? new(Number(end[0])) : null,
        };
    }

    public static Trace Watching(this Trace trace, params Signal[] signals) =>
        trace with { Signals = [.. trace.Signals, .. signals] };

    public static SequenceResult On(this Trace trace, PanelModel panel) => SequenceOracle.Check(panel, trace);

    public static SequenceResult On(this string events, PanelModel panel) => Parse(events).On(panel);

    public static IntervalResult Only(this SequenceResult result, string name) =>
        Assert.Single(result.Intervals, row => row.Name == name);

    public static string[] Failed(this SequenceResult result) =>
        [.. result.Intervals.Where(row => row.Status == IntervalStatus.Fail).Select(row => row.Name)];

    public static string[] Rules(this SequenceResult result) =>
        [.. result.Assessment.Findings.Select(finding => finding.Rule.Id)];

    /// <summary>The intervals that occurred, as "T1 Pass 2; T8 Fail no VIDEO rise first".</summary>
    public static string Rows(this SequenceResult result) => string.Join("; ", result.Intervals
        .Where(row => row.When is not null || row.Status != IntervalStatus.NotMeasured)
        .Select(row => FormattableString.Invariant($"{row.Name} {row.Status} {row.Measured?.Milliseconds}{row.Note}")));

    /// <summary>Every finding but the one that a capture showed nothing, as "Error RULE at PLACE: MESSAGE".</summary>
    public static string Said(this SequenceResult result) =>
        string.Join('\n', result.Assessment.Findings.Where(finding => finding.Rule != SequenceRules.NothingMeasured));

    private static TraceEvent Event(string[] words)
    {
        var time = Array.ConvertAll(words[0].Split('±'), Number);
        int? percent = words.Length > 3 ? (int)Number(words[3]) : null;
        return new TraceEvent(new(time[0]), new(words[1]), Enum.Parse<Edge>(words[2], ignoreCase: true), percent)
            .Within(time.ElementAtOrDefault(1));
    }

    private static decimal Number(string text) => decimal.Parse(text, CultureInfo.InvariantCulture);
}
