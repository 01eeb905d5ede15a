using System.Text.RegularExpressions;
using PanelCheck.Import.Vocabulary;
using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Import.Readers;

/// <summary>Reads the figures that stand only in notes and conditions.</summary>
internal static partial class RemarksReader
{
    public static void Read(Draft draft)
    {
        var sheet = draft.Sheet;
        foreach (var (match, line) in new[] { Topic.Backlight, Topic.Optical, Topic.General }.SelectMany(
            topic => Prose.FindAll(sheet.About(topic), LedCurrent())))
        {
            draft.Restate(Prose.Typical(Backlight.LedCurrent, match.Groups[1].Value, "mA", line));
        }

        if (Prose.Find(sheet.About(Topic.Backlight), PullResistor()) is var (pull, pullLine))
        {
            draft.Add(Prose.Of(Backlight.PullResistor, "kohm", pullLine, (Column.Maximum, pull.Groups[1].Value)));
        }

        if (Prose.Find(sheet.About(Topic.Touch), ReportRate()) is var (rate, rateLine))
        {
            draft.Add(Prose.Typical(Touch.ReportRate, rate.Groups[1].Value, "Hz", rateLine));
        }

        if (Prose.Find(sheet.About(Topic.Touch), TouchPoints()) is var (points, pointsLine))
        {
            draft.Add(Prose.Typical(Touch.Points, points.Groups[1].Value, null, pointsLine));
        }

        ReadLowDuty(draft);
        ReadUniformity(draft);
    }

    private static void ReadLowDuty(Draft draft)
    {
        if (Prose.Find(draft.Sheet.About(Topic.Backlight), LowDuty()) is not var (note, line))
        {
            return;
        }

        var ends = note.Groups["duty"].Captures.Select(duty => duty.Value).OrderBy(Tables.Entry.Parse).ToList();
        draft.Add(Prose.Of(Backlight.LowDuty, "%", line, (Column.Minimum, ends[0]), (Column.Maximum, ends[1])));
        if (Prose.Of(Backlight.LowDutyFrequency, note.Groups["unit"].Value, line, (Column.Maximum, note.Groups["cap"].Value))
            is { } cap)
        {
            draft.Add(cap with { Maximum = cap.Maximum with { IsStrict = true } });
        }
    }

    /// <summary>A note may define the ratio twice, in words and as a fraction.</summary>
    private static void ReadUniformity(Draft draft)
    {
        var lines = draft.Sheet.About(Topic.Optical).ToList();
        var definitions = new[] { Prose.Find(lines, UniformityInWords()), Prose.Find(lines, UniformityFraction()) }
            .Select(found => found is var (match, line)
                ? new UniformityDefinition(match.Groups[1].Value.Equals("max", StringComparison.OrdinalIgnoreCase), line.Citation)
                : null);
        draft.Panel = draft.Panel with
        {
            UniformityDefinitions =
                [.. definitions.OfType<UniformityDefinition>().DistinctBy(definition => definition.BrightestOverDimmest)],
        };
    }

    [GeneratedRegex($@"(?:LED\.?|\bI[ _]?(?:F|=|ep)) ?= ?({Prose.Number}) ?mA")]
    private static partial Regex LedCurrent();

    [GeneratedRegex(@"pull.{0,12}resistor (?:no bigger|less|no more) than ([0-9]{1,3}) ?k", RegexOptions.IgnoreCase)]
    private static partial Regex PullResistor();

    [GeneratedRegex(@"report rate.{0,30}?\b([0-9]{2,3}) ?Hz", RegexOptions.IgnoreCase)]
    private static partial Regex ReportRate();

    [GeneratedRegex(@"touch points? ([0-9]{1,2})\b", RegexOptions.IgnoreCase)]
    private static partial Regex TouchPoints();

    [GeneratedRegex(
        @"duty.{0,40}between (?<duty>[0-9]{1,2}) ?% (to|and) (?<duty>[0-9]{1,2}) ?%.{0,70}below (?<cap>[0-9]{1,4}) ?"
        + @"(?<unit>k?Hz)",
        RegexOptions.IgnoreCase)]
    private static partial Regex LowDuty();

    [GeneratedRegex(@"uniformity.{0,60}dividing the (max|min)imum", RegexOptions.IgnoreCase)]
    private static partial Regex UniformityInWords();

    [GeneratedRegex(@"frac\{? ?(max|min)imum (?:luminance|brightness)", RegexOptions.IgnoreCase)]
    private static partial Regex UniformityFraction();
}
