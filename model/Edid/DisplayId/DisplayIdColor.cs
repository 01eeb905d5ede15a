namespace PanelCheck.Edid;

/// <summary>The primaries and white points of version 1 (DisplayID 1.3, 4.3).</summary>
public readonly ref struct ColorCharacteristics(DisplayIdDataBlock data)
{
    private readonly ReadOnlySpan<byte> bytes = data.Payload;

    public bool UsesCie1976 { get; } = data.Flags.Bit(7);

    /// <summary>The <see cref="TransferCurves.Id"/> that goes with these colours, or 0.</summary>
    public int CurvesId { get; } = data.Flags.Field(6, 3);

    public int PrimaryCount => bytes.OrZero(0).Field(6, 4);

    public int WhiteCount => bytes.OrZero(0).Field(3, 0);

    /// <summary>The code of a standard colour space, which stands in for the primaries where there are none.</summary>
    public int? ColorSpace => PrimaryCount == 0 ? bytes.OrZero(1) : null;

    /// <summary>The payload that the counts call for.</summary>
    public int NeededLength => PointIndex(PrimaryCount + WhiteCount);

    /// <summary>Where in the payload a point lies. The primaries come first.</summary>
    public int PointIndex(int point) => (PrimaryCount == 0 ? 2 : 1) + (3 * point);

    public FineColorPoint Point(int point) => FineColorPoint.At(bytes, PointIndex(point));
}

/// <summary>Luminance against input level (DisplayID 1.3, 4.10). Each curve is a count, then its values.</summary>
public readonly ref struct TransferCurves(DisplayIdDataBlock data)
{
    public const int ParameterCount = 5;

    private readonly ReadOnlySpan<byte> bytes = data.Payload;

    public int Id { get; } = data.Flags.Field(7, 4);

    public bool StartsWithWhite => bytes.OrZero(0).Bit(7);

    /// <summary>Whether each curve is four coefficients and a gamma, and not a list of samples.</summary>
    public bool IsParametric => bytes.OrZero(0).Bit(5);

    /// <summary>
    /// The bytes of the curve that starts at a place in the payload. The last sample is full scale, and is left out.
    /// </summary>
    public int LengthAt(int index) => IsParametric ? 1 + ParameterCount : Math.Max(1, (int)bytes.OrZero(index));
}
