using PanelCheck.Formats.Source;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Formats.Modes;

/// <summary>Modes as drivers and device trees declare them.</summary>
internal sealed class DeclaredModes(SourceBlock block)
{
    private readonly ModeFigures figures = new(block.Code.Paste, block.Offset);

    public static IEnumerable<FoundMode> Read(SourceCode code) =>
        code.Blocks.Where(block => !block.IsCut).Select(block => new DeclaredModes(block).Read()).OfType<FoundMode>();

    private FoundMode? Read() =>
        block.Has("hsync_start", "vsync_start", "htotal") && block.Has("hdisplay", "vdisplay") ? ReadDrmMode()
        : block.Has("hactive", "vactive", "hactive.typ", "hfront_porch") ? ReadDisplayTiming()
        : block.Has("xres") && block.Has("left_margin") ? ReadFramebufferMode()
        : null;

    private FoundMode ReadDrmMode()
    {
        var flags = block["flags"]?.Value ?? "";
        var bits = block.Code.Evaluate(flags) ?? DrmFlags.Named(flags);
        ModeAxis Axis(char axis, bool? isPositive) => figures.FromPositions(
            Number($"{axis}display"), Number($"{axis}sync_start"), Number($"{axis}sync_end"), Number($"{axis}total"), isPositive);
        var mode = new VideoMode(
            figures.Clock(Number("clock") * 1e3m), Axis('h', DrmFlags.Horizontal(bits)), Axis('v', DrmFlags.Vertical(bits)));
        mode = ModeFigures.AsSent(mode, DrmFlags.IsDoubleScan(bits));
        return figures.Found(mode with { IsInterlaced = DrmFlags.IsInterlaced(bits) }, "drm_display_mode", block.Name);
    }

    private FoundMode ReadDisplayTiming()
    {
        var isC = block.Has("pixelclock", "pixelclock.typ");

        // Real triplets sometimes descend, so only the middle figure is known by its place.
        VideoMode Pick(Func<long[], long> choose)
        {
            // C makes a porch that is left out zero; Linux refuses a device tree that lacks one.
            long Part(string name) => isC ? choose(Triplet(name) ?? [0]) : Needed(name);
            long Needed(string name) => choose(Triplet(name) ?? throw Missing(name));
            ModeAxis Axis(char axis) => figures.FromPorches(
                Needed($"{axis}active"), Part($"{axis}front-porch"), Part($"{axis}sync-len"), Part($"{axis}back-porch"),
                Polarity(axis));
            var clock = figures.Clock(Needed(isC ? "pixelclock" : "clock-frequency"));
            var mode = new VideoMode(clock, Axis('h'), Axis('v'))
            {
                IsInterlaced = block.Has("interlaced") || block.Mentions("flags", "_INTERLACED"),
            };
            return ModeFigures.AsSent(
                mode, block.Has("doublescan") || block.Mentions("flags", "_DOUBLESCAN"));
        }

        var range = new ModeRange(Pick(triplet => triplet.Min()), Pick(triplet => triplet.Max()));
        var found =
            figures.Found(Pick(triplet => triplet[triplet.Length / 2]), isC ? "display_timing" : "device tree", block.Name);
        return found with { Range = range.Least == range.Most ? null : range };
    }

    private FoundMode ReadFramebufferMode()
    {
        var period = block["pixclock"] ?? throw Missing("pixclock");
        var clock = period.Value.StartsWith("KHZ2PICOS", StringComparison.Ordinal)
            ? figures.Clock(block.Code.Number(period with { Value = period.Value["KHZ2PICOS".Length..] }) * 1e3m)
            : figures.ClockFromPicoseconds(block.Code.Number(period));
        ModeAxis Axis(string size, string front, string sync, string back, string high) =>
            figures.FromPorches(Number(size), Number(front), Number(sync), Number(back), block.Mentions("sync", high));
        var mode = new VideoMode(
            clock,
            Axis("xres", "right_margin", "hsync_len", "left_margin", "HOR_HIGH_ACT"),
            Axis("yres", "lower_margin", "vsync_len", "upper_margin", "VERT_HIGH_ACT"));
        mode = ModeFigures.AsSent(mode, block.Mentions("vmode", "_DOUBLE"));
        return figures.Found(mode with { IsInterlaced = block.Mentions("vmode", "_INTERLACED") }, "fb_videomode", block.Name);
    }

    private bool? Polarity(char axis) =>
        block[$"{axis}sync-active"] is { } level ? block.Code.Evaluate(level.Value.Trim('<', '>')) is { } high ? high != 0 : null
        : block.Mentions("flags", $"{axis}SYNC_HIGH") ? true
        : block.Mentions("flags", $"{axis}SYNC_LOW") ? false
        : null;

    private long[]? Triplet(string name) => (block[name] ?? block[$"{name}.typ"]) switch
    {
        null => null,
        var field when block.Code.Numbers(field) is { Length: 1 or 3 } numbers => numbers,
        var field =>
            throw block.Code.Paste.Error(field.Offset, $"{field.Name} takes one number, or three: minimum, typical, maximum"),
    };

    private long Number(string name) => block.Code.Number(block[name] ?? throw Missing(name));

    private InputException Missing(string name) => block.Code.Paste.Error(figures.Offset, $"this mode has no {name}");
}
