using System.Runtime.CompilerServices;
using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>What the CTA-861 rules share in noting and wording faults.</summary>
internal static class CtaFaults
{
    /// <summary>Notes a fault of a data block as a whole.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(this ref EdidScan scan, FaultKind kind, in CtaDataBlock data, int actual = 0, int expected = 0) =>
        scan.Add(kind, data.Offset, data.Bytes.Length, actual, expected);

    /// <summary>Notes a fault made by <see cref="ReservedBits"/>, if the byte is there and has any of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CheckReserved(this ref EdidScan scan, FaultKind kind, in CtaDataBlock data, int index, int mask)
    {
        if (index < data.Payload.Length && (data.Payload[index] & mask) != 0)
        {
            scan.Add(kind, data.PayloadOffset + index, expected: mask);
        }
    }

    /// <summary>The data block of a fault that spans one.</summary>
    public static CtaDataBlock Data(this FaultSite at) => new(at.Bytes, at.Offset);

    public static FaultKind ReservedBits(Rule rule, string what) => FaultKind.InBlock(
        rule, at => new($"{what} sets reserved bits.", $"0x{at.Bytes[0] & ~at.Expected:X2}", $"0x{at.Hex}"));

    /// <summary>The code is the fault's actual value.</summary>
    public static FaultKind ReservedCode(Rule rule, string what) =>
        FaultKind.InBlock(rule, at => $"{what} has the reserved code {at.Actual}.");

    public static string Format(int code) => Vic.Find(code) is { } timing ? $"VIC {code} ({timing})" : $"VIC {code}";

    public static string Megahertz(int khz) => $"{khz / 1000m:0.##} MHz";
}
