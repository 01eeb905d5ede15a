using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>The rates of the modes that a bit or a code names, tabled so that the scan need not divide or branch.</summary>
internal static class NamedModeRates
{
    // The 17 established timings are looked up six at a time.
    private const int GroupBits = 6, GroupSize = 1 << GroupBits, Groups = 3;

    private static readonly RateEnvelope[] ByEstablishedBits = TabulateEstablished();
    private static readonly RateEnvelope[] ByDmtId = Lookup.Of(Dmt.LastId + 1, id => RateEnvelope.Of(Dmt.Find(id)));

    /// <summary>Adds the DMT modes of up to 64 codes. Unused ones are looked up too, which is quicker than a branch.</summary>
    /// <returns>A bit for each code that is neither a DMT mode nor marked as unused.</returns>
    public static ulong AddTo(ref RateEnvelope rates, ReadOnlySpan<byte> codes)
    {
        var (table, envelope, others, bit) = (ByDmtId, rates, 0UL, 0);
        foreach (var pair in MemoryMarshal.Cast<byte, ushort>(codes))
        {
            var id = Dmt.IdOfCode(BitConverter.IsLittleEndian ? BinaryPrimitives.ReverseEndianness(pair) : pair);
            envelope.Add(table[id]);
            var known = id | (pair == StandardTiming.UnusedCode ? 1 : 0);
            others |= (ulong)((known - 1) >>> 31) << bit++;
        }

        rates = envelope;
        return others;
    }

    /// <summary>Adds the base block's established timings.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddTo(ref RateEnvelope rates, EstablishedTimings established)
    {
        var table = ByEstablishedBits.AsSpan(0, Groups * GroupSize);
        var bits = (int)(established.Bits >> (64 - (Groups * GroupBits)));
        var envelope = table[(bits >> (2 * GroupBits)) & (GroupSize - 1)];
        envelope.Add(table[GroupSize + ((bits >> GroupBits) & (GroupSize - 1))]);
        envelope.Add(table[(2 * GroupSize) + (bits & (GroupSize - 1))]);
        rates.Add(envelope);
    }

    private static RateEnvelope[] TabulateEstablished()
    {
        var table = new RateEnvelope[Groups * GroupSize];
        for (var index = 0; index < table.Length; index++)
        {
            // Each entry is that without its lowest bit, and the mode of that bit.
            var (group, bits) = Math.DivRem(index, GroupSize);
            var mode = (group * GroupBits) + GroupBits - 1 - BitOperations.TrailingZeroCount(bits);
            table[index] = bits == 0 ? new() : table[(group * GroupSize) + (bits & (bits - 1))];
            if (bits != 0 && mode < EstablishedTimings.BaseCount)
            {
                table[index].Add(default(EstablishedTimings).Timing(mode));
            }
        }

        return table;
    }
}
