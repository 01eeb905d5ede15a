using System.Text.RegularExpressions;
using PanelCheck.Import.Layout;
using PanelCheck.Import.Tables;
using PanelCheck.Import.Vocabulary;
using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Import.Readers;

/// <summary>Reads the general specification: lines of an item and its value in words.</summary>
internal static partial class SummaryReader
{
    private const int MostLabelWords = 7;

    private static readonly Term[] Items =
    [
        new(Geometry.Diagonal, "diagonal|screen_size|display_size|panel_size|lcd_size"),
        new(Geometry.GlassThickness, "glass_thickness"), new(Geometry.Flatness, "flatness"), new(Geometry.Weight, "weight|mass"),
        new(Optical.Luminance, "luminance|brightness !uniformity|variation"), new(Optical.Contrast, "contrast_ratio !dynamic"),
        new(Optical.Response, "response_time"), new(Supply.Voltage, "input_voltage|supply_voltage !led|backlight"),
    ];

    private static readonly Cue Uniformity = "uniformity 5_points";
    private static readonly Cue Gamut = "ntsc";
    private static readonly Cue Power = "power_consumption";
    private static readonly Cue BacklightPower = "led|backlight|back_light|bl";
    private static readonly Cue Typically = "typical";
    private static readonly Cue Storage = "storage";
    private static readonly Cue Operating = "operating|operation !non_operating";

    public static void Read(Draft draft)
    {
        var lines = draft.Sheet.About(Topic.General).Where(line => !line.IsHeading).ToList();
        var rows = draft.Tables.SelectMany(table => table).Where(row => row.Line.Topic == Topic.General && row.HasFigures)
            .ToList();
        foreach (var (index, line) in lines.Index())
        {
            if (Item.On(line) is not { } item)
            {
                continue;
            }

            var row = rows.Find(row => ReferenceEquals(row.Line, line) && row.Values is { IsPlaced: true, Entries: var entries }
                && entries.All(entry => entry.Kind != EntryKind.Illegible)
                && entries.Count(entry => entry.Kind != EntryKind.Empty) > 1);
            var next = index + 1 < lines.Count && Continuation().IsMatch(lines[index + 1].Text)
                ? Item.Plain(lines[index + 1])
                : "";
            if (Array.Find(Items, term => item.Label.Has(term.Cue)) is { } term)
            {
                draft.Restate(row is not null ? Figures.Of(row, term)
                    : term.Parameter == Geometry.Diagonal ? DiagonalOf(item)
                    : Prose.Stated(term.Parameter, $"{item.Value} {next}", line));
            }
            else if (item.Label.Has(Power))
            {
                // A long value is wrapped above and below its label.
                var around = Watts().IsMatch(item.Value) || item.Value.Contains("[W", StringComparison.Ordinal)
                    ? item.Value
                    : string.Join(
                        ' ', lines.Skip(index - 1).Take(3).Select(near => near.Text).Where(text => Watts().IsMatch(text)));
                ReadPower(item, around, draft);
            }
            else
            {
                ReadOthers(item, draft);
            }
        }
    }

    private static Limit? DiagonalOf(Item item)
    {
        // Headed [mm] or not at all, a figure this small is in inches.
        var figures = Figure().Matches(item.Value).Select(figure => Entry.Parse(figure.Value)).ToList();
        if (figures is not [var size, ..])
        {
            return null;
        }

        // A size class may be followed by the true size: 15.6" (15.55).
        var exact = figures.Where(figure => Math.Abs(figure - size) < 0.1m).MaxBy(figure => figure.Scale);
        return Prose.Typical(
            Geometry.Diagonal, Prose.Text(exact), size < 70 && !Millimetres().IsMatch(item.Value) ? "in" : "mm", item.Line);
    }

    private static void ReadOthers(Item item, Draft draft)
    {
        var (line, whole) = (item.Line, new Label(item.Line.Text));
        if (whole.Has(Uniformity))
        {
            draft.Restate(Prose.Stated(Optical.Uniformity5, item.Value, line));
        }
        else if (whole.Has(Gamut) && Percentage().Match(item.Value) is { Success: true } share)
        {
            draft.Restate(Prose.Typical(Optical.Ntsc, share.Groups[1].Value, "%", line));
        }

        // One cell may hold both ranges, operating first.
        var named = new[] { (Cue: Operating, Range: Ambient.OperatingTemperature),
            (Cue: Storage, Range: Ambient.StorageTemperature) }
            .Where(kind => new Label(item.Label.Text.Replace("Non-Operating", "")).Has(kind.Cue)).ToList();
        var ranges = Range().Matches(Prose.Aside().Replace(item.Value, " "));
        foreach (var (kind, range) in ranges.Count == named.Count && !item.Value.Contains('%') ? named.Zip(ranges) : [])
        {
            var limit = Prose.Of(
                kind.Range, "°C", line, (Column.Minimum, range.Groups[1].Value), (Column.Maximum, range.Groups[2].Value));
            draft.Add(limit is not null && item.Value.Contains("TBD", StringComparison.Ordinal)
                ? limit with
                {
                    Maximum = limit.Maximum with
                    {
                        Certainty = Certainty.Provisional,
                        Remark = "another range is listed as TBD"
                    }
                }
                : limit);
        }
    }

