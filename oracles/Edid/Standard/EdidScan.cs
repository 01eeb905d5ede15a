using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>
/// One pass over one EDID: where faults go, and what the rules that span blocks gather on the way. It lives on the stack.
/// </summary>
internal ref partial struct EdidScan
{
    /// <summary>The extremes of every mode so far, in any block.</summary>
    public RateEnvelope Rates;

    /// <summary>The sizes that the EDID states, and the largest that its timings do.</summary>
    public SizeSurvey Sizes;

    /// <summary>By descriptor of the base block; blank for one that is no mode.</summary>
    public BaseTimings BaseTimings;

    private readonly Span<EdidFault> faults;
    private UInt128 checkedLow;
    private UInt128 checkedHigh;

    public EdidScan(EdidView edid, Span<EdidFault> faults)
    {
        this.faults = faults;
        Edid = edid;
        Revision = edid.Base.Revision;
        Rates = new();
        Sizes = new(edid);
    }

    public EdidView Edid { get; }

    /// <summary>The 4 of EDID 1.4.</summary>
    public int Revision { get; }

    /// <summary>Includes the faults for which the buffer had no room.</summary>
    public int Count { get; private set; }

    public void Add(FaultKind kind, int offset, int length = 1, int actual = 0, int expected = 0)
    {
        if ((uint)Count < (uint)faults.Length)
        {
            faults[Count] = new(kind, offset, length, actual, expected);
        }

        Count++;
    }

    /// <summary>An extension that no standard's rules claim is reported as not checked.</summary>
    public void Claim(int block) => (block < 128 ? ref checkedLow : ref checkedHigh) |= UInt128.One << block;

    public readonly bool IsClaimed(int block) => (((block < 128 ? checkedLow : checkedHigh) >> block) & 1) != 0;
}
