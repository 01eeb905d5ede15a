namespace PanelCheck.Edid;

public enum CvtFormula
{
    Standard,
    ReducedV1,
    ReducedV2,
    ReducedV3,

    /// <summary>A reserved code, or blanking of the display's own.</summary>
    Unknown,
}

/// <summary>
/// A picture and a rate, from which one of CVT's formulas gives the rest. The height is 0 where it cannot be known.
/// </summary>
public readonly record struct FormulaTiming(int Width, int Height, int RefreshHz, CvtFormula Formula)
{
    // Beyond this the clock in kHz could overflow. It is over ten times what 16K at 240 Hz needs.
    private const long MostPixelsPerSecond = 400_000_000_000;

    public bool Interlaced { get; init; }

    /// <summary>Whether 1000/1001 of the rate is supported too.</summary>
    public bool HasFractionalRate { get; init; }

    /// <summary>Counts only for <see cref="CvtFormula.ReducedV3"/>.</summary>
    public CvtBlanking Blanking { get; init; } = new();

    /// <summary>Null for an unknown formula or height, an interlaced mode, or one beyond any link.</summary>
    public EdidTiming? Timing => Interlaced || Height <= 0 || (long)Width * Height * RefreshHz > MostPixelsPerSecond
        ? null
        : Formula switch
        {
            CvtFormula.Standard => Cvt.Standard(Width, Height, RefreshHz),
            CvtFormula.ReducedV1 => Cvt.Reduced(Width, Height, RefreshHz),
            CvtFormula.ReducedV2 => Cvt.ReducedV2(Width, Height, RefreshHz),
            CvtFormula.ReducedV3 => Cvt.ReducedV3(Width, Height, RefreshHz, Blanking),
            _ => null,
        };

    internal static FormulaTiming TypeIII(ReadOnlySpan<byte> b)
    {
        var width = 8 * (b[1] + 1);
        var height = DisplayIdTiming.AspectRatio(b[0].Field(3, 0)) is { } aspect ? width * aspect.Height / aspect.Width : 0;
        return new(width, height, b[2].Field(6, 0) + 1, UpTo(CvtFormula.ReducedV1, b[0].Field(6, 4)))
        {
            Interlaced = b[2].Bit(7),
        };
    }

    internal static FormulaTiming TypeV(ReadOnlySpan<byte> b) =>
        new(b.Word(2) + 1, b.Word(4) + 1, b[6] + 1, b[0].Field(1, 0) == 0 ? CvtFormula.ReducedV2 : CvtFormula.Unknown)
        {
            HasFractionalRate = b[0].Bit(4),
        };

    internal static FormulaTiming TypeIX(ReadOnlySpan<byte> b) =>
        new(b.Word(1) + 1, b.Word(3) + 1, b[5] + 1, UpTo(CvtFormula.ReducedV2, b[0].Field(2, 0)))
        {
            HasFractionalRate = b[0].Bit(4),
        };

    // The seventh and eighth bytes are optional.
    internal static FormulaTiming TypeX(ReadOnlySpan<byte> b)
    {
        var (options, extra) = (b.OrZero(0), b.OrZero(6));
        var formula = UpTo(CvtFormula.ReducedV3, options.Field(2, 0));
        var (hSteps, vSteps) = (extra.Field(4, 2), extra.Field(7, 5));
        var pixels = !options.Bit(4) ? 80 + (8 * hSteps) : hSteps <= 5 ? 160 + (8 * hSteps) : 160 - (8 * (hSteps - 5));
        var microseconds = b.OrZero(7).Bit(0) ? 300 + (20 * vSteps) : 460 + (35 * vSteps);
        return new(b.WordOrZero(1) + 1, b.WordOrZero(3) + 1, (b.WordOrZero(5) & 0x3FF) + 1, formula)
        {
            HasFractionalRate = formula == CvtFormula.ReducedV2 && options.Bit(4),
            Blanking = formula == CvtFormula.ReducedV3 ? new(pixels, microseconds, options.Bit(3)) : new(),
        };
    }

    private static CvtFormula UpTo(CvtFormula last, int code) => code <= (int)last ? (CvtFormula)code : CvtFormula.Unknown;
}
