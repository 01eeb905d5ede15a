using System.Text.RegularExpressions;
using PanelCheck.Import.Tables;
using PanelCheck.Import.Vocabulary;
using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Import.Readers;

/// <summary>Reads the first timing table and its notes. Its rows often name their direction once for several.</summary>
internal static partial class TimingReader
{
    private static readonly Term[] Rates =
    [
        new(Timing.FrameRate, "frame_rate|refresh_rate|frame_frequency|vsync_frequency|vertical_frequency|fv", Column.Typical),
        new(Timing.Clock, "clock|dclk|clk|fclk|pclk|dotclk|tclock|1_tc|fc !spread|modulation|jitter|skew|cycle|period",
            Column.Typical),
        new(Timing.FrameRate, "frame|frequency rate|frequency", Column.Typical),
        new(Timing.Clock, "frequency !spread|modulation|horizontal|hsync|line", Column.Typical),
    ];

    /// <summary>The first that fits decides: symbols before words, and "active blanking period" is a blanking.</summary>
    private static readonly Part[] Parts =
    [
        new("front_porch|thfp|tvfp|hfp|vfp", Timing.HorizontalFrontPorch, Timing.VerticalFrontPorch),
        new("back_porch|thbp|tvbp|hbp|vbp", Timing.HorizontalBackPorch, Timing.VerticalBackPorch),
        new("twh|twv|pulse_width|sync_width|hspw|vspw", Timing.HorizontalSync, Timing.VerticalSync),
        new("blank*|thb|tvb", Timing.HorizontalBlanking, Timing.VerticalBlanking),
        new("active|display|valid|thd|tvd|twha|twva|addressable", Timing.HorizontalActive, Timing.VerticalActive),
        new("period|total|cycle|th|tv|thp|tvp !clock_period|dclk", Timing.HorizontalPeriod, Timing.VerticalPeriod),
        new("width", Timing.HorizontalSync, Timing.VerticalSync),
    ];

    private static readonly Cue Horizontal = "horizontal|hsync|h|th|thd|thb|thp|twh|twha|thfp|thbp|hfp|hbp|one_line";
    private static readonly Cue Vertical = "vertical|vsync|v|tv|tvd|tvb|tvp|twv|twva|tvfp|tvbp|vfp|vbp|frame";

    public static void Read(Draft draft)
    {
        var tables = draft.Tables.FindAll(
            table => table is [{ Line.Topic: not (Topic.Sequence or Topic.Optical or Topic.General) }, ..]
            && table.Count(row => PartOf(row) is not null) > 1 && table.Exists(row => IsHorizontal(row.WideLabel) is not null));
        if (tables is [var first, .. var others])
        {
            ReadRates(first, draft);
            Groups(first).ForEach(group => ReadGroup(group, draft));
            others.ForEach(
                table => draft.Note(NoteKind.Missing, "A further timing table is not modelled.", table[0].Line.Citation));
        }

        ReadNotes(draft);
    }

    private static Part? PartOf(Row row) => !row.HasFigures ? null
        : Array.Find(Parts, part => row.Label.Has(part.Cue))
            ?? (row.Own.Count < 2 ? Array.Find(Parts, part => row.WideLabel.Has(part.Cue)) : null);

    private static bool? IsHorizontal(Label label) => label.Has(Horizontal) == label.Has(Vertical) ? null : label.Has(Horizontal);

    private static void ReadRates(List<Row> table, Draft draft)
    {
        foreach (var row in table.Where(row => row.HasFigures))
        {
            draft.Add(Rates.Where(term => row.Label.Has(term.Cue))
                .Concat(Rates.Where(term => row.Unit is not null && row.WideLabel.Has(term.Cue)))
                .Select(term => row.Unit is null && PartOf(row) is not null ? null : Figures.Of(row, term))
                .FirstOrDefault(limit => limit is not null));
        }
    }

