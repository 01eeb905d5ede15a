using System.Text.RegularExpressions;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Formats.Measurements;

/// <summary>
/// Finds the parameter that a sheet means: by its title, its key, a datasheet symbol, or the same words in another order.
/// </summary>
internal sealed partial class QuantityNames
{
    private static readonly (Parameter Parameter, string[] Names)[] Aliases =
    [
        (Supply.Voltage, ["VDD", "VCC", "LCD VCC", "logic voltage"]),
        (Supply.Current, ["IDD", "ICC", "IDD current", "logic current"]),
        (Supply.Power, ["PDD", "VDD power"]),
        (Supply.Inrush, ["IRush", "inrush", "rush current", "VDD inrush", "VDD inrush current"]),
        (Supply.Ripple, ["VDDrp", "ripple", "ripple voltage"]),
        (Supply.TotalPower, ["power consumption"]),
        (Backlight.Voltage, ["VLED", "LED voltage", "LED supply"]),
        (Backlight.Power, ["P", "PLED", "LED power", "VLED power"]),
        (Backlight.PwmFrequency, ["FPWM"]),
        (Backlight.EnableHigh, ["BL_EN high", "VLED_EN high", "LED enable high"]),
        (Backlight.EnableLow, ["BL_EN low", "VLED_EN low", "LED enable low"]),
        (Dcr.EnableHigh, ["DCR_EN high"]),
        (Dcr.EnableLow, ["DCR_EN low"]),
        (Dcr.Duty, ["duty index"]),
        (DcrTable.RelativePower, ["DCR backlight power"]),
        (ColorManagement.EnableHigh, ["IMG_EN high"]),
        (ColorManagement.EnableLow, ["IMG_EN low"]),
        (Touch.Voltage, ["VTSP"]),
        (Touch.ActivePower, ["touch power"]),
        (Optical.Luminance, ["average luminance", "mean luminance", "centre luminance"]),
        (Optical.Contrast, ["CR"]),
        (Optical.CrossTalk, ["CT"]),
        (Optical.ResponseRise, ["Tr", "rise time"]),
        (Optical.ResponseFall, ["Tf", "fall time"]),
        (Optical.Uniformity5, ["5-point luminance uniformity"]),
        (Optical.Uniformity9, ["9-point luminance uniformity"]),
        (Optical.Uniformity13, ["13-point luminance uniformity"]),
        (Optical.WhiteX, ["Wx"]), (Optical.WhiteY, ["Wy"]), (Optical.RedX, ["Rx"]), (Optical.RedY, ["Ry"]),
        (Optical.GreenX, ["Gx"]), (Optical.GreenY, ["Gy"]), (Optical.BlueX, ["Bx"]), (Optical.BlueY, ["By"]),
    ];

    private readonly List<Parameter> parameters;
    private readonly ILookup<string, Parameter> byName, byShortName;

    public QuantityNames(PanelModel panel)
    {
        parameters = [.. All, DcrTable.RelativePower, .. panel.Sequence.Intervals.Select(interval => interval.Limit.Parameter)];
        byName = parameters.Select(parameter => (Parameter: parameter, Names: new[] { parameter.Title, parameter.Key }))
            .Concat(Aliases)
            .SelectMany(
                entry => entry.Names.SelectMany(name => new[] { Spelling.Fold(name), Words(name) }),
                (entry, key) => (key, entry.Parameter))
            .Distinct()
            .ToLookup(entry => entry.key, entry => entry.Parameter);
        byShortName = parameters.ToLookup(parameter => Words(parameter.Name));
    }

    /// <summary>None for an unknown name, and several for one such as "voltage".</summary>
    public IReadOnlyList<Parameter> Find(string name)
    {
        var words = Words(name);
        IEnumerable<Parameter>[] guesses = words == "" ? [] : [byName[Spelling.Fold(name)], byName[words], byShortName[words]];
        return [.. Array.Find(guesses, found => found.Any()) ?? []];
    }

    public string Suggest(string name) =>
        Spelling.Suggest(name, parameters.Select(parameter => parameter.Title)) is { Length: > 0 } near
            ? near
            : Spelling.Suggest(
                name, Aliases.SelectMany(alias => alias.Names).Concat(parameters.Select(parameter => parameter.Name)).Distinct());

    private static string Words(string name) => string.Join(' ', Word().Matches(name.ToUpperInvariant())
        .Select(word => word.Value switch
        {
            "COLOUR" => "COLOR",
            "BRIGHTNESS" => "LUMINANCE",
            "CENTER" => "CENTRE",
            "FREQ" => "FREQUENCY",
            "THE" or "OF" or "AT" or "LEVEL" or "RATIO" or "TIME" or "CYCLE" or "POINT" or "POINTS" or "PT" or "CHROMATICITY" =>
                null,
            var other => other,
        })
        .OfType<string>()
        .Order(StringComparer.Ordinal));

    [GeneratedRegex(@"\p{L}+|[0-9]+")]
    private static partial Regex Word();
}
