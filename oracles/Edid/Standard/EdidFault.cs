using System.Runtime.CompilerServices;
using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>Whose conformance a fault breaks, whatever its severity.</summary>
public enum Breach
{
    /// <summary>The standard allows it.</summary>
    None,

    /// <summary>That of the block it lies in, and so of the whole EDID.</summary>
    Block,

    /// <summary>That of the whole EDID only: the rule spans blocks.</summary>
    Whole,
}

/// <summary>A fault, or a part left unchecked, as the checks note it: a few numbers that become words only when shown.</summary>
public readonly record struct EdidFault
{
    // A number in place of a reference, whose every store would call the garbage collector.
    private readonly int kindNumber;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal EdidFault(FaultKind kind, int offset, int length, int actual, int expected) =>
        (kindNumber, Offset, Length, Actual, Expected) = (kind.Number, offset, length, actual, expected);

    /// <summary>Null where this marks bytes that were not checked.</summary>
    public Rule? Rule => Kind.Rule;

    public Severity Severity => Kind.Severity;

    public Breach Breach => Kind.Breach;

    /// <summary>From the start of the whole EDID.</summary>
    public int Offset { get; }

    public int Length { get; }

    public int Block => Offset / EdidBlock.Size;

    /// <summary>For example "EDID bytes 0x71-0x7D".</summary>
    public string Where => EdidOracle.Where(Offset, Length);

    internal FaultKind Kind => FaultKind.Numbered(kindNumber);

    /// <summary>Two numbers for the wording, which the bytes alone would not give it.</summary>
    internal int Actual { get; }

    internal int Expected { get; }
}
