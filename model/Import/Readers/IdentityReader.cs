using System.Globalization;
using System.Text.RegularExpressions;
using PanelCheck.Import.Layout;
using PanelCheck.Import.Vocabulary;
using PanelCheck.Panels.Input;

namespace PanelCheck.Import.Readers;

/// <summary>Reads whose datasheet this is, and of which panel.</summary>
internal static partial class IdentityReader
{
    private const int CoverLines = 80;
    private const string Model = @"[A-Z]{1,4}-?[0-9]{2,4}[A-Z][A-Z0-9]{1,9}(?:[.-][A-Z0-9]{1,5}\b){0,2}";

    private static readonly (string Name, Cue Cue)[] Vendors =
    [
        ("AU Optronics", "au_optronics|auo"), ("Innolux", "innolux|chimei|chi_mei"), ("LG Display", "lg_display|lg_philips|lgd"),
        ("BOE", "boe|hydis"), ("Samsung", "samsung"), ("Sharp", "sharp_corporation"), ("Tianma", "tianma"),
        ("HannStar", "hannstar"), ("Chunghwa Picture Tubes", "chunghwa"), ("InfoVision", "infovision|ivo"),
        ("Japan Display", "japan_display"), ("Kyocera", "kyocera"), ("Panda", "cec_panda"), ("CSOT", "csot|china_star"),
    ];

    public static void Read(Draft draft)
    {
        var lines = draft.Sheet.Lines;
        var cover = lines.Take(CoverLines).TakeWhile(line => line.Topic != Topic.Revisions).ToList();
        var coverText = string.Join('\n', cover.Select(line => line.Text));
        var labels = lines.Where(line => line.Topic is Topic.Cover or Topic.Margin or Topic.General).Concat(lines.Take(600))
            .DistinctBy(line => line.Text).Select(line => new Label(line.Text)).ToList();
        var dates = draft.Sheet.About(Topic.Revisions).SelectMany(line => Date().Matches(line.Text)).Select(DateOf).ToList();
        draft.Panel = draft.Panel with
        {
            Name = NameOf(coverText, draft) ?? draft.Panel.Name,
            Vendor = Vendors.Select(vendor => (vendor.Name, Mentions: labels.Count(label => label.Has(vendor.Cue))))
                .Where(vendor => vendor.Mentions > 0).OrderByDescending(vendor => vendor.Mentions).FirstOrDefault().Name,
            PartNumbers = [.. PartNumber().Matches(coverText).Select(match => match.Groups[1].Value).Distinct()],
            Version = Commonest(lines, Version()),
            FirstIssued = dates.Min(),
            Issued = dates.Max(),
            IsPreliminary = Preliminary().IsMatch(coverText),
        };
    }

    private static string? NameOf(string cover, Draft draft)
    {
        if (LabelledName().Match(cover) is { Success: true } match)
        {
            var name = draft.Sheet.IsExact ? match.Groups["name"].Value : Confirmed(match.Groups["name"].Value, draft);
            var suffix = match.Groups["version"].Success
                ? match.Groups["version"].Value.Replace(".", "").Replace('O', '0')
                : Suffix().Match(cover).Groups[1].Value;
            return suffix.Length == 0 || name.EndsWith(suffix, StringComparison.Ordinal) ? name : $"{name}-{suffix}";
        }

        var commonest = Commonest(
            draft.Sheet.Lines.Where(line => line.Topic is not (Topic.Edid or Topic.Pins)), AnyName())?.Replace(' ', '-');
        draft.Note(
            commonest is null ? NoteKind.Missing : NoteKind.Doubt,
            commonest is null
                ? "The model name was not found."
                : $"No line is labelled as the model name; {commonest} is the commonest.");
        return commonest;
    }

    /// <summary>OCR may misread the cover, but not the same way on every page that repeats the name.</summary>
    private static string Confirmed(string labelled, Draft draft)
    {
        var spellings = draft.Sheet.Lines.Where(line => line.Topic != Topic.Edid)
            .SelectMany(line => BareName().Matches(line.Text)).CountBy(match => match.Value).ToDictionary();
        var commonest = spellings.Keys.Where(other => Spelling.Distance(other, labelled) <= 2).MaxBy(other => spellings[other]);
        if (commonest is null || labelled.StartsWith(commonest, StringComparison.Ordinal)
            || spellings[commonest] <= 2 * Math.Max(1, spellings.GetValueOrDefault(labelled)))
        {
            return labelled;
        }

        draft.Note(NoteKind.Repair, $"The cover's name reads {labelled}, but the pages say {commonest}.");
        return commonest;
    }

    private static DateOnly? DateOf(Match date) => DateOnly.TryParseExact(
        $"{date.Groups["year"]} {date.Groups["month"]} {date.Groups["day"]}", ["yyyy M d", "yyyy MMM d"],
        CultureInfo.InvariantCulture,
        DateTimeStyles.None, out var parsed) ? parsed : null;

    private static string? Commonest(IEnumerable<Line> lines, Regex pattern) => lines
        .SelectMany(line => pattern.Matches(line.Text)).CountBy(match => match.Groups[1].Value)
        .OrderByDescending(found => found.Value).FirstOrDefault().Key;

    [GeneratedRegex(
        $@"(?i:\b(model|product|part|type)\b( ?(name|no|number))?)[\s.:]*(?<name>{Model})([ _](?<version>V\.?[0-9A-Z])\b)?")]
    private static partial Regex LabelledName();

    [GeneratedRegex(@"\b([A-Z]{1,3}[0-9]{3}[A-Z][A-Z0-9]{1,9}(?:[.-][A-Z0-9]{1,5}| V[0-9])?)\b")]
    private static partial Regex AnyName();

    [GeneratedRegex($@"\b{Model}")]
    private static partial Regex BareName();

    [GeneratedRegex(@"(?i:\bsuffix)[\s:]+((?=[A-Z]*[0-9])[A-Z0-9]{2,5})\b")]
    private static partial Regex Suffix();

    // Only forms in which the month cannot be taken for the day.
    [GeneratedRegex(
        @"\b(?<year>20[0-9]{2})[/.-](?<month>[0-9]{1,2})[/.-](?<day>[0-9]{1,2})\b"
        + @"|\b(?<month>[A-Z][a-z]{2})[a-z]*\W{1,2}(?<day>[0-9]{1,2})\W{1,2}(?<year>20[0-9]{2})\b")]
    private static partial Regex Date();

    [GeneratedRegex(@"P/N ?: ?([A-Z0-9][A-Z0-9-]{4,15})\b")]
    private static partial Regex PartNumber();

    [GeneratedRegex(@"\b(?:version|ver|rev)[ .:]{1,3}([0-9]{1,2}\.[0-9]{1,2})\b", RegexOptions.IgnoreCase)]
    private static partial Regex Version();

    [GeneratedRegex(@"(\( ?[^\s()]+ ?\)|[■▓☑●]) ?(Preliminary|Tentative)", RegexOptions.IgnoreCase)]
    private static partial Regex Preliminary();
}
