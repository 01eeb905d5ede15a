using System.Globalization;
using System.Text.RegularExpressions;
using PanelCheck.Formats.Source;
using PanelCheck.Panels;

namespace PanelCheck.Formats.Modes;

/// <summary>
/// Modes as tools print them. Each form is a pattern with the same groups: clock, name, flags, and for each direction either
/// four positions (h, v) or the active size, front porch, sync and back porch (hactive, hfront, hsync, hback).
/// </summary>
internal static partial class PrintedModes
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.Multiline | RegexOptions.ExplicitCapture;
    private const string Gap = @"(?>[ \t]+(\\\n[ \t]*)?|\\?\n[ \t]*)";
    private const string Integer = "(?>[0-9]{1,12})";
    private const string Real = $"{Integer}([.,]{Integer})?";
    private const string Horizontal = $"({Gap}(?<h>{Integer})){{4}}";
    private const string Vertical = $@"({Gap}(?<v>{Integer})){{4}}(?![\w.,][0-9])";
    private const string Flags = "(?<flags>.{0,200})";
    private const string Name = @"(\\?[""'](?<name>[^""'\\\n]{0,80})\\?[""']|(?<name>[^\s""']{1,80}))";
    private const string Size = $"(?<![0-9])(?<name>{Integer}x{Integer}[^\\s]{{0,40}})";

    private static readonly Form[] Forms =
    [
        new("DRM debug line", DrmDebug(), ClockUnit.Kilohertz),
        new("DRM_MODE macro", DrmMacro(), ClockUnit.Kilohertz),
        new("modetest", Modetest(), ClockUnit.Kilohertz, IsOffered: true),
        new("modeline", Modeline(), ClockUnit.Megahertz),
        new("xrandr --verbose", Xrandr(), ClockUnit.Megahertz, IsOffered: true),
        new("edid-decode", EdidDecode(), ClockUnit.Megahertz),
        new("edid-decode", OldEdidDecode(), ClockUnit.Megahertz),
        new("xorg.conf mode", XorgMode(), ClockUnit.Megahertz),
        new("fbset", Fbset(), ClockUnit.Picoseconds),
        new("modeline", Typed(), ClockUnit.BySize),
    ];

    private enum ClockUnit
    {
        Megahertz,
        Kilohertz,
        Picoseconds,

        /// <summary>Pixel clocks lie between 2 MHz and 2 GHz, so the size of the number tells its unit.</summary>
        BySize,
    }

    public static IEnumerable<FoundMode> Read(PastedText paste)
    {
        var taken = new HashSet<int>();
        var matches = Forms
            .SelectMany(form => form.Pattern.Matches(paste.Text).Select(match => (Form: form, Match: match)))
            .Where(found => taken.Add(found.Match.Groups["clock"].Index))
            .ToList();
        RefuseDamaged(paste, matches.Select(found => found.Match));

        // A '#' may be a root prompt, so a mode behind one is left out only where there are others.
        var live = matches.FindAll(found => !IsCommentedOut(paste, found.Match));
        return (live.Count > 0 ? live : matches).Select(found => ToMode(new(paste, found.Match.Index), found.Form, found.Match));
    }

    private static bool IsCommentedOut(PastedText paste, Match match) => paste.LineBefore(match.Index).TrimStart() is ['#', ..];

    /// <summary>A mode that is cut short must not vanish while its neighbours pass.</summary>
    private static void RefuseDamaged(PastedText paste, IEnumerable<Match> modes)
    {
        var lines = modes.Select(mode => paste.LineAt(mode.Index)).ToHashSet();
        if (Opening().Matches(paste.Text).FirstOrDefault(
            start => !lines.Contains(paste.LineAt(start.Index)) && !IsCommentedOut(paste, start)) is { } damaged)
        {
            throw paste.Error(
                damaged.Index, "this mode is incomplete: it needs a clock, and four whole numbers for each direction");
        }
    }

    private static FoundMode ToMode(ModeFigures figures, Form form, Match match)
    {
        var flags = string.Join(' ', match.Groups["flags"].Captures).ToUpperInvariant();
        var name = match.Groups["name"].Value;
        var bits = match.Groups["bits"].Success ? Convert.ToUInt32(match.Groups["bits"].Value, 16) : 0;
        var mode = new VideoMode(
            Clock(figures, form.Clock, match),
            Axis(figures, match, "h", Polarity(flags, 'H') ?? DrmFlags.Horizontal(bits)),
            Axis(figures, match, "v", Polarity(flags, 'V') ?? DrmFlags.Vertical(bits)))
        {
            IsInterlaced = Interlace().IsMatch(flags) || match.Groups["interlaced"].Success || DrmFlags.IsInterlaced(bits),
        };
        mode = ModeFigures.AsSent(mode, DoubleScan().IsMatch(flags) || DrmFlags.IsDoubleScan(bits));
        return figures.Found(mode, form.Name, name) with { IsOffered = form.IsOffered && !flags.Contains("*CURRENT") };
    }

    private static Frequency Clock(ModeFigures figures, ClockUnit unit, Match match)
    {
        var number = decimal.Parse(match.Groups["clock"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        return unit switch
        {
            _ when Unit.Find(match.Groups["unit"].Value, typeof(Frequency)) is { } stated => figures.Clock(number * stated.Scale),
            ClockUnit.Picoseconds => figures.ClockFromPicoseconds((long)number),
            ClockUnit.Kilohertz => figures.Clock(number * 1e3m),
            ClockUnit.Megahertz => figures.Clock(number * 1e6m),
            _ => figures.Clock(number * (number < 2e3m ? 1e6m : number < 2e6m ? 1e3m : 1)),
        };
    }

    private static ModeAxis Axis(ModeFigures figures, Match match, string axis, bool? isPositive)
    {
        static long Parse(Capture digits) => digits.Length == 0 ? 0 : long.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);
        long Part(string name) => Parse(match.Groups[axis + name]);
        if (match.Groups[axis].Captures is [var active, var start, var end, var total])
        {
            return figures.FromPositions(Parse(active), Parse(start), Parse(end), Parse(total), isPositive);
        }

        // To a panel, a border is blanking.
        var border = Part("border");
        return figures.FromPorches(Part("active"), Part("front") + border, Part("sync"), Part("back") + border, isPositive);
    }

    private static bool? Polarity(string flags, char axis)
    {
        bool Says(params string[] words) => words.Any(word => flags.Contains(word, StringComparison.Ordinal));
        return Says($"+{axis}SYNC", $"P{axis}SYNC", $"{axis}POL P", $"{axis}SYNC HIGH") ? true
            : Says($"-{axis}SYNC", $"N{axis}SYNC", $"{axis}POL N", $"{axis}SYNC LOW", "GEOMETRY") ? false
            : null;
    }

    [GeneratedRegex(
        $@"""(?<name>[^""\n]{{0,80}})"":?{Gap}{Integer}{Gap}(?<clock>{Integer}){Horizontal}{Vertical}"
        + $"{Gap}0x[0-9a-f]{{1,8}}{Gap}0x(?<bits>[0-9a-f]{{1,8}})",
        Options)]
    private static partial Regex DrmDebug();

    [GeneratedRegex(
        $@"\bDRM_MODE\({Name},[^,]{{1,200}},\s*(?<clock>{Integer})(,\s*(?<h>{Integer})){{4}},\s*{Integer}"
        + $@"(,\s*(?<v>{Integer})){{4}},\s*{Integer},(?<flags>[^)]{{1,200}})\)",
        Options)]
    private static partial Regex DrmMacro();

    [GeneratedRegex(
        $@"(\#{Integer}{Gap})?{Size}{Gap}{Real}{Horizontal}{Vertical}{Gap}(?<clock>{Integer}){Gap}flags:{Flags}", Options)]
    private static partial Regex Modetest();

    [GeneratedRegex(
        $@"(\bModeline|--newmode){Gap}({Name}(x{Real})?{Gap})??(?<clock>{Real}){Horizontal}{Vertical}(?![ \t]+[0-9]){Flags}",
        Options)]
    private static partial Regex Modeline();

    [GeneratedRegex(
        $@"(?<!\S)(?<name>\S{{1,80}}){Gap}\(0x[0-9a-f]{{1,8}}\){Gap}(?<clock>{Real}) ?MHz{Flags}\s+"
        + $@"h:\s+width\s+(?<h>{Integer})(\s+(start|end|total)\s+(?<h>{Integer})){{3}}.{{0,200}}?\s+"
        + $@"v:\s+height\s+(?<v>{Integer})(\s+(start|end|total)\s+(?<v>{Integer})){{3}}",
        Options)]
    private static partial Regex Xrandr();

    [GeneratedRegex(
        $@"(\b(?<name>DTD( +{Integer})?):{Gap})?(?<![0-9])(?<hactive>{Integer})x(?<vactive>{Integer})(?<interlaced>i)?"
        + $@"{Gap}{Real} Hz.{{0,60}}?kHz{Gap}(?<clock>{Real}) MHz.{{0,200}}\s+"
        + $@"Hfront\s+(?<hfront>{Integer})\s+Hsync\s+(?<hsync>{Integer})\s+Hback\s+(?<hback>{Integer})"
        + $@"(?<flags>\s+Hpol [PN])?(\s+Hborder\s+(?<hborder>{Integer}))?\s+"
        + $@"Vfront\s+(?<vfront>{Integer})\s+Vsync\s+(?<vsync>{Integer})\s+Vback\s+(?<vback>{Integer})"
        + $@"(?<flags>\s+Vpol [PN])?(\s+Vborder\s+(?<vborder>{Integer}))?",
        Options)]
    private static partial Regex EdidDecode();

    [GeneratedRegex(
        $@"Detailed mode.{{0,20}}?: Clock (?<clock>{Real}) MHz.{{0,80}}{Horizontal}[ \t].{{0,80}}{Vertical}.{{0,80}}(\n{Flags})?",
        Options)]
    private static partial Regex OldEdidDecode();

    [GeneratedRegex(
        $@"(\bMode{Gap}{Name}\s+(\#.{{0,200}}\s+)?)?DotClock{Gap}(?<clock>{Real})"
        + $@"\s+HTimings{Horizontal}\s+VTimings{Vertical}(\s+Flags{Flags})?",
        Options)]
    private static partial Regex XorgMode();

    [GeneratedRegex(
        $@"(\bmode{Gap}{Name}\s+(\#.{{0,200}}\n\s*){{0,9}})?(?<flags>geometry){Gap}"
        + $@"(?<hactive>{Integer}){Gap}(?<vactive>{Integer}).{{0,200}}?\s+"
        + $"timings{Gap}(?<clock>{Integer}){Gap}(?<hback>{Integer}){Gap}(?<hfront>{Integer}){Gap}(?<vback>{Integer}){Gap}"
        + $@"(?<vfront>{Integer}){Gap}(?<hsync>{Integer}){Gap}(?<vsync>{Integer})"
        + $@"(\s+(?<flags>(?!endmode|mode)[a-z]{{1,10}} [\w/,]{{1,40}})){{0,12}}",
        Options)]
    private static partial Regex Fbset();

    /// <summary>A modeline without its keyword, alone on a line.</summary>
    [GeneratedRegex(
        $@"^(?>[ \t]*)((""(?<name>[^""\n]{{0,80}})""|{Size})[ \t]+)?(?<clock>{Real})( ?(?<unit>[kMG]?Hz))?"
        + $@"([ \t,]+(?<h>{Integer})){{4}}([ \t,]+(?<v>{Integer})){{4}}"
        + $@"(?<flags>([ \t]+([+-][hvc]sync|interlace|doublescan)){{0,5}})[ \t]*$",
        Options)]
    private static partial Regex Typed();

    /// <summary>The start of a modeline, a detailed timing, or a mode of xrandr or modetest, whole or not.</summary>
    [GeneratedRegex(
        @"(\bModeline|--newmode)[ \t]+(""[^""\n]{0,80}""\S{0,9}|[0-9]\S{0,80})[ \t]+[0-9]"
        + @"|\bDTD +[0-9]+: +[0-9]+x.{0,200}\s+Hfront"
        + @"|\(0x[0-9a-f]{1,8}\) +[0-9.]{1,12}MHz|\#[0-9]{1,3} [0-9]{1,5}x[0-9]{1,5}i? [0-9.]{1,8} [0-9]",
        Options)]
    private static partial Regex Opening();

    [GeneratedRegex("INTERLACE|LACED TRUE")]
    private static partial Regex Interlace();

    [GeneratedRegex("DOUBLESCAN|DBLSCAN|DOUBLE TRUE")]
    private static partial Regex DoubleScan();

    private sealed record Form(string Name, Regex Pattern, ClockUnit Clock, bool IsOffered = false);
}
