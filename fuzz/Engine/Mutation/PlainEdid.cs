using PanelCheck.Edid;

namespace PanelCheck.Fuzzing;

/// <summary>The dullest conformant EDID: what a parser is first tried on, and what a failing input is shrunk towards.</summary>
internal static class PlainEdid
{
    private static readonly EdidTiming Mode = new(40_000, 800, 40, 128, 80, 600, 1, 4, 23);

    private static readonly EdidDescription Description = new()
    {
        Manufacturer = "AAA",
        WidthCm = 24,
        HeightCm = 18,
        Red = new(656, 336),
        Green = new(308, 616),
        Blue = new(152, 60),
        White = new(320, 336),
        EstablishedTimings = [BaseGenerator.Vga],
        Descriptors = [Timing],
    };

    public static byte[] Timing => DescriptorEncoder.Timing(Mode, 240, 180);

    public static byte[] Bytes => EdidEncoder.Encode(Description);

    /// <summary>With one more timing, in a CTA-861 block.</summary>
    public static byte[] WithCta => EdidEncoder.Encode(Description with
    {
        Extensions = [CtaGenerator.Assemble(flags: 0x81, CtaDataGenerator.Essentials, [Timing])],
    });
}
