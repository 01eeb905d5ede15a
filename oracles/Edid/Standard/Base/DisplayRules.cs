using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>The input, the screen and its colours.</summary>
internal static class DisplayRules
{
    private static readonly Rule Input = new(
        "edid-video-input", Severity.Warning, "The video input byte uses only codes that its EDID revision defines.",
        "Hosts ignore the others, and fall back on a default colour depth and interface.", "E-EDID 1.4, 3.6.1");

    private static readonly Rule Srgb = new(
        "edid-srgb", Severity.Warning, "The sRGB flag is set exactly when the colours are those of sRGB.",
        "Colour management gives different results depending on whether it trusts the flag or the coordinates.",
        "E-EDID 1.4, 3.6.4 and 3.7");

    public static readonly FaultKind ReservedDepth = FaultKind.InBlock(Input, _ => "The colour depth has the reserved code 7.");

    public static readonly FaultKind ReservedInterface = FaultKind.InBlock(
        Input, at => new("The digital interface has a reserved code.", "0 to 5", $"{at.Bytes[0] & 0x0F}"));

    public static readonly FaultKind ReservedInputBits = FaultKind.InBlock(Input, at => new(
        $"The digital input sets bits that {at.Version} reserves; colour depth and interface came with 1.4.",
        $"0x{at.Expected:X2}", $"0x{at.Hex}"));

    public static readonly FaultKind SrgbClaimed = FaultKind.InBlock(
        Srgb, _ => "sRGB is flagged as the default colour space, but the primaries or the white point are others.");

    public static readonly FaultKind SrgbUnclaimed = FaultKind.InBlock(
        Srgb, _ => "The primaries and the white point are exactly those of sRGB, but its flag is clear.");

    public static readonly FaultKind SrgbGamma = FaultKind.Advice(Srgb, at => new(
        "sRGB is flagged as the default colour space, with another gamma.",
        "2.20", at.Edid.Base.Gamma.Value is { } gamma ? $"{gamma:0.00}" : "left to an extension"));

    public static Rule[] All => [Input, Srgb];

    public static void Check(ref EdidScan scan, BaseBlock block)
    {
        if (block.Input.IsDigital)
        {
            CheckDigitalInput(ref scan, block.Input);
        }

        if (block.ScreenSize is { IsStated: true } and ({ WidthCm: < 10 } or { HeightCm: < 10 }))
        {
            scan.Add(SizeRules.TinyScreen, BaseBlock.ScreenSizeOffset, 2);
        }

        var claimed = block.Features.IsSrgbDefault;
        if (claimed != block.Chromaticity.IsSrgb)
        {
            scan.Add(claimed ? SrgbClaimed : SrgbUnclaimed, BaseBlock.FeaturesOffset, 1 + Chromaticity.Size);
        }

        if (claimed && block.Gamma != Gamma.Srgb)
        {
            scan.Add(SrgbGamma, BaseBlock.GammaOffset);
        }
    }

    private static void CheckDigitalInput(ref EdidScan scan, VideoInput input)
    {
        if (input.Revision < 4)
        {
            // EDID 1.2 gave bit 0 to DFP.
            var allowed = input.Code & (input.Revision >= 2 ? 0x81 : 0x80);
            if (input.Code != allowed)
            {
                scan.Add(ReservedInputBits, BaseBlock.InputOffset, expected: allowed);
            }

            return;
        }

        if ((input.Code & 0x70) == 0x70)
        {
            scan.Add(ReservedDepth, BaseBlock.InputOffset);
        }

        if (input.Interface > DigitalInterface.DisplayPort)
        {
            scan.Add(ReservedInterface, BaseBlock.InputOffset);
        }
    }
}
