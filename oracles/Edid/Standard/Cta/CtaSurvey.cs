using System.Runtime.CompilerServices;
using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>A set of byte values.</summary>
[InlineArray(4)]
internal struct CodeSet
{
    private ulong word;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Contains(int code) => ((this[(code >> 6) & 3] >> code) & 1) != 0;

    /// <returns>Whether the code is new.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(int code)
    {
        ref var part = ref this[(code >> 6) & 3];
        var before = part;
        part = before | (1UL << code);
        return ((before >> code) & 1) == 0;
    }
}

/// <summary>A set of kinds of data block.</summary>
internal struct KindSet
{
    private ulong bits;

    public KindSet(params ReadOnlySpan<CtaDataBlockKind> kinds)
    {
        foreach (var kind in kinds)
        {
            Add(kind);
        }
    }

    public readonly bool Contains(CtaDataBlockKind kind) => ((bits >> (int)kind) & 1) != 0;

    public void Add(CtaDataBlockKind kind) => bits |= 1UL << (int)kind;
}

/// <summary>What the CTA-861 rules need to know across data blocks and across extensions.</summary>
internal struct CtaSurvey
{
    // The first pass gathers these from every extension, so that the order of data blocks does not matter to the second.
    public KindSet Present;
    public CodeSet Codes;
    public CodeSet Codes420;
    public int CodeCount;
    public int FirstCodeOffset;
    public int SpeakerCount;
    public int ActiveSpeakers;
    public bool HasSpeakerPositions;
    public ScreenSizeMeaning ScreenSize;

    /// <summary>The offset of the first extension, or 0.</summary>
    public int FirstBlock;

    /// <summary>The offset of the first extension that has the flags of byte 3, or 0.</summary>
    public int FlagsBlock;
    public int NativeTimingCount;
    public bool HasBasicAudio;

    // The second pass keeps these as it goes.
    public KindSet Seen;
    public CodeSet Channels;
    public CtaDataBlockKind? Previous;
    public bool ListsUhdCodeTwice;
    public int TmdsLimitMhz;
    public int TmdsLimitOffset;
    public int TimingCount;
    public int SerialCount;
    public NativeSurvey Native;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly CtaBlock Header(EdidView edid) => new(FlagsBlock == 0 ? [] : edid.Bytes[FlagsBlock..], FlagsBlock);
}
