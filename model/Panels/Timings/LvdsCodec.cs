namespace PanelCheck.Panels;

/// <summary>What one LVDS clock carries.</summary>
public readonly record struct LvdsPixel(
    int Red, int Green, int Blue, bool DataEnable = true, bool HSync = false, bool VSync = false);

/// <summary>A datasheet's LVDS bit mapping, executable. A pair's word holds seven bits, and bit 6 is sent first.</summary>
public sealed class LvdsCodec
{
    private const int SlotsPerPair = 7;
    private const int DeepestColor = 12;

    /// <summary>In the order of <see cref="LvdsPixel"/>'s members.</summary>
    private static readonly string[] Components = ["R", "G", "B", "DE", "HS", "VS"];

    private readonly Slot[] slots;

    private LvdsCodec(Slot[] slots, int pairs, int bitsPerColor) =>
        (this.slots, Pairs, BitsPerColor) = (slots, pairs, bitsPerColor);

    public int Pairs { get; }

    public int BitsPerColor { get; }

    /// <summary>
    /// Null where the model has no mapping, or one that loses a pixel: each pair needs seven slots, and each colour the same
    /// bits, once each. A slot with any other name is reserved, and sent as 0.
    /// </summary>
    public static LvdsCodec? Of(PanelModel panel)
    {
        var mapping = panel.LvdsMapping;
        Slot[] slots =
            [.. mapping.SelectMany((names, pair) => names.Select((name, place) => Find(name, pair, place))).OfType<Slot>()];
        IEnumerable<int> BitsOf(int color) => slots.Where(slot => slot.Component == color).Select(slot => slot.Bit).Order();
        var depth = BitsOf(0).Count();
        var isWhole = depth > 0
            && mapping.All(names => names.Count == SlotsPerPair)
            && Enumerable.Range(0, 3).All(color => BitsOf(color).SequenceEqual(Enumerable.Range(0, depth)));
        return isWhole ? new(slots, mapping.Count, depth) : null;
    }

    /// <summary>One word for each data pair.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A colour does not fit <see cref="BitsPerColor"/>.</exception>
    public byte[] Encode(LvdsPixel pixel)
    {
        if ((pixel.Red | pixel.Green | pixel.Blue) >> BitsPerColor != 0)
        {
            throw new ArgumentOutOfRangeException(nameof(pixel), pixel, $"Each colour must fit {BitsPerColor} bits.");
        }

        int[] values = [pixel.Red, pixel.Green, pixel.Blue, pixel.DataEnable ? 1 : 0, pixel.HSync ? 1 : 0, pixel.VSync ? 1 : 0];
        var words = new byte[Pairs];
        foreach (var slot in slots)
        {
            words[slot.Pair] |= (byte)(((values[slot.Component] >> slot.Bit) & 1) << slot.Shift);
        }

        return words;
    }

    public LvdsPixel Decode(ReadOnlySpan<byte> words)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(words.Length, Pairs, nameof(words));
        var values = new int[Components.Length];
        foreach (var slot in slots)
        {
            values[slot.Component] |= ((words[slot.Pair] >> slot.Shift) & 1) << slot.Bit;
        }

        return new(values[0], values[1], values[2], values[3] != 0, values[4] != 0, values[5] != 0);
    }

    private static Slot? Find(string name, int pair, int place)
    {
        var (component, bit) = name switch
        {
            ['R' or 'G' or 'B', .. var digits] when byte.TryParse(digits, out var number) && number < DeepestColor =>
                (name[..1], number),
            "DE" or "HS" or "VS" or "HSYNC" or "VSYNC" => (name[..2], 0),
            _ => ("", 0),
        };
        return component == "" ? null : new(pair, SlotsPerPair - 1 - place, Array.IndexOf(Components, component), bit);
    }

    private sealed record Slot(int Pair, int Shift, int Component, int Bit);
}
