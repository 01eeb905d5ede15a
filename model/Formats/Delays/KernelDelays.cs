using System.Globalization;
using System.Text.RegularExpressions;
using PanelCheck.Formats.Source;
using PanelCheck.Panels;
using static PanelCheck.Panels.Milestone;

namespace PanelCheck.Formats.Delays;

/// <summary>The delay structs of Linux's panel-edp and panel-simple drivers, and panel-edp's table entries.</summary>
internal static partial class KernelDelays
{
    private static readonly string[] EdpFields = ["hpd_absent", "hpd_reliable", "prepare_to_enable", "powered_on_to_enable"];

    private static readonly Dictionary<string, string> NameParts = new()
    {
        ["e"] = "enable",
        ["d"] = "disable",
        ["p2e"] = "prepare_to_enable",
        ["po2e"] = "powered_on_to_enable",
    };

    public static IEnumerable<DelaySettings> Read(SourceCode code)
    {
        var structs = code.Blocks.Where(block => !block.IsCut && HoldsDelays(block)).Select(FromStruct).ToList();
        var byName = structs.ToLookup(settings => settings.Name);
        var entries = Entry().Matches(code.Text);

        // A struct that an entry uses is judged under the entry's name.
        var used = entries.Select(entry => entry.Groups["delay"].Value).ToHashSet();
        return structs.Where(settings => !used.Contains(settings.Name ?? "")).Concat(entries.Select(entry =>
        {
            var delay = entry.Groups["delay"].Value;
            var settings = byName[delay].FirstOrDefault() ?? FromName(delay);
            var name = $"{entry.Groups["name"].Value} {entry.Groups["product"].Value}".Trim();
            return settings with { Name = name, Line = code.Paste.LineAt(entry.Index), Link = LinkType.Edp };
        }));
    }

    /// <summary>Tables of callbacks have fields called prepare and enable too, but those hold no numbers.</summary>
    private static bool HoldsDelays(SourceBlock block) =>
        block.Has(EdpFields) || block.Has("delay.prepare", "delay.enable", "delay.unprepare", "delay.hpd_absent")
        || (block.Has("prepare", "enable", "disable", "unprepare")
            && (block.Name == "delay" || block.Heading.Contains("panel_delay", StringComparison.Ordinal)
                || (block["unprepare"] ?? block["prepare"]) is { } field && block.Code.Evaluate(field.Value) is not null));

    private static DelaySettings FromStruct(SourceBlock block)
    {
        var owner = block.Name == "delay" ? block.Parent ?? block : block;
        DelayField Field(string name) => block.Field(block.Has($"delay.{name}") ? $"delay.{name}" : name);
        var isEdp =
            block.Heading.Contains("panel_delay", StringComparison.Ordinal) || EdpFields.Any(name => Field(name).Value > 0);
        var settings = isEdp && Field("prepare").Value == 0 ? PanelEdp(Field) : PanelSimple(Field);
        // Every field of a struct of delays is one, and some drivers add their own.
        var isOfDelays = block.Name == "delay"
            || block.Heading.Contains("panel_delay", StringComparison.Ordinal);
        bool IsOther(string name) =>
            (isOfDelays || name.StartsWith("delay.", StringComparison.Ordinal))
                && block.Code.Evaluate(block[name]!.Value) != 0;
        return settings.NotingOthersIn(block, IsOther) with
        {
            Name = owner.Name,
            Line = block.Line,
            Link = owner.Mentions("connector_type", "_LVDS") ? LinkType.Lvds
                : owner.Mentions("connector_type", "_eDP") ? LinkType.Edp
                : settings.Link,
        };
    }

    /// <summary>panel-edp names its structs after their values: delay_200_500_e50 is hpd_absent, unprepare and enable.</summary>
    private static DelaySettings FromName(string name)
    {
        if (DelayName().Match(name) is not { Success: true } match)
        {
            var why = $"{name} is not defined here, and its name does not give its values: add its struct";
            return new("panel-edp", []) { Remarks = [why] };
        }

        var values = new Dictionary<string, long>();
        string[] fields = ["hpd_absent", "unprepare", .. match.Groups["part"].Captures.Select(part => NameParts[part.Value])];
        foreach (var (field, digits) in fields.Zip(match.Groups["value"].Captures))
        {
            values[field] = long.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);
        }

        return PanelEdp(field => new(field, values.GetValueOrDefault(field), DelayScale.Milliseconds)) with
        {
            Remarks = [$"The values are taken from the name {name}, whose struct is not here."],
        };
    }

    private static DelaySettings PanelEdp(Func<string, DelayField> field)
    {
        var (reliable, absent) = (field("hpd_reliable"), field("hpd_absent"));
        Wait[] waits = [new(PowerOn, Hpd, reliable), new(PowerOn, BacklightOn, field("powered_on_to_enable")), .. Common(field)];
        return new("panel-edp", [.. waits, new(Hpd, BacklightOn, field("prepare_to_enable"))])
        {
            // Without hpd_absent the driver polls HPD for two seconds, if the board has it wired.
            HpdAllowance = absent.Value == 0 ? null : new(PowerOn, Hpd, absent.Value >= reliable.Value ? absent : reliable),
            Link = LinkType.Edp,
        };
    }

    /// <summary>Before panel-edp was split from it, panel-simple had hpd_absent_delay and prepare_to_enable too.</summary>
    private static DelaySettings PanelSimple(Func<string, DelayField> field)
    {
        var (prepare, absent, toEnable) = (field("prepare"), field("hpd_absent_delay"), field("prepare_to_enable"));
        Wait[] older = toEnable.Value > 0 ? [new(Hpd, BacklightOn, toEnable)] : [];
        var powerOn = new Wait(PowerOn, VideoOn, prepare);
        return new("panel-simple", [powerOn, .. Common(field), .. older])
        {
            HpdAllowance = absent.Value > 0 ? new(PowerOn, Hpd, absent, prepare) : powerOn.AsHpdAllowance(),
        };
    }

    private static Wait[] Common(Func<string, DelayField> field) =>
    [
        new(VideoOn, BacklightOn, field("enable")),
        new(BacklightOff, VideoOff, field("disable")),
        new(PowerOff, NextPowerOn, field("unprepare")),
    ];

    [GeneratedRegex(
        @"EDP_PANEL_ENTRY2?\s*\((\s*'.'\s*,){3}\s*(?<product>\w+)\s*,\s*"
        + @"&\s*(?<delay>\w+)(\.delay)?\s*(,\s*""(?<name>[^""\n]{0,80})"")?")]
    private static partial Regex Entry();

    [GeneratedRegex("^delay(_(?<value>[0-9]{1,6})){2}(_(?<part>p2e|po2e|e|d)(?<value>[0-9]{1,6}))*$")]
    private static partial Regex DelayName();
}
