using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Cli.Edid;
using PanelCheck.Edid;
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

    public static void CoreEqualsReference(byte[] bytes)
    {
        var reference = ReferenceEdid.Decode(bytes);
        Assert.Equal(reference is not null, new EdidView(bytes).HasBaseBlock);
        if (reference is null)
        {
            return;
        }

        var block = new BaseBlock(bytes);
        var color = block.Chromaticity;
        Assert.Equal((reference.Manufacturer, reference.ProductCode), (block.Manufacturer.ToString(), block.ProductCode));
        Assert.Equal(
            reference.Chromaticity.Values, new[] { color.Red, color.Green, color.Blue, color.White }.Select(p => (p.X, p.Y)));

        var core = CoreFields.Of(bytes);
        Assert.Empty(reference.Fields.Except(core).Concat(core.Except(reference.Fields)));

        var timings = EdidInventory.Of(bytes).Timings.ToLookup(listed => listed.Source, listed => listed.Timing);
        Assert.Equal(reference.DetailedTimings, timings[TimingSource.Detailed].Select(t => new ReferenceTiming(
            t.PixelClockKhz, t.HActive, t.HFrontPorch, t.HSync, t.HBackPorch, t.VActive, t.VFrontPorch, t.VSync, t.VBackPorch)));
        Assert.Equal(reference.EstablishedModes.Count, timings[TimingSource.Established].Count());
        Assert.All(reference.EstablishedModes.Zip(timings[TimingSource.Established]), pair => IsMode(pair.First, pair.Second));
    }

    /// <summary>Names round the rate loosely: 640x480 at 72 Hz runs at 72.8.</summary>
    public static void IsMode(ReferenceMode name, EdidTiming timing)
    {
        Assert.Equal((name.Width, name.Height), (timing.HActive, timing.VActive));
        Assert.Equal(name.RefreshHz, timing.RefreshHz, tolerance: 1);
    }

    /// <summary>Checks and describes the bytes, which must not throw, and holds the results against each other.</summary>
    public static void ReportIsCoherent(byte[] bytes)
    {
        var check = EdidOracle.Check(bytes);
        Assert.Equal(check.Faults.Count(fault => fault.Rule is not null), check.Assessment.Findings.Count);
        Assert.True(check.Conformant || check.Assessment.Reaches(Oracles.Severity.Warning));
        Assert.True(!check.Conformant || check.Blocks.All(block => block.Conformant != false));

        var fields = EdidFields.Of(bytes);
        Assert.Distinct(fields.Select(field => (field.Block, field.Group, field.Name)));
        Assert.DoesNotContain(fields, field => field.Offset + field.Length > bytes.Length);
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

        Allocated(); // The first pass builds the tables.
        Assert.Equal(0, Allocated());
    }
}
