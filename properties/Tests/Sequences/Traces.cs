using System.Globalization;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Tests.Sequences;

/// <summary>Traces written as "20 VDD rise 10; 22 VDD rise 90; 120 HPD rise".</summary>
internal static class Traces
{
    public const string PowerUp = "0 VDD rise 10; 2 VDD rise 90; 100 HPD rise";
    public const string PowerDown = "1000 VDD fall 90; 1000 HPD fall; 1004 VDD fall 10";
    public const string Cycle = $"{PowerUp}; 200 VIDEO rise; 300 BL_EN rise; 800 BL_EN fall; 900 VIDEO fall; {PowerDown}";

    public static Trace Parse(string events) => Trace.Of(events.Split(';').Select(text =>
    {
        var words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return new TraceEvent(
            new(decimal.Parse(words[0], CultureInfo.InvariantCulture)),
            new(words[1]),
            Enum.Parse<Edge>(words[2], ignoreCase: true),
            words.Length > 3 ? int.Parse(words[3], CultureInfo.InvariantCulture) : null);
    }));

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
}
