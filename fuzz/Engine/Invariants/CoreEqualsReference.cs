using PanelCheck.Edid;
using PanelCheck.Oracles.Edid.Reference;

namespace PanelCheck.Fuzzing;

/// <summary>The fast decoder and the plain one, which share no code, must read every field alike.</summary>
internal static class CoreEqualsReference
{
    public static void Check(byte[] bytes)
    {
        var reference = ReferenceEdid.Decode(bytes);
        Same("a base block", [reference is not null], [new EdidView(bytes).HasBaseBlock]);
        if (reference is null)
        {
            return;
        }

        var block = new BaseBlock(bytes);
        var color = block.Chromaticity;
        Same("identity", [(reference.Manufacturer, reference.ProductCode)], [(block.Manufacturer.ToString(), block.ProductCode)]);
        ColorPoint[] points = [color.Red, color.Green, color.Blue, color.White];
        Same("chromaticity", reference.Chromaticity.Values, points.Select(point => (point.X, point.Y)));

        var fields = CoreFields.Of(bytes);
        Same("the other fields", reference.Fields.Except(fields), fields.Except(reference.Fields));

        var timings = EdidInventory.Of(bytes).Timings.ToLookup(listed => listed.Source, listed => listed.Timing);
        Same("detailed timings", reference.DetailedTimings, timings[TimingSource.Detailed].Select(t => new ReferenceTiming(
            t.PixelClockKhz, t.HActive, t.HFrontPorch, t.HSync, t.HBackPorch, t.VActive, t.VFrontPorch, t.VSync, t.VBackPorch)));

        // Names round the rate loosely: 640x480 at 72 Hz runs at 72.8.
        var named = reference.EstablishedModes;
        Same("established timings", named, timings[TimingSource.Established].Select((t, index) => new ReferenceMode(
            t.HActive, t.VActive,
            index < named.Count && Math.Abs(named[index].RefreshHz - t.RefreshHz) <= 1
                ? named[index].RefreshHz
                : (int)t.RefreshHz)));
    }

    private static void Same<T>(string what, IEnumerable<T> reference, IEnumerable<T> core)
    {
        if (!reference.SequenceEqual(core))
        {
            throw new InvariantException(
                $"the core equals the reference in {what}",
                $"[{string.Join(", ", core)}] against [{string.Join(", ", reference)}]");
        }
    }
}
