using System.Globalization;
using System.Text.RegularExpressions;
using PanelCheck.Import.Layout;
using PanelCheck.Import.Tables;
using PanelCheck.Import.Vocabulary;
using PanelCheck.Panels;

namespace PanelCheck.Import.Readers;

/// <summary>Reads the power sequence. Its figure is a picture, so each interval's events are inferred.</summary>
internal static partial class SequenceReader
{
    public static void Read(Draft draft)
    {
        var rows = IntervalRows.In(draft);
        var family = Spans.Families.FirstOrDefault(family => Fits(family, rows, draft.Panel));
        int? seamless = Prose.Find(draft.Sheet.About(Topic.Sequence), Seamless()) is var (match, _)
            ? int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture)
            : null;
        var intervals = new List<Interval>();
        foreach (var row in rows)
        {
            var (described, usual) = (Described(row), family?.SpanOf(row.Name, row.Number));
            if ((described ?? usual) is not { } span)
            {
                var limits = LimitOf(row, null).Range;
                draft.Note(NoteKind.Missing, $"{row.Name} ({limits}) is left out: only the figure shows what it spans.",
                    row.Row.Line.Citation);
                continue;
            }

            intervals.Add(new(row.Name, span.From, span.To, LimitOf(row, span))
            {
                EndsInNextCycle = span.IsOffTime,
                Owner = span.Owner,
                SeamlessPwmPeriods = span.From.IsStep ? seamless : null,
                EdgesInferred = described is null ? $"taken from {family!.Name}" : "taken from the row's description",
            });
        }

        draft.Panel = draft.Panel with { Sequence = new(intervals) };
    }

    /// <summary>Where no columns survive, a neighbour's words cannot be told from the row's own.</summary>
    private static Span? Described(IntervalRow interval)
    {
        var row = interval.Row;
        return In([row.Own]) ?? (row.Line.Spacing == Spacing.Loose ? null : In(row.LabelLines));

        static Span? In(IEnumerable<IEnumerable<Word>> lines) => Spans.Described(
            string.Join(' ',
                lines.SelectMany(Line.CellsOf).Select(cell => cell.Text).Where(cell => !LabelOrOwner().IsMatch(cell))));
    }

    private static bool Fits(Family family, List<IntervalRow> rows, PanelModel panel)
    {
        var known = rows.FindAll(row => row.Number <= family.Spans.Length);
        return (family.Vendor is null || family.Vendor == panel.Vendor) && family.Link == panel.LinkType
            && family.Lengths.Contains(rows.Max(row => row.Number) ?? 0)
            && known.Count(row => Described(row) is { } span && span != family.Spans[row.Number!.Value - 1]) <= known.Count / 8
            && known.TrueForAll(row =>
            {
                var span = family.Spans[row.Number!.Value - 1];
                var limit = LimitOf(row, span);
                return span.Suits(limit.Minimum.Value, limit.Maximum.Value);
            });
    }

    private static Limit<Duration> LimitOf(IntervalRow interval, Span? span)
    {
        // Every row is a time, so any other unit beside one is misread.
        var parameter = Interval.ParameterFor(interval.Name);
        var row = Units.For(parameter, interval.Row.Unit, []).Any() ? interval.Row : interval.Row with { Tail = [] };
        var count = row.Values.Entries.Count(entry => entry.Kind != EntryKind.Dash);
        Column[] usual = count == 2 ? [Column.Minimum, Column.Maximum]
            : span is null ? []
            : span.From.Signal == span.To.Signal && span.From.Edge == Edge.Fall && !span.IsOffTime ? [Column.Maximum]
            : span.IsOffTime || span.From.IsStep || span.To.Signal == Signal.Pwm || span.From.Signal == Signal.Pwm
                ? [Column.Minimum]
            : [];
        var limit = row.HasFigures ? Figures.Of(row, new(parameter, "", usual)) : null;
        var lost = Figure.Blank(parameter.Unit) with
        {
            Certainty = Certainty.Uncertain,
            Remark = "the row's figures could not be placed",
        };
        return (Limit<Duration>)(limit ?? parameter.Blank with
        {
            Citation = row.Line.Citation,
            Minimum = row.HasFigures ? lost : Figure.Blank(parameter.Unit),
        });
    }

    [GeneratedRegex(@"^(t ?[0-9A-Z]{1,2}|source|sink)$", RegexOptions.IgnoreCase)]
    private static partial Regex LabelOrOwner();

    [GeneratedRegex(@"Seamless.{0,30}= ?([1-9]) ?x ?T", RegexOptions.IgnoreCase)]
    private static partial Regex Seamless();
}
