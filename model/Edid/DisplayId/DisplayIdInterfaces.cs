namespace PanelCheck.Edid;

/// <summary>The bits per colour that an encoding may use.</summary>
[Flags]
public enum ColorDepths
{
    None = 0,
    Six = 1,
    Eight = 2,
    Ten = 4,
    Twelve = 8,
    Fourteen = 16,
    Sixteen = 32,
}

/// <summary>The link of version 1 (DisplayID 1.3, 4.11).</summary>
public readonly ref struct DisplayInterface(DisplayIdDataBlock data)
{
    public const int Size = 10;

    private readonly ReadOnlySpan<byte> bytes = data.Payload.Exactly(Size);

    /// <summary>0 is analogue, 1 LVDS and 10 DisplayPort.</summary>
    public int Type => bytes[0].Field(7, 4);

    public int? Links => Type == 0 ? null : bytes[0].Field(3, 0);

    public (int Major, int Minor) Version => (bytes[1].Field(7, 4), bytes[1].Field(3, 0));

    public ColorDepths Rgb => (ColorDepths)bytes[2].Field(5, 0);

    public ColorDepths YCbCr444 => (ColorDepths)bytes[3].Field(5, 0);

    public ColorDepths YCbCr422 => (ColorDepths)(bytes[4].Field(4, 0) << 1);

    /// <summary>0 for none, then HDCP, DTCP and DPCP.</summary>
    public int ContentProtection => bytes[5].Field(3, 0);

    /// <summary>The kind is 0 for none, 1 for down and 2 for centre spread.</summary>
    public (int Kind, decimal Percent) SpreadSpectrum => (bytes[7].Field(7, 6), bytes[7].Field(3, 0) / 10m);
}

/// <summary>The encodings and colour spaces of version 2 (DisplayID 2.0, 4.5).</summary>
public readonly ref struct InterfaceFeatures(DisplayIdDataBlock data)
{
    public const int FixedSize = 9;
    public const int MostExtras = 7;

    private readonly ReadOnlySpan<byte> bytes = data.Payload.Exactly(FixedSize);

    /// <summary>More colour spaces: each byte has one in its high four bits, and a transfer function in the low four.</summary>
    public ReadOnlySpan<byte> Extras { get; } =
        data.Payload.From(FixedSize).AtMost(Math.Min(MostExtras, (int)data.Payload.OrZero(FixedSize - 1)));

    public ColorDepths Rgb => (ColorDepths)bytes[0].Field(5, 0);

    public ColorDepths YCbCr444 => (ColorDepths)bytes[1].Field(5, 0);

    public ColorDepths YCbCr422 => (ColorDepths)(bytes[2].Field(4, 0) << 1);

    public ColorDepths YCbCr420 => (ColorDepths)(bytes[3].Field(4, 0) << 1);

    /// <summary>The slowest pixel rate at which 4:2:0 works; 0 for any.</summary>
    public int LeastYCbCr420Khz => bytes[4] * 74_250;

    /// <summary>From the lowest bit: 48, 44.1 and 32 kHz.</summary>
    public int AudioRates => bytes[5].Field(7, 5);

    /// <summary>From the lowest bit: sRGB, BT.601, BT.709, Adobe RGB, DCI-P3, BT.2020, and BT.2020 with ST 2084.</summary>
    public int ColorSpaces => bytes[6].Field(6, 0);

    public int DeclaredExtras => bytes[FixedSize - 1];
}

/// <summary>The delays that the link needs around power-up and power-down, in ms (DisplayID 1.3, 4.9).</summary>
public readonly ref struct PowerSequencing(DisplayIdDataBlock data)
{
    public const int Size = 6;

    private readonly ReadOnlySpan<byte> bytes = data.Payload.Exactly(Size);

    public (decimal Min, int Max) T1 => (bytes[0].Field(7, 4) / 10m, bytes[0].Field(3, 0) * 2);

    public int T2Max => bytes[1].Field(5, 0) * 2;

    public int T3Max => bytes[2].Field(5, 0) * 2;

    public int T4Min => bytes[3].Field(6, 0) * 10;

    public int T5Min => bytes[4].Field(5, 0) * 10;

    public int T6Min => bytes[5].Field(5, 0) * 10;
}

/// <summary>How the two eyes' pictures are sent (DisplayID 1.3, 4.12; DisplayID 2.0, 4.6).</summary>
public readonly ref struct StereoInterface(DisplayIdDataBlock data)
{
    private readonly ReadOnlySpan<byte> bytes = data.Payload;

    /// <summary>Whether lists of timing codes follow the method.</summary>
    public bool HasCodes { get; } = data.Flags.Bit(6);

    public int Method => bytes.OrZero(1);

    /// <summary>Where in the payload the method's parameters end.</summary>
    public int CodesIndex => 1 + bytes.OrZero(0);

    public CodeEnumerator Codes => new(HasCodes ? bytes : [], CodesIndex);

    /// <summary>Each list is a byte with its kind and count, then the codes. One that does not fit ends the walk.</summary>
    public ref struct CodeEnumerator(ReadOnlySpan<byte> bytes, int start)
    {
        private readonly ReadOnlySpan<byte> bytes = bytes;
        private int index = start - 1;
        private int end = start;
        private TimingCodeList list;

        /// <summary>The code, and its place in the payload.</summary>
        public readonly (TimingCode Code, int Index) Current => (new(list, bytes.OrZero(index)), index);

        public readonly CodeEnumerator GetEnumerator() => this;

        public bool MoveNext()
        {
            while (++index == end && end <= bytes.Length)
            {
                list = (TimingCodeList)bytes.OrZero(index).Field(7, 6);
                end += 1 + bytes.OrZero(index).Field(4, 0);
            }

            return end <= bytes.Length;
        }
    }
}
