using System.Runtime.CompilerServices;
using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>
/// One pass over one EDID: where faults go, and what the rules that span blocks gather on the way. It lives on the stack.
/// </summary>
internal ref struct EdidScan
{
    /// <summary>The extremes of every mode so far, in any block.</summary>
    public RateEnvelope Rates;

    /// <summary>The sizes that the EDID states, and the largest that its timings do.</summary>
    public SizeSurvey Sizes;

    /// <summary>By descriptor of the base block; blank for one that is no mode.</summary>
    public BaseTimings BaseTimings;

    private readonly Span<EdidFault> faults;
    private CodeSet claimed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EdidScan(EdidView edid, Span<EdidFault> faults)
    {
        this.faults = faults;
        Edid = edid;
        Base = edid.Base;
        Revision = Base.Revision;
        Rates = new();
    }

    public EdidView Edid { get; }

    public BaseBlock Base { get; }

    /// <summary>The 4 of EDID 1.4.</summary>
    public int Revision { get; }

    /// <summary>Includes the faults for which the buffer had no room.</summary>
    public int Count { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(FaultKind kind, int offset, int length = 1, int actual = 0, int expected = 0)
    {
        var room = faults;
        if (Count++ is var index && (uint)index < (uint)room.Length)
        {
            room[index] = new(kind, offset, length, actual, expected);
        }
    }

    /// <summary>An extension that no standard's rules claim is reported as not checked.</summary>
    public void Claim(int block) => claimed.Add(block);

    public readonly bool IsClaimed(int block) => claimed.Contains(block);
}