    /// <summary>Runs of rows in one direction: a run ends where a part comes again or the other direction is named.</summary>
    private static List<List<(Row Row, Part Part)>> Groups(List<Row> table)
    {
        var groups = new List<List<(Row Row, Part Part)>>();
        foreach (var row in table)
        {
            if (PartOf(row) is not { } part || !Units.For(part.Horizontal, row.Unit is "H" ? null : row.Unit, []).Any())
            {
                continue;
            }

            if (groups is not [.., var open] || open.Exists(other =>
                other.Part.Horizontal == part.Horizontal
                    || (IsHorizontal(row.Label) is { } own && IsHorizontal(other.Row.Label) == !own)))
            {
                groups.Add([]);
            }

            groups[^1].Add((row, part));
        }

        return groups;
    }

    private static void ReadGroup(List<(Row Row, Part Part)> group, Draft draft)
    {
        var isHorizontal = group.Select(member => IsHorizontal(member.Row.Label))
            .Concat(group.Select(member => IsHorizontal(member.Row.WideLabel)))
            .FirstOrDefault(direction => direction is not null);
        foreach (var (row, part) in group)
        {
            // "H" is the unit of lines here, and no hour.
            var term = new Term(isHorizontal == true ? part.Horizontal : part.Vertical, part.Cue, Column.Typical);
            var limit = isHorizontal is null ? null : Figures.Of(Centred(row, part) with { Tail = [] }, term);
            draft.Add(limit);
            if (limit is null)
            {
                draft.Note(NoteKind.Missing, "A timing row is left out: its direction or columns are unclear.",
                    row.Line.Citation);
            }
        }
    }

    /// <summary>The active count is one cell across all columns, which converters put in the first.</summary>
    private static Row Centred(Row row, Part part) =>
        part.Horizontal == Timing.HorizontalActive
            && row.Values.Entries.Where(entry => entry.Kind != EntryKind.Empty).ToList() is [var only]
            && row.Columns.Columns.Contains(Column.Typical)
            ? row with
            {
                Values = new([.. row.Columns.Columns.Select(column => column == Column.Typical ? only : Entry.Empty)], 0, 0),
            }
            : row;

    private static void ReadNotes(Draft draft)
    {
        var lines = draft.Sheet.About(Topic.Timing).ToList();
        if (Prose.Find(lines, RefreshRate()) is var (rate, rateLine))
        {
            draft.Add(Prose.Typical(Timing.FrameRate, rate.Groups[1].Value, "Hz", rateLine));
        }

        if (draft.Has(Timing.Clock)
            && Prose.Find(draft.Sheet.About(Topic.Electrical, Topic.Optical), TestRate()) is var (tested, testLine))
        {
            draft.Add(Prose.Typical(Timing.FrameRate, tested.Groups[1].Value, "Hz", testLine)
                ?.Marked(Certainty.Inferred, "the timing table gives none, and the panel is measured at this one"));
        }

        draft.Panel = draft.Panel with
        {
            IsDataEnableOnly = Prose.Find(lines, DataEnableOnly()) is not null,
            ClockNote = Prose.Find(lines, ClockFormula()) is var (formula, line) && ClockNote.Parse(formula.Value) is { } note
                ? note with { Citation = line.Citation }
                : null,
        };
    }

    [GeneratedRegex(@"(?:refresh|frame) rate\W{1,3}([0-9]{2,3}) ?Hz", RegexOptions.IgnoreCase)]
    private static partial Regex RefreshRate();

    [GeneratedRegex(@"\bf ?v ?= ?([0-9]{2,3}) ?Hz", RegexOptions.IgnoreCase)]
    private static partial Regex TestRate();

    [GeneratedRegex(@"\bDE (mode only|only mode)", RegexOptions.IgnoreCase)]
    private static partial Regex DataEnableOnly();

    [GeneratedRegex(@"\( ?[0-9]+ ?\+ ?[A-Z] ?\).{10,40}?MHz")]
    private static partial Regex ClockFormula();

    private sealed record Part(Cue Cue, Parameter Horizontal, Parameter Vertical);
}
