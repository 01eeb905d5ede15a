namespace PanelCheck.Edid;

public enum StereoUse
{
    Mono,
    Always,

    /// <summary>Mono or stereo, as the user chooses.</summary>
    Selectable,
    Reserved,
}

/// <summary>
/// One timing of any type: spelt out (I, II, VI, VII), given to a formula (III, V, IX, X) or named by a code (IV, VIII and the
/// bitmaps). DisplayID 1.3, 4.4; DisplayID 2.1, 4.3.
/// </summary>
public readonly ref struct DisplayIdTiming
{
    /// <summary>The aspect code that leaves the shape to the pixel counts. Those above it are reserved.</summary>
    public const int UnstatedAspect = 8;

    private readonly byte blockFlags;

    /// <param name="blockFlags">The byte that holds the data block's revision.</param>
    /// <param name="offset">Of the timing in the whole EDID.</param>
    public DisplayIdTiming(DisplayIdTag type, byte blockFlags, ReadOnlySpan<byte> bytes, int offset = 0)
    {
        (Type, this.blockFlags, Offset) = (type, blockFlags, offset);
        Bytes = bytes;
        if (type is DisplayIdTag.TimingTypeIV or DisplayIdTag.TimingTypeVIII)
        {
            Code = new((TimingCodeList)blockFlags.Field(7, 6), bytes.WordOrZero(0));
        }
    }

    internal DisplayIdTiming(DisplayIdTag type, TimingCode code, ReadOnlySpan<byte> bytes, int offset)
        : this(type, 0, bytes, offset) => Code = code;

    public DisplayIdTag Type { get; }

    public ReadOnlySpan<byte> Bytes { get; }

    public int Offset { get; }

    public TimingCode? Code { get; }

    public FormulaTiming? Formula => Type switch
    {
        DisplayIdTag.TimingTypeIII => FormulaTiming.TypeIII(Bytes.Exactly(3)),
        DisplayIdTag.TimingTypeV => FormulaTiming.TypeV(Bytes.Exactly(7)),
        DisplayIdTag.TimingTypeIX => FormulaTiming.TypeIX(Bytes.Exactly(6)),
        DisplayIdTag.TimingTypeX => FormulaTiming.TypeX(Bytes),
        _ => null,
    };

    /// <summary>Null where a code or a formula gives no mode.</summary>
    public EdidTiming? Timing => Type switch
    {
        DisplayIdTag.TimingTypeI => Long(Bytes.Exactly(20), clockStepKhz: 10),
        DisplayIdTag.TimingTypeVII => Long(Bytes.Exactly(20), clockStepKhz: 1),
        DisplayIdTag.TimingTypeII => TypeII(Bytes.Exactly(11)),
        DisplayIdTag.TimingTypeVI => TypeVI(Bytes.Exactly(14)),
        _ => Code?.Timing ?? Formula?.Timing,
    };

    public bool IsPreferred => Type switch
    {
        DisplayIdTag.TimingTypeI or DisplayIdTag.TimingTypeII => Bytes.OrZero(3).Bit(7),
        DisplayIdTag.TimingTypeVII => Bytes.OrZero(3).Bit(7) && !SupportsYCbCr420,
        DisplayIdTag.TimingTypeIII or DisplayIdTag.TimingTypeV => Bytes.OrZero(0).Bit(7),
        DisplayIdTag.TimingTypeVI => Bytes.OrZero(2).Bit(7),
        _ => false,
    };

    /// <summary>From revision 2, type VII says this with the bit that meant "preferred".</summary>
    public bool SupportsYCbCr420 => Type switch
    {
        DisplayIdTag.TimingTypeVII => blockFlags.Field(2, 0) >= 2 && Bytes.OrZero(3).Bit(7),
        DisplayIdTag.TimingTypeX => Bytes.OrZero(0).Bit(7),
        _ => false,
    };

    public StereoUse Stereo => (StereoUse)(Type switch
    {
        DisplayIdTag.TimingTypeI or DisplayIdTag.TimingTypeII or DisplayIdTag.TimingTypeVII => Bytes.OrZero(3).Field(6, 5),
        DisplayIdTag.TimingTypeV or DisplayIdTag.TimingTypeIX or DisplayIdTag.TimingTypeX => Bytes.OrZero(0).Field(6, 5),
        DisplayIdTag.TimingTypeVI => Bytes.OrZero(13).Field(6, 5),
        _ => 0,
    });

    public int AspectCode => Type switch
    {
        DisplayIdTag.TimingTypeI or DisplayIdTag.TimingTypeVII => Bytes.OrZero(3).Field(3, 0),
        DisplayIdTag.TimingTypeIII => Bytes.OrZero(0).Field(3, 0),
        _ => UnstatedAspect,
    };

    /// <summary>
    /// Only type VI can state one: a height, its multiplier, and the width as a share of three times the height.
    /// </summary>
    public ImageSize? Image
    {
        get
        {
            if (Type != DisplayIdTag.TimingTypeVI || Bytes.Length < 17)
            {
                return null;
            }

            var height = (Bytes[16].Field(7, 4) + 1) * ((Bytes.Word(15) & 0xFFF) + 1);
            return new(height * Bytes[14] * 3 / 256, height);
        }
    }

    public static (int Width, int Height)? AspectRatio(int code) => code switch
    {
        0 => (1, 1),
        1 => (5, 4),
        2 => (4, 3),
        3 => (15, 9),
        4 => (16, 9),
        5 => (16, 10),
        6 => (64, 27),
        7 => (256, 135),
        _ => null,
    };

    // Every figure is stored less 1.
    private static EdidTiming Long(ReadOnlySpan<byte> b, int clockStepKhz) => Join(
        (b.TripleOrZero(0) + 1) * clockStepKhz,
        new(b.Word(4) + 1, b.Word(6) + 1, (b.Word(8) & 0x7FFF) + 1, b.Word(10) + 1, b[9].Bit(7)),
        new(b.Word(12) + 1, b.Word(14) + 1, (b.Word(16) & 0x7FFF) + 1, b.Word(18) + 1, b[17].Bit(7)),
        interlaced: b[3].Bit(4));

    // Horizontal figures count cells of 8 pixels.
    private static EdidTiming TypeII(ReadOnlySpan<byte> b) => Join(
        (b.TripleOrZero(0) + 1) * 10,
        new(Cells(b.Word(4) & 0x1FF), Cells(b[5].Field(7, 1)), Cells(b[6].Field(7, 4)), Cells(b[6].Field(3, 0)), b[3].Bit(3)),
        new((b.Word(7) & 0xFFF) + 1, b[9] + 1, b[10].Field(7, 4) + 1, b[10].Field(3, 0) + 1, b[3].Bit(2)),
        interlaced: b[3].Bit(4));

    private static EdidTiming TypeVI(ReadOnlySpan<byte> b) => Join(
        (b.TripleOrZero(0) & 0x3F_FFFF) + 1,
        new((b.Word(3) & 0x3FFF) + 1, (b[7] | (b[9].Field(3, 0) << 8)) + 1, (b[8] | (b[9].Field(7, 4) << 8)) + 1, b[10] + 1,
            b[4].Bit(7)),
        new((b.Word(5) & 0x3FFF) + 1, b[11] + 1, b[12] + 1, b[13].Field(3, 0) + 1, b[6].Bit(7)),
        interlaced: b[13].Bit(7));

    private static int Cells(int code) => 8 * (code + 1);

    // DisplayID counts an interlaced mode's blanking over the frame, and EdidTiming over a field.
    private static EdidTiming Join(int clockKhz, Axis h, Axis v, bool interlaced)
    {
        var (front, sync, back) = interlaced ? (v.Front / 2, v.Sync / 2, v.Back / 2) : (v.Front, v.Sync, v.Back);
        return new(clockKhz, h.Active, h.Front, h.Sync, h.Back, v.Active, front, sync, back)
        {
            HSyncPositive = h.Positive,
            VSyncPositive = v.Positive,
            Interlaced = interlaced,
        };
    }

    private readonly record struct Axis(int Active, int Blanking, int Front, int Sync, bool Positive)
    {
        public int Back => Blanking - Front - Sync;
    }
}
