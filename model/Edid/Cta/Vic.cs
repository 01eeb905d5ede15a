using System.Runtime.CompilerServices;

namespace PanelCheck.Edid;

/// <summary>The shape of the picture, which differs from that of the pixel counts where pixels are not square.</summary>
public enum PictureShape
{
    None,

    /// <summary>4:3.</summary>
    Narrow,

    /// <summary>16:9.</summary>
    Wide,

    /// <summary>64:27.</summary>
    UltraWide,

    /// <summary>256:135.</summary>
    Cinema,
}

/// <summary>The video identification codes of CTA-861-H, 4.1: 1 to 127 and 193 to 219.</summary>
public static partial class Vic
{
    private const int SlotBits = 11;

    private static readonly Tables Table = new();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsDefined(int code) => code is (>= 1 and <= 127) or (>= 193 and <= 219);

    public static EdidTiming? Find(int code) => IsDefined(code) ? Table.Timings[code] : null;

    public static PictureShape Shape(int code) => IsDefined(code) ? Table.Shapes[code] : PictureShape.None;

    public static (int Width, int Height) Ratio(PictureShape shape) => shape switch
    {
        PictureShape.Narrow => (4, 3),
        PictureShape.Wide => (16, 9),
        PictureShape.UltraWide => (64, 27),
        PictureShape.Cinema => (256, 135),
        _ => (0, 0),
    };

    /// <summary>The code that has the timing of one of HDMI 1.4's four 4K codes, or 0.</summary>
    public static int OfHdmiCode(int code) => code switch { 1 => 95, 2 => 94, 3 => 93, 4 => 98, _ => 0 };

    /// <summary>The lowest code with the same clock, picture and blanking, wherever its sync pulses lie; or 0.</summary>
    public static int OfRaster(in EdidTiming timing)
    {
        for (var slot = SlotOf(timing); Table.Slots[slot] is > 0 and var code; slot = NextSlot(slot))
        {
            ref readonly var mode = ref Table.Timings[code];
            if (mode.PixelClockKhz == timing.PixelClockKhz && mode.HActive == timing.HActive && mode.VActive == timing.VActive
                && mode.HBlanking == timing.HBlanking && mode.VBlanking == timing.VBlanking
                    && mode.Interlaced == timing.Interlaced)
            {
                return code;
            }
        }

        return 0;
    }

    /// <summary>Whether a code has this timing, in all that an 18-byte descriptor can say.</summary>
    public static bool Matches(int code, in EdidTiming timing) =>
        IsDefined(code) && Table.Timings[code] with { EqualFields = timing.EqualFields } == timing;

    private static int SlotOf(in EdidTiming timing) =>
        (int)(unchecked((uint)(timing.PixelClockKhz + (timing.HTotal << 12) + timing.HActive) * 0x9E37_79B1) >> (32 - SlotBits));

    private static int NextSlot(int slot) => (slot + 1) & ((1 << SlotBits) - 1);

    private sealed class Tables
    {
        public Tables()
        {
            foreach (var (timing, codes) in Rows())
            {
                var slot = SlotOf(timing);
                while (Slots[slot] != 0)
                {
                    slot = NextSlot(slot);
                }

                Slots[slot] = (byte)codes[0].Code;
                foreach (var (code, shape) in codes)
                {
                    (Timings[code], Shapes[code]) = (timing, shape);
                }
            }
        }

        public EdidTiming[] Timings { get; } = new EdidTiming[256];

        public PictureShape[] Shapes { get; } = new PictureShape[256];

        /// <summary>A hash table from rasters to codes, since every detailed timing is looked up.</summary>
        public byte[] Slots { get; } = new byte[1 << SlotBits];
    }
}

/// <summary>One byte of a video data block (CTA-861-H, 7.5.1).</summary>
public readonly record struct ShortVideoDescriptor(byte Value)
{
    /// <summary>Only codes 1 to 64 leave the top bit free for this.</summary>
    public bool IsNative => (uint)(Value - 129) < 64;

    public int Code => Value - ((IsNative ? 1 : 0) << 7);

    /// <summary>0 and 128 name no format, and are common as filler.</summary>
    public bool IsFiller => (Value & 0x7F) == 0;
}
