using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>The VIC or DMT mode that has some timing's clock, picture and blanking; blank where there is none.</summary>
/// <param name="Syncs">See <see cref="KnownRasters.SyncsOf"/>.</param>
internal readonly record struct KnownRaster(ulong Key, ulong Syncs, ModeRates Rates, TimingSummary Summary, int DmtId);

/// <summary>
/// What <see cref="Vic.OfRaster"/> and then <see cref="Dmt.IdOfRaster"/> say of an 18-byte timing without borders, in one
/// look-up: its first eight bytes are its clock, picture and blanking, and serve as the key of a hash table.
/// </summary>
internal static class KnownRasters
{
    private const int SlotBits = 11, SlotMask = (1 << SlotBits) - 1;

    // A slot holds the number of a row, or 0 for the blank row.
    private static readonly byte[] Slots = new byte[SlotMask + 1];
    private static readonly KnownRaster[] Rows = Tabulate();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref readonly KnownRaster Find(DetailedTiming detailed) => ref Rows[Slots[SlotOf(Rows, detailed)]];

    /// <summary>What the raster leaves open: front porches, sync pulses, polarities and borders. Never 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong SyncsOf(DetailedTiming detailed) =>
        ((ulong)BinaryPrimitives.ReadUInt32LittleEndian(detailed.Bytes[8..]) << 32)
        | (uint)((BinaryPrimitives.ReadUInt16LittleEndian(detailed.Bytes[DetailedTiming.BorderOffset..]) << 3) | 4
            | ((detailed.HSyncPositive ? 1 : 0) << 1) | (detailed.VSyncPositive ? 1 : 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong KeyOf(DetailedTiming detailed) => BinaryPrimitives.ReadUInt64LittleEndian(detailed.Bytes);

    /// <summary>The slot that holds a raster, or the free one where it belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SlotOf(KnownRaster[] rows, DetailedTiming detailed)
    {
        var key = KeyOf(detailed);
        var slot = (int)(unchecked(key * 0x9E37_79B9_7F4A_7C15) >> (64 - SlotBits));
        while (Slots[slot] is > 0 and var row && (rows[row].Key != key || rows[row].Summary.Interlaced != detailed.Interlaced))
        {
            slot = (slot + 1) & SlotMask;
        }

        return slot;
    }

    private static KnownRaster[] Tabulate()
    {
        var (rows, count) = (new KnownRaster[byte.MaxValue + 1], 0);
        for (var code = 1; code <= byte.MaxValue; code++)
        {
            Add(Vic.Find(code), code, 0);
        }

        for (var id = 1; id <= Dmt.LastId; id++)
        {
            Add(Dmt.Find(id), 0, id);
        }

        return rows;

        void Add(EdidTiming? standard, int code, int id)
        {
            if (standard is not { HBorder: 0, PixelClockKhz: <= 655_350, HActive: < 4096 } mode || mode.PixelClockKhz % 10 != 0)
            {
                return;
            }

            // Where a front porch is too long for its field, a descriptor can have the raster but never the mode.
            var fits = mode is { HFrontPorch: < 1024, VFrontPorch: < 64 };
            var detailed = new DetailedTiming(DescriptorEncoder.Timing(fits ? mode : mode with
            {
                HFrontPorch = 0,
                HBackPorch = mode.HFrontPorch + mode.HBackPorch,
                VFrontPorch = 0,
                VBackPorch = mode.VFrontPorch + mode.VBackPorch,
            }));
            if (SlotOf(rows, detailed) is var slot && Slots[slot] == 0)
            {
                Slots[slot] = checked((byte)++count);
                rows[count] =
                    new(KeyOf(detailed), fits ? SyncsOf(detailed) : 0, new(detailed.Timing), TimingSummary.Of(mode, code), id);
            }
        }
    }
}
