using System.Text.RegularExpressions;
using PanelCheck.Import.Tables;
using PanelCheck.Import.Vocabulary;
using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Import.Readers;

/// <summary>Reads the optical, absolute, supply, signal, backlight and touch tables.</summary>
internal static partial class LimitsReader
{
    private static readonly Cue NoDriver = "without";
    private static readonly Cue BothSides = "left right";

    public static void Read(Draft draft)
    {
        foreach (var table in draft.Tables)
        {
            var found = new List<(Row Row, Limit Limit)>();
            Parameter? previous = null;
            foreach (var row in table.Where(row => row.HasFigures))
            {
                var limit = Identify(row, previous, draft);
                previous = limit?.Parameter;
                if (limit is not null)
                {
                    found.Add((row, limit));
                }
            }

            var tolerance =
                ToleranceOf([.. found.Where(pair => Plausible.IsChromaticity(pair.Limit.Parameter)).Select(pair => pair.Row)]);
            found.ForEach(pair => draft.Add(Plausible.IsChromaticity(pair.Limit.Parameter) ? tolerance(pair.Limit) : pair.Limit));
            found.ForEach(pair => AddImplied(pair.Row, pair.Limit, draft));
            NoteUnused([.. table.Except(found.DistinctBy(pair => pair.Limit.Parameter).Select(pair => pair.Row))], draft);
        }
    }

    private static void NoteUnused(List<Row> rows, Draft draft)
    {
        var unused = rows.FindAll(row => row.HasFigures && Terms.ByTopic.ContainsKey(row.Line.Topic));
        if (unused is [var first, ..])
        {
            var labels = unused.Select(row => $"'{(row.Own.Count > 0 ? row.Label.Text : row.Line.Text)}'");
            draft.Note(NoteKind.Missing, $"Rows that are not modelled: {string.Join(", ", labels)}.", first.Line.Citation);
        }
    }

    /// <summary>A row's own words count first, then its place after another row, then the words wrapped around it.</summary>
    private static Limit? Identify(Row row, Parameter? previous, Draft draft)
    {
        var other = draft.Panel.LinkType == LinkType.Lvds ? Edp.CommonMode.Table : Lvds.CommonMode.Table;
        IEnumerable<Term> Matching(Label label) => Terms.ByTopic.GetValueOrDefault(TopicOf(row, label), [])
            .Where(term => term.Parameter.Table != other && label.Has(term.Cue));
        return Matching(row.Label)
            .Concat(Terms.After(previous).Where(term => row.Label.Has(term.Cue)))
            .Concat(Matching(row.WideLabel))
            .Select(term => term.Parameter == Backlight.Current && new Label(row.Subhead).Has(NoDriver)
                ? term with { Parameter = Backlight.LedCurrent }
                : term)
            .Where(term => !IsRating(row, term))
            .Select(term => Figures.Of(row, term))
            .FirstOrDefault(limit => limit is not null);
    }

    /// <summary>A supply that may go below ground is an absolute rating, even where the heading that says so is lost.</summary>
    private static bool IsRating(Row row, Term term) =>
        (term.Parameter == Supply.Voltage || term.Parameter == Backlight.Voltage) && row.Values.Entries[0].Number < 0;

    private static Topic TopicOf(Row row, Label label) => row.Line.Topic switch
    {
        Topic.Electrical or Topic.Other or Topic.Cover =>
            label.Has(Terms.OfBacklight) || new Label(row.Subhead).Has(Terms.OfBacklight) ? Topic.Backlight : Topic.Electrical,
        Topic.Timing or Topic.Pins => Topic.Electrical,
        var topic => topic,
    };

    /// <summary>Colour tables may print "Typ - 0.03" and "Typ + 0.03" once, down the side of all their rows.</summary>
    private static Func<Limit, Limit> ToleranceOf(List<Row> rows)
    {
        var bounds = rows.Where(row => row.Values is { IsPlaced: true, Entries.Count: 3 })
            .SelectMany(row => new[] { row.Values.Entries[0].Text, row.Values.Entries[2].Text }
                .Concat(row.Neighbours.Select(
                    line => Layout.Line.Join(line.Words.Where(word => word.Centre > row.Columns.Left)))))
            .ToList();
        if (!bounds.Exists(RelativeBound().IsMatch))
        {
            return limit => limit;
        }

        var steps = bounds.SelectMany(text => Step().Matches(text)).Select(step => Entry.Parse(step.Value)).Distinct().ToList();
        return limit => limit.Minimum.Value < limit.Typical.Value && limit.Typical.Value < limit.Maximum.Value
            ? limit // This row prints bounds of its own.
            : limit with { Minimum = Bound(limit.Typical, -1), Maximum = Bound(limit.Typical, 1) };

        Figure Bound(Figure typical, int sign) => steps is [var step] && typical.Value is { } value
            ? Figure.Of(value + (sign * step), typical.Unit) with
            {
                Certainty = Certainty.Inferred,
                Remark = "the table gives one tolerance around every typical value",
            }
            : Figure.Blank(typical.Unit);
    }

    private static void AddImplied(Row row, Limit limit, Draft draft)
    {
        if (limit.Parameter == Optical.ViewingRight && row.Label.Has(BothSides))
        {
            draft.Add(Figures.Of(row, new(Optical.ViewingLeft, BothSides)));
        }

        var level = limit.Parameter == Dcr.DarkPower ? Dcr.DarkLevel
            : limit.Parameter == Dcr.BrightPower ? Dcr.BrightLevel
            : limit.Parameter.Table == ColorManagement.GreyLevel.Table ? ColorManagement.GreyLevel
            : null;
        if (level is not null && GreyLevel().Match(row.WideLabel.Text) is { Success: true } grey)
        {
            draft.Add(Prose.Typical(level, grey.Groups[1].Value, null, row.Line));
        }
    }

    [GeneratedRegex(@"typ\.? ?([-+]|$)|^[-+] ?0\.0", RegexOptions.IgnoreCase)]
    private static partial Regex RelativeBound();

    [GeneratedRegex(@"\b0\.0[0-9]{1,2}\b")]
    private static partial Regex Step();

    [GeneratedRegex(@"\bL([0-9]{1,3})\b")]
    private static partial Regex GreyLevel();
}
