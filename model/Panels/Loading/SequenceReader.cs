using System.Globalization;
using System.Text.RegularExpressions;
using PanelCheck.Panels.Input;
using PanelCheck.Panels.Toml;

namespace PanelCheck.Panels.Loading;

/// <summary>Reads a model's <c>[sequence]</c> table.</summary>
internal static partial class SequenceReader
{
    private const int MostIntervals = 200;

    public static PowerSequence Read(TomlValue table)
    {
        table.AllowOnly(["intervals", "signals", "edges-inferred", .. CitationReader.Keys]);
        List<Signal> signals = [.. Signal.Standard, .. table["signals"]?.Items.Select(ReadSignalName) ?? []];
        var rows = table.Require("intervals").Entries.ToList();
        return rows.Count > MostIntervals
            ? throw rows[MostIntervals].Error($"a sequence may have {MostIntervals} intervals at most")
            : new(rows.ConvertAll(row => ReadInterval(row, table, signals)));
    }

    private static Signal ReadSignalName(TomlValue name) => SignalName().IsMatch(name.AsText())
        ? new(name.AsText().ToUpperInvariant())
        : throw name.Error("a signal's name is made of letters, digits and '_'");

    private static Interval ReadInterval(TomlValue row, TomlValue table, List<Signal> signals)
    {
        row.AllowOnly(["from", "to", "owner", "recommended", "seamless-pwm-periods", "edges-inferred", .. LimitReader.Keys]);
        var (from, startsNext) = ReadEvent(row.Require("from"), signals);
        var (to, endsNext) = ReadEvent(row.Require("to"), signals);
        if (startsNext || (from == to && !endsNext))
        {
            throw row.Error(startsNext ? "only 'to' can be a 'next' event" : $"'{row.Key}' starts and ends at the same event");
        }

        var limit = LimitReader.Read(row, Interval.ParameterFor(row.Key), CitationReader.Read(table));
        return new(row.Key, from, to, (Limit<Duration>)limit)
        {
            EndsInNextCycle = endsNext,
            Owner = row["owner"]?.AsEnum<Party>() ?? Party.Source,
            IsRecommended = row["recommended"]?.AsBoolean() ?? false,
            SeamlessPwmPeriods = row["seamless-pwm-periods"]?.AsInteger(1, 1000),
            EdgesInferred = (row["edges-inferred"] ?? table["edges-inferred"])?.AsText(),
        };
    }

    private static (SequenceEvent Event, bool IsNext) ReadEvent(TomlValue cell, List<Signal> signals)
    {
        if (EventShape().Match(cell.AsText().Trim()) is not { Success: true } match)
        {
            throw cell.Error($"'{cell.AsText()}' is not an event, which reads like \"HPD rise\" or \"next VDD rise 10%\"");
        }

        var signal = new Signal(match.Groups["signal"].Value.ToUpperInvariant());
        if (!signals.Contains(signal))
        {
            var near = Spelling.Suggest(signal.Name, signals.Select(known => known.Name));
            throw cell.Error($"unknown signal '{signal}'.{near} Known: {string.Join(", ", signals)}; 'signals' declares more");
        }

        var edge = SequenceEvent.EdgeNames.ToList().IndexOf(match.Groups["edge"].Value.ToLowerInvariant());
        int? percent = match.Groups["percent"] is { Success: true } digits
            ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture)
            : null;
        return edge < 0 ? throw cell.Error($"the edge must be one of {string.Join(", ", SequenceEvent.EdgeNames)}")
            : percent is null && signal.IsRail ? throw cell.Error($"{signal} ramps, so its event needs a threshold, such as 90%")
            : percent is < 1 or > 99 ? throw cell.Error("a threshold must be from 1% to 99%")
            : (new SequenceEvent(signal, (Edge)edge, percent), match.Groups["next"].Success);
    }

    [GeneratedRegex("^[A-Za-z][A-Za-z0-9_]*$")]
    private static partial Regex SignalName();

    [GeneratedRegex(@"^(?<next>next +)?(?<signal>\w+) +(?<edge>[a-z-]+)( +(?<percent>[0-9]{1,3}) ?%)?$", RegexOptions.IgnoreCase)]
    private static partial Regex EventShape();
}
