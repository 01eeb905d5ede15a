namespace PanelCheck.Edid;

[Flags]
public enum CvtAspectRatios
{
    None = 0,
    Ratio15To9 = 1,
    Ratio5To4 = 2,
    Ratio16To10 = 4,
    Ratio16To9 = 8,
    Ratio4To3 = 16,
}

[Flags]
public enum CvtScaling
{
    None = 0,
    VerticalStretch = 1,
    VerticalShrink = 2,
    HorizontalStretch = 4,
    HorizontalShrink = 8,
}

/// <summary>The CVT part of a range limits descriptor (E-EDID 1.4, table 3.28).</summary>
public readonly ref struct CvtSupport(ReadOnlySpan<byte> descriptor)
{
    private readonly ReadOnlySpan<byte> bytes = descriptor.Exactly(Descriptor.Size);

    public (int Major, int Minor) Version => (bytes[11].Field(7, 4), bytes[11].Field(3, 0));

    /// <summary>To be taken from the highest pixel clock, which is rounded up to 10 MHz.</summary>
    public int ClockReductionKhz => bytes[12].Field(7, 2) * 250;

    /// <summary>0 for no limit.</summary>
    public int MaxWidth => 8 * (bytes[13] | (bytes[12].Field(1, 0) << 8));

    public CvtAspectRatios AspectRatios => (CvtAspectRatios)bytes[14].Field(7, 3);

    /// <summary>None for a reserved code.</summary>
    public CvtAspectRatios PreferredAspectRatio => (CvtAspectRatios)((int)CvtAspectRatios.Ratio4To3 >> bytes[15].Field(7, 5));

    public bool ReducedBlanking => bytes[15].Bit(4);

    public bool StandardBlanking => bytes[15].Bit(3);

    public CvtScaling Scaling => (CvtScaling)bytes[16].Field(7, 4);

    public int PreferredRefreshHz => bytes[17];
}
