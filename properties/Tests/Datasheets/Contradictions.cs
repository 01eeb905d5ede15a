using PanelCheck.Oracles;
using PanelCheck.Panels;
using Plant = System.Func<PanelCheck.Tests.Datasheets.GeneratedDatasheet, PanelCheck.Panels.PanelModel>;

namespace PanelCheck.Tests.Datasheets;

/// <summary>Single contradictions to plant in a consistent datasheet, each with the one finding that it must give.</summary>
public sealed class Contradictions : IRuleExamples
{
    public static IReadOnlyList<(string Rule, Severity Severity, Plant Plant)> All { get; } =
    [
        Error("limit-order", Set("optical.luminance", "{ min = 201, typ = 200, unit = 'nits' }")),
        Error("limit-order", Set("optical.contrast", "{ typ = 401, max = 400 }")),
        Error("limit-order", Set("optical.contrast", "{ above = 400, max = 400 }")),
        Error("limit-order", Set(
            "sequence.intervals.tA", "{ from = 'VDD rise 90%', to = 'VIDEO rise', min = 9, max = 8, unit = 's' }")),
        Warning("limit-order", Set("optical.contrast", "{ min = { value = 4000, uncertain = 'smudged' }, typ = 500 }")),
        Warning("figure-stated-twice", Set("restated", "[{ optical.luminance = '201 cd/m2' }]")),
        Warning("figure-stated-twice", Set("restated", "[{ optical.contrast = 500 }, { optical.contrast = 600 }]")),
        Info("value-tbd", Set("supply.inrush", "'TBD'")),
        Info("value-tbd", Set("optical.contrast", "{ typ = { value = 500, tbd = '600 is planned' } }")),
        Error("geometry-pitch", sheet => sheet.With(("geometry.horizontal-pitch", $"'{sheet.Pitch + 0.0011m:0.0000} mm'"))),
        Error("geometry-pitch", sheet => sheet.With(("geometry.vertical-pitch", $"'{sheet.Pitch - 0.0011m:0.0000} mm'"))),
        Warning("geometry-diagonal", Set("geometry.diagonal", "'3.5 in'")),
        Error("geometry-outline", sheet => sheet.With(("geometry.outline-height", $"'{(sheet.Height * sheet.Pitch) - 2:0} mm'"))),
        Error("geometry-outline", Set("touch.active-width", "'90 mm'")),
        Warning("optical-gamut", Set("optical.ntsc", "'45 %'")),
        Warning("optical-gamut", Set("optical.ntsc", "{ min = 77, unit = '%' }")),
        Error("optical-chromaticity", Set("optical.red-y", "0.37")),
        Error("optical-chromaticity", Set("optical.white-x", "0.13")),
        Warning("optical-response-sum", Set("optical.response-rise", "'4 ms'")),
        Warning("optical-uniformity", Set("optical.uniformity-5", "{ min = 80, unit = '%' }")),
        Warning("optical-uniformity", Set("optical.uniformity-definitions", "[{ ratio = 'min/max' }]")),
        Warning("optical-color-count", Set("link.frc", "true")),
        Error("rating-exceeded", Set("absolute.vdd", "{ max = 3.59, unit = 'V' }")),
        Error("rating-exceeded", Set("ambient.storage-temperature", "{ min = -21, max = 60, unit = 'C' }")),
        Info("rating-test-condition", Set("reliability.hot-storage", "'61 C'")),
        Error("logic-level-overlap", Set("backlight.pwm-low", "{ max = 2.1, unit = 'V' }")),
        Warning("power-total", sheet =>
            sheet.With(("backlight.power", $"{{ max = {sheet.BacklightWatts + 0.12m}, unit = 'W' }}"))),
        Warning("power-current", sheet =>
            sheet.With(("supply.current", $"{{ max = {sheet.Milliamperes * 1.3m}, unit = 'mA' }}"))),
        Info("power-current", sheet => sheet.With(("supply.current", $"{{ max = {sheet.Milliamperes * 1.1m}, unit = 'mA' }}"))),
        Warning("power-current", Set("backlight.current", "{ max = 5, unit = 'A' }")),
        Warning("pwm-duty-note", Set("backlight.pwm-duty", "{ min = 2, max = 100, unit = '%' }")),
        Error("dcr-duty", Set("backlight.pwm-duty", "{ min = 1, max = 89, unit = '%' }")),
        Error("dcr-duty", Set("dcr.duty", "{ min = 39, max = 90, unit = '%' }")),
        Error("dcr-duty", Set("dcr.duty", "{ min = 50, max = 91, unit = '%' }")),
        Error("pin-function", Repin("'backlight enable'", "'backlight ground'")),
        Error("pin-function", Repin("'dimming input'", "'backlight on/off'")),
        Error("pin-function", Repin("'positive wire", "'negative wire")),
        Error("pin-function", Repin("'supply, 3.3 V'", "'LED supply'")),
        Error("pin-function", Repin("'reserved'", "'ground'")),
        Error("pin-supply-range", Repin("6V~21V", "5V~21V")),
        Error("pin-supply-range", Repin("3.3 V", "5 V")),
        Warning("pin-supply-range", Repin("6V~21V", "7-20 V")),
        Warning("pin-named-twice", Repin("BL_ON", "BL_GND")),
        Error("pin-numbering", Set("connector.pin-count", "13")),
        Error("pin-numbering", Set("connector.pin-count", "11")),
        Error("pin-numbering", Repin("'11-12'", "'10-12'")),
        Error("pin-lanes", Repin("pin = 7, name", "pin = 7, role = 'not-connected', name")),
        Error("lvds-mapping", sheet => sheet.With(("lvds.mapping", sheet.Values["lvds.mapping"].Replace("G4", "G5")))),
        Error("timing-active", sheet => sheet.With(
            ("geometry.vertical-pixels", $"{sheet.Height + 1}"), ("geometry.vertical-pitch", "'-'"))),
        Error("timing-period-sum", sheet => sheet.With(("timing.vertical-blanking", $"{sheet.VBlank + 1}"))),
        Error("timing-period-sum", sheet => sheet.With(("timing.horizontal-blanking", $"{{ min = {sheet.HBlank - 1} }}"))),
        Error("timing-period-sum", sheet => sheet.With(("timing.horizontal-period", $"{{ max = '{sheet.Active + 1}+B' }}"))),
        Error("timing-period-sum", sheet => sheet.With(
            ("timing.vertical-blanking", "'-'"), ("timing.vertical-front-porch", "3"), ("timing.vertical-sync", "5"),
            ("timing.vertical-back-porch", $"{sheet.VBlank}"))),
        Warning("timing-frame-rate", sheet => sheet.With(("timing.clock", $"'{sheet.Megahertz * 0.985m} MHz'"))),
        Info("timing-unreachable", sheet =>
            sheet.With(("timing.frame-rate", $"{{ min = 30, typ = {sheet.Rate}, unit = 'Hz' }}"))),
        Info("timing-unreachable", sheet =>
            sheet.With(("timing.frame-rate", $"{{ typ = {sheet.Rate}, max = 120, unit = 'Hz' }}"))),
        Error("timing-clock-note", sheet => Renote(sheet, $"({sheet.Active + 1}+B)*({sheet.Height}+A)*60 < 999 MHz")),
        Error("timing-clock-note", sheet => Renote(sheet, $"({sheet.Active}+B)*({sheet.Height}+A)*60 < {sheet.Megahertz} MHz")),
        Error("timing-clock-note", sheet => Renote(sheet, $"({sheet.Active}+B)*({sheet.Height}+A)*60 <= {sheet.Megahertz} MHz")),
        Error("link-bandwidth", Set("link.lane-rate", "'50 Mbps'")),
        Error("sequence-unsatisfiable", Set(
            "sequence.intervals.tB", "{ from = 'VIDEO rise', to = 'BL_EN rise', above = 200, unit = 'ms' }")),
        Error("sequence-unsatisfiable", Set("sequence.intervals.tE", "{ from = 'BL_EN fall', to = 'VIDEO rise' }")),
        Warning("packing-count", Set("packing.modules-per-carton", "19")),
        Warning("packing-count", sheet =>
            sheet.With(("packing.shipments", sheet.Values["packing.shipments"].Replace("16", "18")))),
        Warning("packing-weight", Set("packing.carton-weight", "{ max = 9.9, unit = 'kg' }")),
        Warning("packing-fit", Set("packing.pallet-width", "'799 mm'")),
        Warning("packing-fit", sheet => sheet.With(("packing.carton-width", "'60 mm'"), ("packing.carton-height", "'60 mm'"))),
    ];

    public static IEnumerable<Finding> Findings() =>
        All.SelectMany(contradiction => DatasheetOracle.Check(contradiction.Plant(GeneratedDatasheet.Example)).Findings);

    private static (string, Severity, Plant) Error(string rule, Plant plant) => (rule, Severity.Error, plant);

    private static (string, Severity, Plant) Warning(string rule, Plant plant) => (rule, Severity.Warning, plant);

    private static (string, Severity, Plant) Info(string rule, Plant plant) => (rule, Severity.Info, plant);

    private static Plant Set(string key, string value) => sheet => sheet.With((key, value));

    private static Plant Repin(string old, string replacement) =>
        sheet => sheet.With(("connector.pins", sheet.Pins.Replace(old, replacement)));

    private static PanelModel Renote(GeneratedDatasheet sheet, string formula) =>
        sheet.With(("timing.clock-note", $"{{ formula = '{formula}' }}"));
}
