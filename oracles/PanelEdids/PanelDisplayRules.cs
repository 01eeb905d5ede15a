using PanelCheck.Edid;
using PanelCheck.Panels;
using static PanelCheck.Oracles.Wording;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>The size, colours and input that an EDID claims, against the datasheet.</summary>
internal static class PanelDisplayRules
{
    /// <summary>A size this far off is another panel's, and gives a host the wrong scaling.</summary>
    private const decimal GrossSizeError = 0.05m;

    /// <summary>An EDID holds coordinates in 1024ths.</summary>
    private const decimal CoordinateStep = 1m / 1024;

    private static readonly Rule Size = new(
        "edid-image-size", Severity.Error,
        "The EDID's sizes are the active area, rounded to centimetres or millimetres.",
        "Hosts work out pixel density and scaling from these sizes. Up to 5% off is a warning.");

    private static readonly Rule Color = new(
        "edid-chromaticity", Severity.Error,
        "The EDID's primaries and white point are inside the datasheet's limits.",
        "Colour management builds its default profile from these coordinates.");

    private static readonly Rule Depth = new(
        "edid-color-depth", Severity.Warning,
        "The EDID's bits per colour are what the panel takes, FRC included.",
        "Hosts send the depth that the EDID gives: too few bits waste the panel's colours, and too many are cut off undithered.");

    private static readonly Rule Input = new(
        "edid-interface", Severity.Error,
        "The EDID's input is digital, and names no other interface than the panel's.",
        "Drivers ignore or misuse an EDID that does not fit the connector. Another interface usually means another panel.");

    public static IReadOnlyList<Rule> All { get; } = [Size, Color, Depth, Input];

    public static void Check(
        EdidView edid, EdidInventory inventory, PanelModel panel, Ledger ledger)
    {
        CheckSizes(edid, inventory, panel, ledger);
        var points = edid.Base.Chromaticity;
        CheckColor(ColorRows.Red, points.Red, panel, ledger);
        CheckColor(ColorRows.Green, points.Green, panel, ledger);
        CheckColor(ColorRows.Blue, points.Blue, panel, ledger);
        CheckColor(ColorRows.White, points.White, panel, ledger);
        CheckDepth(edid.Base.Input, panel, ledger);
        CheckInput(edid.Base.Input, panel, ledger);
    }

    /// <summary>A coordinate in 1024ths against its row. Half a step outside may be no more than the EDID's rounding.</summary>
    public static LimitCheck CheckCoordinate(Limit limit, int code)
    {
        var check = LimitCheck.Of(limit, Math.Round(code * CoordinateStep, 4));
        return check.Margin > -CoordinateStep / 2 ? check with { Standing = Standing.Within, Bound = null } : check;
    }

    private static void CheckSizes(
        EdidView edid, EdidInventory inventory, PanelModel panel, Ledger ledger)
    {
        var (width, height) = (panel.Get(Geometry.ActiveWidth), panel.Get(Geometry.ActiveHeight));
        var sizes = inventory.Timings
            .Where(listed => listed is { Source: TimingSource.Detailed, WidthMm: > 0, HeightMm: > 0 })
            .Select(listed => (Size: new ImageSize(listed.WidthMm, listed.HeightMm), Step: 1,
                Where: Location.OfBytes(listed.Offset + DetailedTiming.ImageSizeOffset, 3)))
            .DistinctBy(claim => claim.Size)
            .ToList();
        if (edid.ScreenSize is { } screen)
        {
            sizes.Insert(0, (screen, 10, Location.OfBytes(BaseBlock.ScreenSizeOffset, 2)));
        }

        if (sizes.Count == 0 || (width.Nominal.Value, height.Nominal.Value) is not ({ } across and > 0, { } down and > 0))
        {
            var reason = sizes.Count == 0
                ? Reason.OutOfReach("it gives none")
                : Reason.InModel("the model has no active area");
            ledger.Skip("the EDID's image size", reason, width, height);
            return;
        }

        foreach (var (size, step, where) in sizes)
        {
            ledger.Judged(width, height);
            var (widthOff, heightOff) = (Math.Abs(size.WidthMm - across), Math.Abs(size.HeightMm - down));
            if (Math.Max(widthOff, heightOff) >= step)
            {
                var (claimed, area) = ($"{size.WidthMm} x {size.HeightMm} mm", $"{Number(across)} x {Number(down)} mm");
                var gross = Math.Max(widthOff / across, heightOff / down) > GrossSizeError;
                ledger.Add(Size.At(
                    where, $"The EDID gives {claimed}, but the active area is {area}.", $"{area} ({width.Citation})", claimed)
                    .Noting(width.Nominal, height.Nominal).AtMost(gross ? Severity.Error : Severity.Warning));
            }
        }
    }

    private static void CheckColor(
        ColorRows rows, ColorPoint point, PanelModel panel, Ledger ledger)
    {
        var where = Location.OfBytes(BaseBlock.ChromaticityOffset, Chromaticity.Size);
        foreach (var (limit, code) in new[] { (panel.Get(rows.X), point.XCode), (panel.Get(rows.Y), point.YCode) })
        {
            ledger.Enter(limit);
            ledger.Add(
                CheckCoordinate(limit, code)
                    .ToFinding(Color, where, $"The {limit.Parameter.Title}"));
        }
    }

    private static void CheckDepth(VideoInput input, PanelModel panel, Ledger ledger)
    {
        var depth = panel.Get(Link.BitsPerColor);
        if ((input.BitsPerColor, panel.CountOf(Link.BitsPerColor)) is not ({ } claimed, { } native))
        {
            var reason = input.BitsPerColor is null
                ? Reason.OutOfReach("it states none")
                : Reason.InModel("the model has none");
            ledger.Skip("the EDID's colour depth", reason, depth, ModelKeys.Frc);
            return;
        }

        ledger.Judged(depth, ModelKeys.Frc);
        var taken = native + (panel.HasFrc ? 2 : 0);
        if (claimed != taken)
        {
            var colors = panel.HasFrc ? $"shows {taken} ({native} bits + FRC)" : $"has {taken}";
            ledger.Add(Depth.At(
                Location.OfBytes(BaseBlock.InputOffset, 1),
                $"The EDID says {claimed} bits per colour, but the panel {colors}.",
                $"{taken} bits ({depth.Citation})",
                $"{claimed} bits").Noting(depth.Nominal));
        }
    }

    private static void CheckInput(VideoInput input, PanelModel panel, Ledger ledger)
    {
        var expected = panel.LinkType == LinkType.Edp ? "DisplayPort, or digital and undefined" : "digital and undefined";
        var claimed = input switch
        {
            { IsDigital: false } => "analogue",
            { Interface: null or DigitalInterface.Undefined } => null,
            { Interface: DigitalInterface.DisplayPort } when panel.LinkType == LinkType.Edp => null,
            { Interface: var other } => $"{other}",
        };
        if (panel.LinkType is not { } link)
        {
            ledger.Skip(
                "the EDID's interface", Reason.InModel("the model has no link type"),
                ModelKeys.LinkType);
            return;
        }

        ledger.Judged(ModelKeys.LinkType);
        if (claimed is not null)
        {
            var message = $"The EDID's input is {claimed}, but the panel's is {link.Name()}.";
            ledger.Add(
                Input.At(Location.OfBytes(BaseBlock.InputOffset, 1), message, expected, claimed));
        }
    }
}
