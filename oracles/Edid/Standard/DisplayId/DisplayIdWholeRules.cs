using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>What the DisplayID sections must hold between them, and how they must agree with the other blocks.</summary>
internal static class DisplayIdWholeRules
{
    // The base block rounds to centimetres, and has room for 255 of them.
    private const int ToleranceTenthsMm = 99;
    private const int BeyondBaseTenthsMm = 25_600;

    private static readonly Rule Required = new(
        "displayid-required", Severity.Warning,
        "DisplayID marks a preferred timing, and has the data blocks that its product type and its timings call for.",
        "Hosts fall back on the base block, so a section that only adds a few modes works, though it is incomplete.",
        "DisplayID 1.3 and 2.0, 2 and 4");

    private static readonly Rule Agreement = new(
        "displayid-mismatch", Severity.Warning, "DisplayID gives the same size and native resolution as the other blocks.",
        "Hosts differ on which block they believe, and so on scaling and pixel density.", "DisplayID 1.3 and 2.0, 4.2");

    public static readonly FaultKind NoPreferred = FaultKind.AcrossBlocks(
        Required, _ => "No DisplayID timing is marked as preferred.");

    public static readonly FaultKind NoParameters = Lacks("describes a display", "display parameters");

    public static readonly FaultKind NoLongTiming = Lacks("describes a display", "type I or VII timing");

    public static readonly FaultKind NoFeatures = Lacks("has a YCbCr 4:2:0 timing", "interface features");

    public static readonly FaultKind NoStereoInterface = Lacks("has a stereo timing", "stereo interface");

    public static readonly FaultKind NoTileIdentity = Lacks("describes a tile", "product identification");

    public static readonly FaultKind NoCompanyId = FaultKind.InBlock(
        Required, _ => "The manufacturer CID leaves the name to an extension, but DisplayID has no product identification.");

    public static readonly FaultKind SizeDiffers = FaultKind.AcrossBlocks(Agreement, at => new(
        "The image size differs from the base block's by a centimetre or more.",
        at.Edid.ScreenSize is { } screen ? $"about {screen.WidthMm} x {screen.HeightMm} mm" : "none, as in the base block",
        $"{at.Actual / 10m} x {at.Expected / 10m} mm"));

    public static readonly FaultKind SizeDiffersFromCta = FaultKind.AcrossBlocks(Agreement, at =>
        $"The image size differs from the {at.Actual / 10m} x {at.Expected / 10m} mm of CTA-861's native resolution data block.");

    public static readonly FaultKind NativeDiffersFromCta = FaultKind.AcrossBlocks(Agreement, at => new(
        "The native resolution differs from the one that CTA-861 marks as native.",
        ScanResolutions.Unpack(at.Expected), ScanResolutions.Unpack(at.Actual)));

    public static Rule[] All => [Required, Agreement];

    public static void Check(ref EdidScan scan, in DisplayIdSurvey survey, DisplayIdSection first)
    {
        // What seems to be missing from a truncated dump may be in the part that was cut off.
        if (scan.Edid.BlockCount == scan.Edid.DeclaredBlockCount || survey.Sections > first.ExtensionCount)
        {
            CheckRequired(ref scan, survey, first);
        }

        CheckSize(ref scan, survey);
    }

    public static void CheckAgainstCta(ref EdidScan scan, in DisplayIdSurvey survey, in CtaSurvey cta)
    {
        var native = ScanResolutions.Pack(survey.NativePixels.Width, survey.NativePixels.Height);
        if (native != 0 && cta.Native.Progressive is { Native: not 0 and var marked, Rival: 0 } && marked != native)
        {
            scan.Add(NativeDiffersFromCta, survey.NativeOffset, 4, native, marked);
        }

        if (survey.ImageTenthsMm.Width != 0 && cta.Present.Contains(CtaDataBlockKind.NativeResolution)
            && new NativeResolution(new CtaView(scan.Edid).Find(CtaDataBlockKind.NativeResolution).Payload)
                is { HasSize: true, WidthTenthsMm: > 0 and var width, HeightTenthsMm: var height }
            && (width, height) != survey.ImageTenthsMm)
        {
            scan.Add(SizeDiffersFromCta, survey.ImageOffset, 4, width, height);
        }
    }

    private static void CheckRequired(ref EdidScan scan, in DisplayIdSurvey survey, DisplayIdSection first)
    {
        // The other product types are test equipment and repeaters.
        var isDisplay =
            first.Version.Generation == 1 ? first.ProductType is 2 or 3 or 4 or 6 : first.ProductType is >= 2 and <= 8;
        var hasIdentity = survey.Has(DisplayIdTag.ProductV1, DisplayIdTag.ProductV2);
        var at = first.Offset;
        Note(ref scan, NoPreferred, at, !survey.HasPreferredTiming);
        Note(ref scan, NoParameters, at, isDisplay && !survey.Has(DisplayIdTag.ParametersV1, DisplayIdTag.ParametersV2));
        Note(ref scan, NoLongTiming, at, isDisplay && !survey.HasLongTiming);
        Note(ref scan, NoFeatures, at,
            isDisplay && survey.HasYCbCr420Timing && !survey.Has(DisplayIdTag.DisplayInterface, DisplayIdTag.InterfaceFeatures));
        Note(ref scan, NoStereoInterface, at,
            survey.HasStereoTiming && !survey.Has(DisplayIdTag.StereoV1, DisplayIdTag.StereoV2));
        Note(ref scan, NoTileIdentity, at, !hasIdentity && survey.Has(DisplayIdTag.TilingV1, DisplayIdTag.TilingV2));

        // Where there is a CTA-861 block, the name is that block's to give.
        if (!hasIdentity && scan.Base.Manufacturer.Code == ProductRules.CompanyIdMark
            && !new CtaView(scan.Edid).Blocks.MoveNext())
        {
            scan.Add(NoCompanyId, BaseBlock.ManufacturerOffset, 2);
        }
    }

    private static void CheckSize(ref EdidScan scan, in DisplayIdSurvey survey)
    {
        var (width, height) = survey.ImageTenthsMm;
        var (screen, display) = (scan.Sizes.Screen, scan.Sizes.Display);
        if (width is > 0 and < BeyondBaseTenthsMm && height < BeyondBaseTenthsMm
            && Math.Max(Math.Abs(width - (10 * screen.WidthMm)), Math.Abs(height - (10 * screen.HeightMm))) > ToleranceTenthsMm)
        {
            scan.Add(SizeDiffers, survey.ImageOffset, 4, width, height);
        }

        if (width > 10 * display.WidthMm || height > 10 * display.HeightMm)
        {
            scan.Sizes.Display = new(width / 10, height / 10);
        }
    }

    private static void Note(ref EdidScan scan, FaultKind kind, int section, bool applies)
    {
        if (applies)
        {
            scan.Add(kind, section, EdidBlock.Size);
        }
    }

    private static FaultKind Lacks(string because, string what) =>
        FaultKind.AcrossBlocks(Required, _ => $"DisplayID {because}, but has no {what} data block.");
}