    private static void ReadPower(Item item, string text, Draft draft)
    {
        var parts = PowerPart().Matches(text);
        var wholeText = parts.Count > 0 ? text[..parts[0].Index] : text;
        var total = item.Label.Has(BacklightPower) ? null : Prose.Stated(Supply.TotalPower, wholeText, item.Line);
        var isMarked = Mark().IsMatch(wholeText) || item.Label.Has(Typically);
        foreach (var (index, part) in parts.Index())
        {
            var value = text[part.Groups["value"].Index..(index + 1 < parts.Count ? parts[index + 1].Index : text.Length)];
            var column = total?.Typical.Value is null && total?.Maximum.Value is not null ? Column.Maximum : Column.Typical;
            draft.Restate(Prose.Stated(part.Groups["logic"].Success ? Supply.Power : Backlight.Power, value, item.Line, column));
        }

        var sumsMaxima = draft.Panel.Get(Supply.Power) is { Typ: null, Max: not null }
            && draft.Panel.Get(Backlight.Power).Typ is null;
        draft.Restate(total is not null && !isMarked && sumsMaxima
            ? Prose.Stated(Supply.TotalPower, wholeText, item.Line, Column.Maximum)
                ?.Marked(Certainty.Inferred, "it is not marked as a maximum, but its parts are")
            : total);
    }

    [GeneratedRegex(Prose.Number)]
    private static partial Regex Figure();

    [GeneratedRegex(@"^[0-9.]+ ?mm")]
    private static partial Regex Millimetres();

    [GeneratedRegex(@"^(\(Note[^()]*\) )?[0-9.]+ ?(min|typ|max)", RegexOptions.IgnoreCase)]
    private static partial Regex Continuation();

    [GeneratedRegex(@"[0-9] ?m?W(att)?\b")]
    private static partial Regex Watts();

    [GeneratedRegex(
        @"\b((?<logic>logic|cell|circuit|PD)|B/?L[U]?|back ?light|LED|PBL)( power| input)?[ :=]*(?<value>[0-9])",
        RegexOptions.IgnoreCase)]
    private static partial Regex PowerPart();

    [GeneratedRegex("typ|max", RegexOptions.IgnoreCase)]
    private static partial Regex Mark();

    [GeneratedRegex($@"({Prose.Number}) ?%")]
    private static partial Regex Percentage();

    [GeneratedRegex(@"([-+]?\b[0-9]{1,3}) ?(?:°C)? ?(?:to|~) ?([-+]?[0-9]{1,3})\b")]
    private static partial Regex Range();

    /// <summary>A line split where its label ends: at the first figure or bracketed unit.</summary>
    internal sealed partial record Item(Label Label, string Value, Line Line)
    {
        public static Item? On(Line line)
        {
            var text = Plain(line);
            var start = ValueStart().Match(text) is { Success: true } match ? match.Index : text.Length;
            var label = text[..start].Trim();
            return label.Length == 0 || label.Count(letter => letter == ' ') >= MostLabelWords || Sentence().IsMatch(label)
                ? null
                : new(new(label), text[start..], line);
        }

        public static string Plain(Line line) => Conditions().Replace(line.Text, "");

        [GeneratedRegex(
            @"\([^()]*(=|Note)[^()0-9]*[0-9.]* ?(mA)?[^()0-9]*\)(?<!(typ|max|min).{0,20})|^[0-9]{1,2} (?=[A-Z][a-z])",
            RegexOptions.IgnoreCase)]
        private static partial Regex Conditions();

        [GeneratedRegex(@"\[|(?<![A-Za-z0-9])([-+(]?[0-9]|TBD|Total\b|Logic ?:|(Min|Typ|Max)\.? ?[0-9])")]
        private static partial Regex ValueStart();

        [GeneratedRegex(@"\b(is|are|has|the|Note)\b", RegexOptions.IgnoreCase)]
        private static partial Regex Sentence();
    }
}
