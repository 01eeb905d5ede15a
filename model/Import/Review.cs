using PanelCheck.Import.Layout;
using PanelCheck.Import.Vocabulary;
using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Import;

/// <summary>Lists what a finished draft lacks, and which of its figures are not simply as printed.</summary>
internal static class Review
{
    /// <summary>What nearly every datasheet gives, under the topic where it is looked for.</summary>
    private static readonly (Topic Topic, Parameter[] Parameters)[] Expected =
    [
        (Topic.General,
            [Geometry.HorizontalPixels, Geometry.ActiveWidth, Geometry.HorizontalPitch, Geometry.OutlineWidth,
            Geometry.Thickness]),
        (Topic.Optical, [Optical.Luminance, Optical.Contrast, Optical.ViewingRight, Optical.RedX, Optical.WhiteX]),
        (Topic.Absolute, [Absolute.Vdd, Absolute.OperatingTemperature, Absolute.StorageTemperature]),
        (Topic.Electrical, [Supply.Voltage, Supply.Current, Supply.Inrush]),
        (Topic.Backlight,
            [Backlight.Voltage, Backlight.EnableHigh, Backlight.EnableLow, Backlight.PwmFrequency, Backlight.PwmDuty]),
        (Topic.Timing,
            [Timing.FrameRate, Timing.Clock, Timing.HorizontalPeriod, Timing.HorizontalActive, Timing.VerticalPeriod,
            Timing.VerticalActive]),
    ];

    public static IEnumerable<ImportNote> Of(Draft draft) => Figures(draft.Panel).Concat(Gaps(draft)).Concat(
        draft.Sheet.IsExact ? [] : [new(NoteKind.Doubt, "This may be OCR text: compare each finding with the printed page.")]);

    private static IEnumerable<ImportNote> Figures(PanelModel panel)
    {
        foreach (var row in panel.AllRows)
        {
            foreach (var same in row.Figures.Where(figure => figure.Certainty is not (Certainty.Printed or Certainty.Provisional))
                .GroupBy(figure => figure.Remark))
            {
                var figure = same.First();
                var taken = figure.Value is null ? "left unknown" : $"taken as {string.Join(" and ", same)}";
                yield return figure.Certainty == Certainty.Repaired
                    ? new(NoteKind.Repair, $"{row.Parameter.Key} is {taken}: it reads '{figure.Remark}'.", row.Citation)
                    : new(NoteKind.Doubt, $"{row.Parameter.Key} is {taken}: {figure.Remark}.", row.Citation);
            }
        }

        foreach (var same in panel.Sequence.Intervals.GroupBy(interval => interval.EdgesInferred))
        {
            var names = string.Join(", ", same.Select(interval => interval.Name));
            yield return new(NoteKind.Doubt, $"The events of {names} are {same.Key}: compare them with the figure.",
                same.First().Limit.Citation);
        }

        if (panel.Edid is { Doubt: { } doubt } edid)
        {
            yield return new(NoteKind.Doubt, $"The EDID may be misread: {doubt}.", edid.Citation);
        }
    }

    private static IEnumerable<ImportNote> Gaps(Draft draft)
    {
        var (panel, sheet) = (draft.Panel, draft.Sheet);
        foreach (var (topic, parameters) in Expected)
        {
            if (parameters.Where(parameter => !draft.Has(parameter)).Select(parameter => parameter.Title)
                .ToList() is [_, ..] lacking)
            {
                yield return Gap(string.Join(", ", lacking), topic, sheet);
            }
        }

        (bool IsLacking, string What, Topic Topic)[] parts =
        [
            (panel.Connector is null, "the pin table", Topic.Pins),
            (panel.Sequence.Intervals.Count == 0, "the power sequence", Topic.Sequence),
            (panel.Edid is null, "the EDID", Topic.Edid),
            (panel.LinkType == LinkType.Lvds, "the LVDS bit mapping", Topic.Pins),
        ];
        foreach (var (_, what, topic) in parts.Where(part => part.IsLacking))
        {
            yield return Gap(what, topic, sheet);
        }

        if (draft.Tables.Count == 0 && sheet.Lines.Count(line => line.Words.Count == 1) * 3 > sheet.Lines.Count)
        {
            yield return new(NoteKind.Missing,
                "This text has lost its tables' rows. Give the PDF itself, or the text of 'pdftotext -layout'.");
        }
    }

    /// <summary>Points to the longest section on the topic, which is never its entry in the table of contents.</summary>
    private static ImportNote Gap(string what, Topic topic, Sheet sheet) =>
        sheet.About(topic).GroupBy(line => line.Citation.Section)
            .MaxBy(section => section.Count())?.LastOrDefault(line => line.IsHeading) is { } heading
            ? new(NoteKind.Missing, $"Not read (absent, TBD, a picture or not understood): {what}.", heading.Citation)
            : new(NoteKind.Missing, $"Not found: {what}.");
}
