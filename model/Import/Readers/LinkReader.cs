using System.Text.RegularExpressions;
using PanelCheck.Import.Layout;
using PanelCheck.Import.Tables;
using PanelCheck.Import.Vocabulary;
using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Import.Readers;

/// <summary>Reads the link's type, lanes and colours. The pin table must have been read.</summary>
internal static partial class LinkReader
{
    private static readonly (LinkType Type, Cue Cue)[] Types =
        [(LinkType.Edp, "edp*|displayport|display_port"), (LinkType.Lvds, "lvds"), (LinkType.Dsi, "mipi|dsi"),
            (LinkType.Parallel, "ttl|parallel_rgb")];

    private static readonly Cue Interface = "interface";
    private static readonly Cue ColorRow = "support_colo*|color_depth|colour_depth|display_colo*|number_of_colo*";

    public static void Read(Draft draft)
    {
        var general = draft.Sheet.About(Topic.General, Topic.Cover).ToList();
        draft.Panel = draft.Panel with { LinkType = TypeOf(draft, general) };
        ReadLanes(draft, general);
        ReadLaneRate(draft);
        if (general.Find(line => new Label(line.Text).Has(ColorRow) && line.Text.Any(char.IsDigit)) is { } row)
        {
            ReadColors(draft, row, general);
        }
    }

    /// <summary>The pins tell best, since headings copied from an LVDS datasheet survive in eDP ones.</summary>
    private static LinkType? TypeOf(Draft draft, List<Line> general)
    {
        if (draft.Panel.Connector?.Pins.Any(pin => pin.Role == PinRole.Aux) == true)
        {
            return LinkType.Edp;
        }

        var labels = general.ConvertAll(line => new Label(line.Text));
        return Commonest(labels.FindAll(label => label.Has(Interface)))
            ?? Commonest([.. labels, .. draft.Sheet.About(Topic.Pins).Select(line => new Label(line.Text))]);

        static LinkType? Commonest(List<Label> labels) =>
            Types.Select(type => (type.Type, Count: labels.Count(label => label.Has(type.Cue))))
            .Where(type => type.Count > 0).OrderByDescending(type => type.Count).Select(type => (LinkType?)type.Type)
            .FirstOrDefault();
    }

    private static void ReadLanes(Draft draft, List<Line> general)
    {
        var isLvds = draft.Panel.LinkType == LinkType.Lvds;
        if (Prose.Find(general, isLvds ? Channels() : Lanes()) is var (match, line))
        {
            var count = match.Groups["count"].Value.ToUpperInvariant() switch
            {
                "ONE" or "SINGLE" => "1",
                "TWO" or "DUAL" => "2",
                var digit => digit,
            };
            draft.Add(Prose.Typical(Link.Lanes, count, null, line));
        }
        else if (draft.Panel.Connector?.Pins.Where(pin => pin.Role == (isLvds ? PinRole.ClockLane : PinRole.DataLane)).ToList()
            is { Count: 2 or 4 or 8 } wired && draft.Panel.LinkType is not null)
        {
            var lanes = Link.Lanes.Blank with
            {
                Typical = Figure.Of(wired.Count / 2, Link.Lanes.Unit),
                Citation = wired[0].Citation
            };
            draft.Add(draft.Panel.Connector.Pins.Any(pin => pin.Name == Pin.Illegible)
                ? lanes.Marked(Certainty.Uncertain, "counted in a pin table that could not all be read")
                : lanes.Marked(Certainty.Inferred, "counted in the pin table"));
        }
    }

    private static void ReadLaneRate(Draft draft)
    {
        var stated = Prose.FindAll(draft.Sheet.About(Topic.General, Topic.Electrical, Topic.Timing), LaneRate()).ToList();
        if (draft.Panel.LinkType == LinkType.Edp && stated.Count > 0)
        {
            var (match, line) = stated.MaxBy(found => Entry.Parse(found.Match.Groups[1].Value));

            // A table that lists slower rates may leave out the one that the panel needs.
            var rate = Prose.Of(Link.LaneRate, "Gbps", line, (Column.Maximum, match.Groups[1].Value));
            draft.Add(rate?.Marked(Certainty.Inferred, "the fastest rate that the datasheet names"));
        }
    }

    private static void ReadColors(Draft draft, Line row, List<Line> general)
    {
        var (counts, depths) = (ColorCount().Matches(row.Text), Depth().Matches(row.Text));
        if (counts.Count > 1 || (depths.Count > 1 && !Frc().IsMatch(row.Text)))
        {
            draft.Note(NoteKind.Missing, "The colour depth is left unknown: the panel offers more than one.", row.Citation);
            return;
        }

        if (counts is [var count])
        {
            var scale = count.Groups["scale"].Value.ToUpperInvariant() switch
            {
                "K" => 1e3m,
                "M" => 1e6m,
                "B" or "G" => 1e9m,
                _ => 1,
            };
            draft.Add(Prose.Typical(
                Link.Colors, Prose.Text(decimal.Truncate(Entry.Parse(count.Groups["number"].Value) * scale)), null, row));
        }

        if (depths is [var depth, ..])
        {
            draft.Add(Prose.Typical(Link.BitsPerColor, depth.Groups[1].Value, null, row));
        }
        else if (draft.Panel.CountOf(Link.Colors) is >= 262_000 and <= 262_144)
        {
            draft.Add(Prose.Typical(Link.BitsPerColor, "6", null, row)?.Marked(
                Certainty.Inferred, "262,144 colours are six bits each"));
        }

        draft.Panel =
            draft.Panel with
            {
                HasFrc = depths.Count > 0
                && (Frc().IsMatch(row.Text) || Prose.Find(general, SixBitsAndFrc()) is not null)
            };
    }

    [GeneratedRegex(@"\b(?<count>[124]|one|two)[ -]?lanes?\b", RegexOptions.IgnoreCase)]
    private static partial Regex Lanes();

    [GeneratedRegex(
        @"\b(?<count>[124]|one|two|single|dual)[ -]?(channels?|ch|ports?)\W{1,3}LVDS|LVDS\W{1,3}(?<count>[124]|single"
        + @"|dual)[ -]?(channel|ch\b|port)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Channels();

    [GeneratedRegex(@"\b(1\.62|2\.7|5\.4|8\.1) ?G(?:bps|Hz|b/s)")]
    private static partial Regex LaneRate();

    [GeneratedRegex(
        @"(?<![0-9.,])((?<number>[0-9]{1,3}(\.[0-9]{1,2})?) ?(?<scale>[KMBG])(illion)?\b"
        + @"|(?<number>[1-9][0-9]{0,2}(,[0-9]{3}){1,3}|[0-9]{5,10})\b)",
        RegexOptions.IgnoreCase)]
    private static partial Regex ColorCount();

    [GeneratedRegex(@"\b(6|8|10)[ -]?bit", RegexOptions.IgnoreCase)]
    private static partial Regex Depth();

    [GeneratedRegex("FRC|dither", RegexOptions.IgnoreCase)]
    private static partial Regex Frc();

    [GeneratedRegex(@"6[ -]?bits? ?(\+|with).{0,8}FRC", RegexOptions.IgnoreCase)]
    private static partial Regex SixBitsAndFrc();
}
