using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>What the rules that span blocks need of a timing, so that none is decoded or looked up twice.</summary>
/// <param name="Code">The lowest VIC that has exactly this timing, or 0.</param>
[StructLayout(LayoutKind.Sequential, Size = 8)]
internal readonly record struct TimingSummary(ushort Width, ushort Height, bool Interlaced, byte Code, bool IsMode)
{
    public static TimingSummary Of(in EdidTiming timing, int code = 0) =>
        new(ushort.CreateSaturating(timing.HActive), ushort.CreateSaturating(timing.VActive), timing.Interlaced, (byte)code,
            true);
}

[InlineArray(BaseBlock.DescriptorCount)]
internal struct BaseTimings
{
    private TimingSummary slot;
}
