using PanelCheck.Edid;

namespace PanelCheck.Fuzzing;

/// <summary>Makes up the kinds of value that several structures hold.</summary>
internal static class FieldGenerator
{
    private const string LettersAndDigits =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789abcdefghijklmnopqrstuvwxyz";

    private static readonly int[] CommonStandardCodes =
        [0x3140, 0x4540, 0x6140, 0x8180, 0x81C0, 0xA940, 0xD1C0];

    public static string Word(this Rng random) =>
        Text(random, random.Edgy(1, Descriptor.DataSize), LettersAndDigits + "-._%");

    public static string Alphanumeric(this Rng random, int length) =>
        Text(random, length, LettersAndDigits);

    public static string Manufacturer(this Rng random)
    {
        var letters = new string(Rng.Repeat(3, () => (char)('@' + random.Edgy(1, 26))));

        // This ID says that an extension names the manufacturer.
        return letters == "CID" ? random.Manufacturer() : letters;
    }

    public static ColorPoint Point(this Rng random) =>
        new(random.Edgy(0, 1023), random.Edgy(0, 1023));

    /// <summary>The numbers of the set flags: none, one alone, all, or any.</summary>
    public static int[] Flags(this Rng random, int count) => random.Below(6) switch
    {
        0 => [],
        1 or 2 => [random.Below(count)],
        3 => [.. Enumerable.Range(0, count)],
        _ => [.. Enumerable.Range(0, count).Where(_ => random.OneIn(2))],
    };

    public static StandardMode[] StandardModes(this Rng random, int most, int revision) =>
        Rng.Repeat(random.Edgy(0, most), () => StandardMode(random, revision));

    /// <summary>Bytes that mean nothing, about half of them from <paramref name="likely"/>.</summary>
    public static byte[] Noise(this Rng random, int count, Func<byte> likely) =>
        Rng.Repeat(count, () => random.OneIn(2) ? random.Byte() : likely());

    private static string Text(Rng random, int length, string characters) =>
        new(Rng.Repeat(length, () => characters[random.Below(characters.Length)]));

    private static StandardMode StandardMode(Rng random, int revision)
    {
        // A made-up code starts at 800 pixels, where GTF always leaves a front porch.
        var code = random.OneIn(3)
            ? random.Pick(CommonStandardCodes)
            : (random.Edgy(0x45, 0xFF) << 8) | random.EdgyByte();
        var timing = new StandardTiming((ushort)code, revision);
        return new(timing.Width, timing.Height, timing.RefreshHz);
    }
}
