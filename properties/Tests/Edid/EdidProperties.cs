using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Edid;
using PanelCheck.Fuzzing;
using PanelCheck.FuzzTargets.Readers;
using PanelCheck.Oracles.Edid;
using PanelCheck.Oracles.Edid.Reference;

namespace PanelCheck.Tests.Edid;

/// <summary>What must hold for the bytes of any generator, whichever blocks it writes.</summary>
internal static class EdidProperties
{
    /// <summary>A failure shows the bytes as hex, ready to be saved and checked.</summary>
    public static Property ForAll(Gen<byte[]> edids, Action<byte[]> assert) =>
        Prop.ForAll(edids.Select(Convert.ToHexString).ToArbitrary(), hex => assert(Convert.FromHexString(hex)));

    /// <summary>The same EDIDs on every run, for a test that needs them all at once.</summary>
    public static byte[][] Sample(Gen<byte[]> edids, int count) => edids.Sample(
        count * SeededPropertyAttribute.Scale, new Rnd((ulong)SeededPropertyAttribute.Seed, SeededPropertyAttribute.Gamma), 100);

    public static void CoreEqualsReference(byte[] bytes) => PanelCheck.Fuzzing.CoreEqualsReference.Check(bytes);

    /// <summary>Names round the rate loosely: 640x480 at 72 Hz runs at 72.8.</summary>
    public static void IsMode(ReferenceMode name, EdidTiming timing)
    {
        Assert.Equal((name.Width, name.Height), (timing.HActive, timing.VActive));
        Assert.Equal(name.RefreshHz, timing.RefreshHz, tolerance: 1);
    }

    /// <summary>Checks and describes the bytes, which must not throw, and holds the results against each other.</summary>
    public static void ReportIsCoherent(byte[] bytes)
    {
        EdidInvariants.VerdictsAreCoherent(EdidOracle.Check(bytes));
        EdidTarget.FieldsAreCoherent(bytes);
    }

    public static void ScanAllocatesNothing(IReadOnlyList<byte[]> edids)
    {
        var faults = new EdidFault[8];
        long Allocated()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            for (var index = 0; index < edids.Count; index++)
            {
                EdidOracle.Scan(edids[index], faults);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first pass builds the tables, and the runtime may allocate as it recompiles. The scan's own bytes show in each.
        Assert.Contains(0L, Enumerable.Range(0, 6).Select(_ => Allocated()));
    }
}
