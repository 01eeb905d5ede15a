using PanelCheck.Formats.Source;
using PanelCheck.Panels;
using static PanelCheck.Panels.Milestone;

namespace PanelCheck.Formats.Delays;

/// <summary>The panel nodes of a device tree, generic edp-panel or Rockchip's simple-panel, with their pwm-backlight.</summary>
internal static class DeviceTreeDelays
{
    private const string Form = "device tree";
    private const int MostLinked = 32;

    public static IEnumerable<DelaySettings> Read(SourceCode code)
    {
        var backlights = InUse(code.Blocks.Where(IsBacklight));
        var panels = InUse(code.Blocks.Where(node => IsSimplePanel(node) || IsEdpPanel(node)));
        if (Math.Min(panels.Count, backlights.Count) > MostLinked)
        {
            throw code.Paste.Error(
                panels[MostLinked].Offset, $"more than {MostLinked} panels with backlights, the limit for one tree");
        }

        return panels.Count == 0
            ? backlights.Select(backlight => Lit(new(Form, []), backlight).From(backlight).NotingOthersIn(backlight, IsDelay))
            : panels.Select(
                node => Panel(node, BacklightOf(node, backlights), backlights.Count > 0));
    }

    private static bool IsDelay(string name) =>
        name.EndsWith("-ms", StringComparison.Ordinal)
            || name.EndsWith("-us", StringComparison.Ordinal);

    private static DelaySettings Panel(
        SourceBlock node, SourceBlock? backlight, bool treeHasBacklights)
    {
        var own = (IsSimplePanel(node) ? SimplePanel(node) : EdpPanel(node)).From(node);
        var settings = Lit(own, backlight).NotingOthersIn(node, IsDelay);
        if (backlight is not null)
        {
            return settings.NotingOthersIn(backlight, IsDelay);
        }

        Omission unlinked = new("the backlight nodes", "the panel names none of them");
        return treeHasBacklights
            ? settings with { Omissions = [.. settings.Omissions, unlinked] }
            : settings;
    }

    /// <summary>An include file leaves all of its nodes disabled, for a board to switch on.</summary>
    private static List<SourceBlock> InUse(IEnumerable<SourceBlock> nodes)
    {
        var all = nodes.ToList();
        return all.FindAll(node => !node.Mentions("status", "disabled")) is { Count: > 0 } enabled ? enabled : all;
    }

    private static bool IsBacklight(SourceBlock node) => node.Has("pwms")
        && (node.Mentions("compatible", "backlight") || node.Has("brightness-levels")
            || node.Heading.Contains("backlight", StringComparison.Ordinal));

    private static bool IsSimplePanel(SourceBlock node) =>
        node.Has("prepare-delay-ms", "unprepare-delay-ms", "disable-delay-ms")
        || (node.Has("enable-delay-ms") && (node.Parent is null || node.Mentions("compatible", "panel") || node.Has("backlight")
            || node.Heading.Contains("panel", StringComparison.Ordinal)));

    private static bool IsEdpPanel(SourceBlock node) =>
        node.Has("hpd-absent-delay-ms", "hpd-reliable-delay-ms")
            || (node.Mentions("compatible", "edp-panel") && node.Has("no-hpd"));

    private static DelaySettings SimplePanel(SourceBlock node)
    {
        var powerOn =
            new Wait(PowerOn, VideoOn, [node.Field("prepare-delay-ms"), .. Present(node, "reset-delay-ms", "init-delay-ms")]);
        Wait[] waits =
        [
            powerOn,
            new(VideoOn, BacklightOn, node.Field("enable-delay-ms")),
            new(BacklightOff, VideoOff, node.Field("disable-delay-ms")),
            new(PowerOff, NextPowerOn, node.Field("unprepare-delay-ms")),
        ];
        return new(Form, waits) { HpdAllowance = powerOn.AsHpdAllowance() };
    }

    private static DelaySettings EdpPanel(SourceBlock node)
    {
        var (reliable, absent) = (node.Field("hpd-reliable-delay-ms"), node.Field("hpd-absent-delay-ms"));
        return new(Form, [new(PowerOn, Hpd, reliable)])
        {
            HpdAllowance = absent.Value > 0 || node.Has("no-hpd")
                ? new(PowerOn, Hpd, absent.Value >= reliable.Value ? absent : reliable)
                : null,
            Link = LinkType.Edp,
            Remarks = ["These hold until the EDID is read. The rest is in the panel's entry in panel-edp.c: check that too."],
        };
    }

    /// <summary>
    /// The node that the panel's <c>backlight</c> names, by label or by phandle; or else the only one there is.
    /// </summary>
    private static SourceBlock? BacklightOf(SourceBlock panel, List<SourceBlock> backlights)
    {
        if (panel["backlight"] is not { } link || SourceCode.Cells(link) is not [var target])
        {
            return backlights is [var only] ? only : null;
        }

        return backlights.Find(node => node["phandle"]?.Value == link.Value
            || node.Heading.Split([' ', '\t', '\n', ':', '&', ';'], StringSplitOptions.RemoveEmptyEntries)
                .Contains(target.TrimStart('&')));
    }

    /// <summary>
    /// pwm-backlight starts its PWM, waits, and only then raises its enable line; and the reverse on the way down.
    /// </summary>
    private static DelaySettings Lit(DelaySettings settings, SourceBlock? backlight)
    {
        if (backlight?["pwms"] is not { } pwms)
        {
            return settings;
        }

        var (on, off) = (backlight.Field("post-pwm-on-delay-ms"), backlight.Field("pwm-off-delay-ms"));
        Wait[] own = backlight.Has("enable-gpios") ? [new(PwmOn, BacklightOn, on), new(BacklightOff, PwmOff, off)] : [];
        Wait Lengthened(Wait wait) => Array.Find(own, part => part.To == wait.To || part.From == wait.From) is { } inner
            ? wait with { Fields = [.. wait.Fields, .. inner.Fields] }
            : wait;

        // Controllers differ in their cells, but a channel or a flag is small beside a period in nanoseconds.
        var period = SourceCode.Cells(pwms).Skip(1).Max(cell => backlight.Code.Evaluate(cell));
        return settings with
        {
            Waits = [.. settings.Waits.Select(Lengthened), .. own],
            Pwm = period > byte.MaxValue
                ? new("the period in pwms", backlight.Unsigned(pwms, period.Value), IsPeriod: true)
                : null,
        };
    }

    private static IEnumerable<DelayField> Present(SourceBlock node, params string[] names) =>
        names.Where(name => node.Has(name)).Select(name => node.Field(name));
}
