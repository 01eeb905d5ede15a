namespace PanelCheck.Formats.Modes;

/// <summary>The low bits of a DRM mode's flags, as Linux's drm_mode.h numbers them.</summary>
internal static class DrmFlags
{
    private static readonly string[] Names =
        ["_PHSYNC", "_NHSYNC", "_PVSYNC", "_NVSYNC", "_INTERLACE", "_DBLSCAN"];

    /// <summary>The bits that an expression such as <c>DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_NVSYNC</c> names.</summary>
    public static long Named(string flags) =>
        Names.Select((name, bit) => flags.Contains(name, StringComparison.Ordinal) ? 1 << bit : 0).Sum();

    public static bool? Horizontal(long bits) => (bits & 3) switch { 1 => true, 2 => false, _ => null };

    public static bool? Vertical(long bits) => Horizontal(bits >> 2);

    public static bool IsInterlaced(long bits) => (bits & 16) != 0;

    public static bool IsDoubleScan(long bits) => (bits & 32) != 0;
}
