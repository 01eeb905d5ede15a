using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Panels;

namespace PanelCheck.Tests.Datasheets;

/// <summary>A datasheet whose every figure is worked out from a few free choices, so that it cannot contradict itself.</summary>
public sealed record GeneratedDatasheet(
    int Width, int Height, decimal Pitch, bool IsLvds, bool CountsPixelPairs, int Bits, int Rate, int HBlank, int VBlank,
    int Milliamperes, decimal BacklightWatts, int Delay)
{
    public static GeneratedDatasheet Example { get; } = new(1920, 1080, 0.1793m, false, false, 6, 60, 160, 30, 400, 3.25m, 100);

    public static Gen<GeneratedDatasheet> Any { get; } =
        from size in Gen.Elements((800, 480), (1024, 600), (1280, 800), (1366, 768), (1920, 1080), (1920, 1200))
        from pitch in Gen.Choose(1200, 3000)
        from link in Gen.Choose(0, 2)
        from bits in Gen.Elements(6, 8)
        from rate in Gen.Elements(50, 60, 75)
        from hBlank in Gen.Choose(40, 150)
        from vBlank in Gen.Choose(20, 60)
        from current in Gen.Choose(150, 900)
        from backlight in Gen.Choose(150, 900)
        from delay in Gen.Choose(20, 300)
        select new GeneratedDatasheet(
            size.Item1, size.Item2, pitch / 10_000m, link > 0, link > 1, bits, rate, 2 * hBlank, vBlank, current,
            backlight / 100m, delay);

    public int Active => CountsPixelPairs ? Width / 2 : Width;

    public int Line => Active + HBlank;

    public int Frame => Height + VBlank;

    public decimal Megahertz => Math.Round(Line * Frame * Rate / (IsLvds && !CountsPixelPairs ? 2e6m : 1e6m), 2);

    public decimal LogicWatts => Math.Round(Milliamperes * 3.3m / 1000, 2);

    /// <summary>The model file's values by dotted key, as TOML text.</summary>
    public Dictionary<string, string> Values => new()
    {
        ["format"] = "1",
        ["panel.name"] = "'SAMPLE-1'",
        ["geometry.horizontal-pixels"] = $"{Width}",
        ["geometry.vertical-pixels"] = $"{Height}",
        ["geometry.horizontal-pitch"] = $"'{Pitch} mm'",
        ["geometry.vertical-pitch"] = $"'{Pitch * 1000} um'",
        ["geometry.active-width"] = $"'{Width * Pitch:0.0} mm'",
        ["geometry.active-height"] = $"'{Height * Pitch:0.0} mm'",
        ["geometry.diagonal"] = $"'{double.Hypot(Width, Height) * (double)Pitch / 25.4:0.0} in'",
        ["geometry.outline-width"] = $"'{(Width * Pitch) + 12:0} mm'",
        ["geometry.outline-height"] = $"'{(Height * Pitch) + 20:0} mm'",
        ["geometry.weight"] = "{ max = 500, unit = 'g' }",
        ["link.type"] = IsLvds ? "'lvds'" : "'edp'",
        ["link.lanes"] = "2",
        ["link.lane-rate"] = IsLvds ? "'1155 Mbps'" : "'5.4 Gbps'",
        ["link.bits-per-color"] = $"{Bits}",
        ["link.colors"] = Bits == 6 ? "262_000" : "16_700_000",
        ["lvds.mapping"] =
            "['G0 R5 R4 R3 R2 R1 R0', 'B1 B0 G5 G4 G3 G2 G1', 'DE VS HS B5 B4 B3 B2'"
            + (Bits == 6 ? "]" : ", '- B7 B6 G7 G6 R7 R6']"),
        ["optical.luminance"] = "{ min = 170, typ = 200, unit = 'nits' }",
        ["optical.uniformity-5"] = "{ max = 1.25 }",
        ["optical.uniformity-definitions"] = "[{ ratio = 'max/min' }]",
        ["optical.response-rise"] = "'2 ms'",
        ["optical.response-fall"] = $"'{Delay} ms'",
        ["optical.response"] = $"'{Delay + 2} ms'",
        ["optical.red-x"] = "0.64",
        ["optical.red-y"] = "0.33",
        ["optical.green-x"] = "0.30",
        ["optical.green-y"] = "0.60",
        ["optical.blue-x"] = "0.15",
        ["optical.blue-y"] = "0.06",
        ["optical.white-x"] = "0.313",
        ["optical.white-y"] = "0.329",
        ["optical.ntsc"] = "'72 %'",
        ["absolute.vdd"] = "{ min = -0.3, max = 3.6, unit = 'V' }",
        ["absolute.storage-temperature"] = "{ min = -20, max = 60, unit = 'C' }",
        ["reliability.hot-storage"] = "'60 C'",
        ["supply.voltage"] = "{ min = 3.0, typ = 3.3, max = 3.6, unit = 'V' }",
        ["supply.current"] = $"{{ max = {Milliamperes}, unit = 'mA' }}",
        ["supply.power"] = $"{{ max = {LogicWatts}, unit = 'W' }}",
        ["supply.total-power"] = $"{{ max = {LogicWatts + BacklightWatts:0.0}, unit = 'W' }}",
        ["backlight.power"] = $"{{ max = {BacklightWatts:0.00}, unit = 'W' }}",
        ["backlight.voltage"] = "{ min = 6, typ = 12, max = 21, unit = 'V' }",
        ["backlight.pwm-low"] = "{ max = 0.8, unit = 'V' }",
        ["backlight.pwm-high"] = "{ min = 2.0, unit = 'V' }",
        ["backlight.pwm-duty"] = "{ min = 1, max = 100, unit = '%' }",
        ["backlight.low-duty"] = "{ min = 1, max = 5, unit = '%' }",
        ["dcr.duty"] = "{ min = 50, max = 90, unit = '%' }",
        ["dcr.dark-power"] = "{ min = 0.4, max = 0.6, unit = 'P' }",
        ["dcr.bright-power"] = "{ min = 0.8, max = 0.9, unit = 'P' }",
        ["connector.pin-count"] = "12",
        ["connector.pins"] = Pins,
        ["timing.frame-rate"] = $"'{Rate} Hz'",
        ["timing.clock"] = $"{{ min = {Megahertz - 1}, typ = {Megahertz}, max = {Megahertz + 1}, unit = 'MHz' }}",
        ["timing.horizontal-active"] = $"{Active}",
        ["timing.horizontal-blanking"] = $"{{ min = {HBlank - 2}, typ = {HBlank}, max = 'B' }}",
        ["timing.horizontal-period"] = $"{{ min = {Line - 2}, typ = {Line}, max = '{Active}+B' }}",
        ["timing.vertical-active"] = $"{Height}",
        ["timing.vertical-blanking"] = $"{{ min = {VBlank - 1}, typ = {VBlank}, max = {VBlank + 99} }}",
        ["timing.vertical-period"] = $"{{ min = {Frame - 1}, typ = {Frame}, max = {Frame + 99} }}",
        ["timing.clock-note"] = $"{{ formula = '({Active}+B)*({Height}+A)*{Rate} <= {Megahertz + 1} MHz' }}",
        ["sequence.intervals.tA"] = $"{{ from = 'VDD rise 90%', to = 'VIDEO rise', min = {Delay}, unit = 'ms' }}",
        ["sequence.intervals.tB"] = "{ from = 'VIDEO rise', to = 'BL_EN rise', min = 0.2, unit = 's' }",
        ["sequence.intervals.tC"] = $"{{ from = 'VDD rise 10%', to = 'BL_EN rise', max = {Delay + 200}, unit = 'ms' }}",
        ["sequence.intervals.tD"] = "{ from = 'VDD fall 10%', to = 'next VDD rise 10%', min = 500, unit = 'ms' }",
        ["packing.modules-per-carton"] = "20",
        ["packing.carton-weight"] = "{ max = 10.0, unit = 'kg' }",
        ["packing.carton-length"] = "'600 mm'",
        ["packing.carton-width"] = "'400 mm'",
        ["packing.carton-height"] = "'300 mm'",
        ["packing.pallet-length"] = "'1200 mm'",
        ["packing.pallet-width"] = "'800 mm'",
        ["packing.shipments"] = "[{ name = 'sea', across = 2, along = 2, layers = [3, 1], cartons = 16, modules = 320 }]",
        ["restated"] = "[{ section = '1', optical.luminance = '200 cd/m2', supply.voltage = '3300 mV' }]",
    };

    public string Pins => $$"""
        [{ pin = '1-2', name = 'VCCS', description = 'supply, 3.3 V' }, { pin = 3, name = 'GND', description = 'ground' },
         { pin = 4, name = '{{(IsLvds ? "RxOCLK-" : "ML0-")}}', description = 'negative wire of a differential {{Pair}}' },
         { pin = 5, name = '{{(IsLvds ? "RxOCLK+" : "ML0+")}}', description = 'positive wire of a differential {{Pair}}' },
         { pin = 6, name = '{{(IsLvds ? "RxECLK-" : "ML1-")}}' }, { pin = 7, name = '{{(IsLvds ? "RxECLK+" : "ML1+")}}' },
         { pin = 8, name = 'LED_EN', description = 'backlight enable', also = { name = 'BL_ON' } },
         { pin = 9, name = 'LED_PWM', description = 'dimming input' }, { pin = 10, name = 'NC', description = 'reserved' },
         { pin = '11-12', name = 'LED_VCCS', description = 'LED supply (6V~21V)' }]
        """;

    private string Pair => IsLvds ? "clock" : "lane";

    public PanelModel With(params (string Key, string Value)[] changes)
    {
        var values = Values;
        foreach (var (key, value) in changes)
        {
            values[key] = value;
        }

        return PanelFile.Parse(string.Join('\n', values.Select(pair => $"{pair.Key} = {pair.Value}")), "generated.toml");
    }

    public override string ToString() =>
        $"{Width}x{Height} at {Rate} Hz, {(IsLvds ? "LVDS" : "eDP")}, line {Line}, frame {Frame}";
}
