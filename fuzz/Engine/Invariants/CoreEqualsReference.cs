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
        Same("chromaticity", reference.Chromaticity.Values,
            new[] { color.Red, color.Green, color.Blue, color.White }.Select(p => (p.X, p.Y)));
        //FIELDS

        var timings = EdidInventory.Of(bytes).Timings.ToLookup(listed => listed.Source, listed => listed.Timing);
        Same("detailed timings", reference.DetailedTimings, timings[TimingSource.Detailed].Select(t => new ReferenceTiming(
            t.PixelClockKhz, t.HActive, t.HFrontPorch, t.HSync, t.HBackPorch, t.VActive, t.VFrontPorch, t.VSync, t.VBackPorch)));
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
