using System.Runtime.CompilerServices;
using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>The physical sizes that one EDID states, in millimetres; 0 where it states none.</summary>
internal struct SizeSurvey
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SizeSurvey(BaseBlock block, ScreenSizeMeaning meaning)
    {
        Meaning = meaning;
        Display = Screen = block.ScreenSize.InMillimetres(meaning).GetValueOrDefault();
    }

    public ScreenSizeMeaning Meaning { get; }

    /// <summary>The base block's.</summary>
    public ImageSize Screen { get; }

    /// <summary>The base block's, until an extension states one that takes precedence.</summary>
    public ImageSize Display { get; set; }

    /// <summary>The greatest width and height among the timings that have no finding of their own for being too large.</summary>
    public ImageSize LargestImage { get; set; }
}

/// <summary>The screen's size against the image sizes of its timings.</summary>
internal static class SizeRules
{
    // The screen size is rounded to centimetres, and vendors round either way.
    private const int ToleranceMm = 9;
    private const int LeastPlausibleMm = 100;

    private static readonly Rule Agreement = new(
        "edid-size-mismatch", Severity.Warning, "Each timing's image fits the screen size, and fills its width or height.",
        "Hosts work out pixel density and scaling from one of the two sizes, and not all choose the same one.",
        "E-EDID 1.4, 3.6.2 and 3.10.2");

    private static readonly Rule Plausibility = new(
        "edid-size-doubtful", Severity.Info, "Sizes are those of a real screen with square pixels.",
        "A size in the wrong unit, or an aspect ratio in its place, makes a desktop scale its text wrongly.",
        "E-EDID 1.4, 3.6.2");

    public static readonly FaultKind ImageMissing = FaultKind.InBlock(
        Agreement, at => Compare("The timing has no image size, though the screen has one.", at));

    public static readonly FaultKind ImageTooLarge = FaultKind.InBlock(
        Agreement, at => Compare("The timing's image is larger than the screen.", at));

    public static readonly FaultKind ImageTooSmall = FaultKind.InBlock(
        Agreement, at => Compare("The timing's image fills neither the width nor the height of the screen.", at));

    public static readonly FaultKind LargestExceedsDisplay = FaultKind.AcrossBlocks(
        Agreement, at => Compare("The largest image of the timings does not fit the display's size.", at));

    public static readonly FaultKind DisplaySizeMissing = FaultKind.AcrossBlocks(
        Agreement, at => $"Timings give an image of {Unpack(at.Actual)}, but no block states the size of the screen.");

    public static readonly FaultKind TinyScreen = FaultKind.Advice(
        Plausibility, at => $"The screen size, {at.Bytes[0]} x {at.Bytes[1]} cm, has a side under 10 cm.");

    public static readonly FaultKind TinyImage = FaultKind.Advice(
        Plausibility, at => $"The timing's image, {Unpack(at.Actual)}, has a side under 100 mm.");

    public static readonly FaultKind PixelsNotSquare = FaultKind.Advice(
        Plausibility, at => Compare("The timing's image has another shape than its pixel counts.", at));

    public static Rule[] All => [Agreement, Plausibility];

    /// <param name="offset">Of the three bytes that hold the size.</param>
    [MethodImpl(MethodImplOptions.NoInlining)] // In a loop, the compiler would branch where here it selects.
    public static void CheckImage(ref EdidScan scan, ImageSize image, int pixels, int lines, int offset)
    {
        if (IsAbout(image, scan.Sizes.Screen) || NoteMismatch(ref scan, image, offset) != ImageTooLarge)
        {
            var largest = scan.Sizes.LargestImage;
            scan.Sizes.LargestImage = new(Math.Max(largest.WidthMm, image.WidthMm), Math.Max(largest.HeightMm, image.HeightMm));
        }

        if (image.WidthMm < LeastPlausibleMm || image.HeightMm < LeastPlausibleMm)
        {
            if (image is { WidthMm: not 0, HeightMm: not 0 })
            {
                scan.Add(TinyImage, offset, 3, Pack(image));
            }
        }
        else if (!HasSquarePixels(image, pixels, lines) && pixels > 0 && lines > 0)
        {
            scan.Add(PixelsNotSquare, offset, 3, Pack(image), Pack(image with { HeightMm = image.WidthMm * lines / pixels }));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CheckLargestImage(ref EdidScan scan)
    {
        var (image, display) = (scan.Sizes.LargestImage, scan.Sizes.Display);
        if ((display.WidthMm == 0 && image.WidthMm != 0) || (display.HeightMm == 0 && image.HeightMm != 0))
        {
            scan.Add(DisplaySizeMissing, BaseBlock.ScreenSizeOffset, 2, Pack(image));
        }
        else if (Exceeds(image, display))
        {
            scan.Add(LargestExceedsDisplay, BaseBlock.ScreenSizeOffset, 2, Pack(image), Pack(display));
        }
    }

    /// <summary>Whether the height is within 10 mm of width * lines / pixels, rounded down; without the slow division.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasSquarePixels(ImageSize image, long pixels, long lines) =>
        (ulong)((image.WidthMm * lines) - ((image.HeightMm - 10) * pixels)) < (ulong)(21 * pixels);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAbout(ImageSize image, ImageSize screen) =>
        (uint)(image.WidthMm - screen.WidthMm + ToleranceMm) <= 2 * ToleranceMm
        && (uint)(image.HeightMm - screen.HeightMm + ToleranceMm) <= 2 * ToleranceMm;

    private static FaultKind? NoteMismatch(ref EdidScan scan, ImageSize image, int offset)
    {
        var mismatch = Mismatch(scan.Sizes, image);
        if (mismatch is not null)
        {
            scan.Add(mismatch, offset, 3, Pack(image), Pack(scan.Sizes.Screen));
        }

        return mismatch;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static FaultKind? Mismatch(in SizeSurvey sizes, ImageSize image)
    {
        var screen = sizes.Screen;
        var comparable = sizes.Meaning != ScreenSizeMeaning.AspectRatioOnly;
        return screen.WidthMm == 0 ? null
            : comparable && Exceeds(image, screen) ? ImageTooLarge
            : image.WidthMm == 0 || image.HeightMm == 0 ? ImageMissing
            : comparable && image.WidthMm < screen.WidthMm - ToleranceMm && image.HeightMm < screen.HeightMm - ToleranceMm
                ? ImageTooSmall
                : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Exceeds(ImageSize image, ImageSize screen) =>
        image.WidthMm > screen.WidthMm + ToleranceMm || image.HeightMm > screen.HeightMm + ToleranceMm;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Pack(ImageSize size) => (size.WidthMm << 16) | Math.Min(size.HeightMm, ushort.MaxValue);

    private static string Unpack(int size) => $"{size >>> 16} x {size & 0xFFFF} mm";

    private static Wording Compare(string message, FaultSite at) =>
        new(message, $"about {Unpack(at.Expected)}", Unpack(at.Actual));
}
