using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using PanelCheck.Formats.Captures.Waveforms;
using PanelCheck.Panels;

namespace PanelCheck.Formats.Captures.Files;

/// <summary>Events as people type them, one a line: "20 ms VDD rise 10%".</summary>
internal sealed partial class EventList : CaptureFile
{
    private const string Gap = @"[\s,;:""]";
    private const string Time = @"(?<time>[-+]?(?:[0-9]{1,12}(?:[.,][0-9]{0,12})?|\.[0-9]{1,12})) {0,4}(?<unit>[mnuµμ]?s)?";
    private const string Change = $@"(?<name>[a-z][\w.+-]*){Gap}+"
        + "(?:(?<rise>rise|rises|rising|up)|(?<fall>fall|falls|falling|down)|(?<high>high|on|1)|(?<low>low|off|0)"
        + $"|step[- ]?(?<stepUp>up)|step[- ]?(?<stepDown>down))(?:{Gap}+(?<percent>[1-9][0-9]?) ?%?)?";

    private readonly OrderedDictionary<string, Row> rows = new(StringComparer.OrdinalIgnoreCase);
    private decimal defaultUnit = 1;
    private decimal? start, end;
    private int count;

    public EventList(TextSource text)
        : base(text.Name)
    {
        text.ReadLines(ReadLine);
        Channels = [.. rows.Keys.Select(name => new Channel(name))];
    }

    public override IReadOnlyList<Channel> Channels { get; }

    /// <summary>Whether half of the lines with a time are events. A table's row can look like one by chance.</summary>
    public static bool Matches(string[] head)
    {
        var timed = head.Where(line => StartsWithNumber().IsMatch(line)).Take(50).ToList();
        return timed.Count > 0 && 2 * timed.Count(line => Shape().IsMatch(line.Split('#')[0])) >= timed.Count;
    }

    public override IReadOnlyList<ChannelReading> Read(Signal?[] signals, PanelModel panel, Action<double> progress) =>
        [.. signals.Index().Where(signal => signal.Item is not null)
            .Select(signal => Read(signal.Index, signal.Item.GetValueOrDefault()))];

    private ChannelReading Read(int index, Signal signal)
    {
        var (name, row) = rows.GetAt(index);
        var changes = row.Changes.OrderBy(change => change.Event.Time.Milliseconds).ToList();

        // "0 VDD off" at the head of a list gives a state. Taken for an edge, it would start an off time.
        var opensLow = changes is [{ IsLevel: true, Event: { Edge: Edge.Fall, Percent: null } first }, ..]
            && first.Time.Milliseconds == start && row.StartsHigh is null;
        return new(
            new(signal, Name, name, IsAnalog: changes.Exists(change => change.Event.Percent is not null), []),
            row.StartsHigh ?? (!opensLow && changes[0].Event.Edge != Edge.Rise),
            [.. changes.Skip(opensLow ? 1 : 0).Select(change => change.Event with { Signal = signal })],
            new(start ?? 0),
            new(end ?? 0));
    }

    private bool ReadLine(ReadOnlySpan<byte> bytes, long number)
    {
        var line = Encoding.UTF8.GetString(bytes).Split('#')[0].Replace('\uFFFD', 'µ');
        if (Shape().Match(line) is { Success: true } match)
        {
            Take(match, number);
        }
        else if (rows.Count == 0 && !StartsWithNumber().IsMatch(line))
        {
            // A title or a heading, which may give the unit.
            defaultUnit = HeadingUnit().Match(line) is { Success: true } unit ? Scale(unit.Groups[1].Value) : defaultUnit;
        }
        else if (line.Any(char.IsLetterOrDigit))
        {
            throw Error(
                $"{TextSource.Quote(bytes)} is not an event, which reads like '120 ms HPD rise' or '2 ms VDD rise 90%'", number);
        }

        return true;
    }

    private void Take(Match match, long line)
    {
        bool Has(string group) => match.Groups[group].Success;
        decimal? time = null;
        if (Has("time"))
        {
            var number = decimal.Parse(match.Groups["time"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
            time = number * Scale(match.Groups["unit"].Value);
            (start, end) = (Math.Min(start ?? time.Value, time.Value), Math.Max(end ?? time.Value, time.Value));
        }

        if (!Has("name"))
        {
            return;
        }

        if (++count > EdgeFinder.MostEdges || rows.Count == MostChannels)
        {
            throw Error($"more than {EdgeFinder.MostEdges} events or {MostChannels} names, the limits", line);
        }

        rows.TryAdd(match.Groups["name"].Value, new());
        var (row, isLevel) = (rows[match.Groups["name"].Value], Has("high") || Has("low"));
        if (time is { } at)
        {
            var edge = Has("stepUp") ? Edge.StepUp : Has("stepDown") ? Edge.StepDown
                : Has("rise") || Has("high") ? Edge.Rise : Edge.Fall;
            int? percent = Has("percent") ? int.Parse(match.Groups["percent"].ValueSpan, CultureInfo.InvariantCulture) : null;
            row.Changes.Add((new(new(at), default, edge, percent), isLevel));
        }
        else
        {
            row.StartsHigh = isLevel
                ? Has("high")
                : throw Error("an edge needs its time first; a starting state is 'high' or 'low'", line);
        }
    }

    private decimal Scale(string unit) => Unit.Find(unit, typeof(Duration))?.Scale ?? defaultUnit;

    [GeneratedRegex($"^(?>{Gap}*)(?:{Time}(?>{Gap}+)(?:{Change}|start|end)|{Change})(?>{Gap}*)$", RegexOptions.IgnoreCase)]
    private static partial Regex Shape();

    [GeneratedRegex(@"^[\s""]*[-+]?\.?[0-9]")]
    private static partial Regex StartsWithNumber();

    [GeneratedRegex(@"\btime[ _]?[\[(_ ](s|ms|[uµμ]s|ns)\b", RegexOptions.IgnoreCase)]
    private static partial Regex HeadingUnit();

    private sealed class Row
    {
        public bool? StartsHigh { get; set; }

        public List<(TraceEvent Event, bool IsLevel)> Changes { get; } = [];
    }
}
