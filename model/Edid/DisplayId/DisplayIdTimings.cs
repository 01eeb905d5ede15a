namespace PanelCheck.Edid;

/// <summary>The whole timings of a data block of any type, for <c>foreach</c>.</summary>
public ref struct DisplayIdTimings(DisplayIdDataBlock data)
{
    private const int DmtBitmapSize = 10;
    private const int VicBitmapSize = 8;

    private readonly DisplayIdDataBlock data = data;
    private int position;

    public DisplayIdTiming Current { get; private set; }

    /// <summary>After the last timing, the bytes that are too few for another.</summary>
    public readonly int Remainder => EntrySize == 0 ? 0 : data.Payload.Length - position;

    /// <summary>Of the next timing; 0 for a bitmap, and for a block that holds no timings.</summary>
    public readonly int EntrySize => data.Tag switch
    {
        DisplayIdTag.TimingTypeI => 20,
        DisplayIdTag.TimingTypeII => 11,
        DisplayIdTag.TimingTypeIII => 3,
        DisplayIdTag.TimingTypeIV => 1,
        DisplayIdTag.TimingTypeV => 7,
        DisplayIdTag.TimingTypeVI => data.Payload.OrZero(position + 2).Bit(6) ? 17 : 14,
        DisplayIdTag.TimingTypeVII => 20 + data.Flags.Field(6, 4),
        DisplayIdTag.TimingTypeVIII => data.Flags.Bit(3) ? 2 : 1,
        DisplayIdTag.TimingTypeIX => 6,
        DisplayIdTag.TimingTypeX => 6 + data.Flags.Field(6, 4),
        _ => 0,
    };

    public readonly DisplayIdTimings GetEnumerator() => this;

    public bool MoveNext()
    {
        var size = EntrySize;
        if (size == 0)
        {
            return data.Tag is DisplayIdTag.DmtBitmap or DisplayIdTag.VicBitmap && MoveToNextBit();
        }

        if (position + size > data.Payload.Length)
        {
            return false;
        }

        Current = new(data.Tag, data.Flags, data.Payload.Slice(position, size), data.PayloadOffset + position);
        position += size;
        return true;
    }

    // The lowest bit of the first byte is code 1.
    private bool MoveToNextBit()
    {
        var isDmt = data.Tag == DisplayIdTag.DmtBitmap;
        var bitmap = data.Payload.AtMost(isDmt ? DmtBitmapSize : VicBitmapSize);
        while (position < 8 * bitmap.Length)
        {
            var (index, bit) = Math.DivRem(position++, 8);
            if (bitmap[index].Bit(bit))
            {
                var code = new TimingCode(isDmt ? TimingCodeList.Dmt : TimingCodeList.Vic, position);
                Current = new(data.Tag, code, bitmap.Slice(index, 1), data.PayloadOffset + index);
                return true;
            }
        }

        return false;
    }
}

public enum TimingCodeList
{
    Dmt,
    Vic,
    HdmiVic,
    Reserved,
}

/// <summary>A mode by its number in another standard's list.</summary>
public readonly record struct TimingCode(TimingCodeList List, int Number)
{
    /// <summary>Null where the list has no such mode.</summary>
    public EdidTiming? Timing => List switch
    {
        TimingCodeList.Dmt => Dmt.Find(Number),
        TimingCodeList.Vic => Vic.Find(Number),
        TimingCodeList.HdmiVic => Vic.Find(Vic.OfHdmiCode(Number)),
        _ => null,
    };

    public override string ToString() => List switch
    {
        TimingCodeList.Dmt => $"DMT 0x{Number:X2}",
        TimingCodeList.Vic => $"VIC {Number}",
        TimingCodeList.HdmiVic => $"HDMI VIC {Number}",
        _ => $"code {Number} of a reserved list",
    };
}
