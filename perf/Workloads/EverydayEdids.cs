using PanelCheck.Edid;
using PanelCheck.Fuzzing;

namespace PanelCheck.Perf;

/// <summary>
/// Makes up laptop panels, monitors and HDMI displays with the usual kinds of content, and the usual faults. The fuzzer's
/// generator would not do: it dwells on rare descriptors and on modes that only a formula gives.
/// </summary>
internal sealed class EverydayEdids(Rng random)
{
    private static readonly StandardMode[] StandardModes =
    [
        new(1152, 864, 75), new(1280, 720, 60), new(1280, 800, 60), new(1280, 960, 60), new(1280, 1024, 60), new(1280, 1024, 75),
        new(1440, 900, 60), new(1600, 900, 60), new(1600, 1200, 60), new(1680, 1050, 60), new(1920, 1080, 60),
        new(1920, 1200, 60), new(1440, 900, 75), new(1024, 768, 72), new(1360, 765, 60),
    ];

    private static readonly byte[] VideoCodes = [16, 4, 3, 2, 1, 31, 19, 18, 17, 5, 20, 6, 7, 21, 22, 32, 34, 95, 97];

    /// <summary>About 15% are panels, 40% monitors of one block and 45% displays with a CTA-861 block.</summary>
    public byte[] Next()
    {
        var (kind, widthMm) = (random.Below(20), random.Between(280, 700));
        var edid = new EdidDescription
        {
            Manufacturer = new(Rng.Repeat(3, () => (char)random.Between('A', 'Z'))),
            ProductCode = random.Below(1 << 16),
            SerialNumber = (uint)random.Pick(0, 0x0101_0101, random.Below(int.MaxValue), random.Below(int.MaxValue)),
            Week = random.Below(54),
            Year = random.Between(2005, 2025),
            WidthCm = (widthMm + 5) / 10,
            HeightCm = ((widthMm * 9 / 16) + 5) / 10,
            Red = Near(655, 338),
            Green = Near(307, 614),
            Blue = Near(154, 61),
            White = Near(320, 337),
        };
        return EdidEncoder.Encode(kind < 3 ? Panel(edid, widthMm) : Monitor(edid, widthMm, hasCta: kind >= 11));
    }

    private static byte[] Timing(EdidTiming mode, int widthMm) => DescriptorEncoder.Timing(mode, widthMm, widthMm * 9 / 16);

    private static byte[] DataBlock(int tag, params byte[] payload) => [(byte)((tag << 5) | payload.Length), .. payload];

    private EdidDescription Panel(EdidDescription edid, int widthMm) => edid with
    {
        Input = random.Pick<byte>(0x80, 0x90, 0x95, 0xA5),
        Descriptors =
        [
            Timing(OwnMode(), widthMm),
            random.OneIn(2) ? Timing(OwnMode(), widthMm) : DescriptorEncoder.Manufacturer(0x0F, random.Bytes(13)),
            DescriptorEncoder.Text(Word()),
            DescriptorEncoder.Text(Word()),
        ],
    };

    private EdidDescription Monitor(EdidDescription edid, int widthMm, bool hasCta) => edid with
    {
        Revision = random.Pick(3, 3, 3, 4),
        Input = hasCta ? (byte)0x80 : random.Pick<byte>(0x0E, 0x68, 0x80),
        Features = random.Pick<byte>(0x2A, 0x2A, 0xEA, 0xEE),
        EstablishedTimings = [.. Enumerable.Range(0, EstablishedTimings.BaseCount).Where(_ => !random.OneIn(3))],
        StandardTimings = Rng.Repeat(random.Between(2, 8), () => random.Pick(StandardModes)),
        Descriptors =
        [
            Timing(random.OneIn(3) ? OwnMode() : Vic.Find(16).GetValueOrDefault(), widthMm),
            .. new[]
            {
                DescriptorEncoder.RangeLimits(
                    new(random.Pick(48, 50, 56), random.Pick(75, 76), 30, random.Pick(81, 83, 140), random.Pick(170, 300, 600)),
                    RangeFormula.DefaultGtf),
                DescriptorEncoder.ProductName(Word()),
                random.OneIn(4) ? Timing(OwnMode(), widthMm) : DescriptorEncoder.SerialNumber(Word()),
            }.OrderBy(descriptor => new Descriptor(descriptor).IsTiming ? -1 : random.Below(2)),
        ],
        Extensions = hasCta ? [Cta(widthMm)] : [],
    };

    private byte[] Cta(int widthMm)
    {
        byte[] codes = [.. VideoCodes.Where(_ => !random.OneIn(3)).DefaultIfEmpty<byte>(16)];
        codes[0] |= (byte)(codes[0] <= 64 && random.OneIn(2) ? 0x80 : 0);
        byte[][] audio = random.OneIn(4) ? [] : [DataBlock(1, 0x09, 0x07, 0x07), DataBlock(4, 0x01, 0, 0)];
        byte[][] hdmi = random.OneIn(5) ? [] :
            [DataBlock(3, [0x03, 0x0C, 0, 0x10, 0, .. new byte[] { 0, 60 }.Take(random.Below(3))])];
        byte[][] picture = [DataBlock(7, 0x00, 0xCF), DataBlock(7, 0x05, 0xC0, 0), DataBlock(7, 0x06, 0x05, 0x01)];
        var timings = Rng.Repeat(random.Between(2, 5), () => Timing(
            random.OneIn(3) ? OwnMode() : Vic.Find(random.Pick(2, 4, 5, 16, 17, 19, 20, 31)).GetValueOrDefault(), widthMm));
        return CtaGenerator.Assemble(
            (byte)(random.Pick(0x31, 0xB1, 0xB0) | (audio.Length > 0 ? 0x40 : 0)),
            [DataBlock(2, codes), .. audio, .. hdmi, .. picture.Where(_ => random.OneIn(3))],
            timings);
    }

    private EdidTiming OwnMode()
    {
        var (width, height) = random.Pick((1366, 768), (1600, 900), (1920, 1080), (2560, 1440));
        var mode = new EdidTiming(0, width, 48, 32, random.Between(40, 200), height, 3, 5, random.Between(8, 60));
        return mode with { PixelClockKhz = mode.HTotal * mode.VTotal * 60 / 10_000 * 10, HSyncPositive = random.OneIn(2) };
    }

    private ColorPoint Near(int x, int y) => new(x + random.Between(-20, 20), y + random.Between(-20, 20));

    private string Word() => new(Rng.Repeat(
        random.Between(4, 13), () => (char)(random.OneIn(2) ? random.Between('A', 'Z') : random.Between('0', '9'))));
}
