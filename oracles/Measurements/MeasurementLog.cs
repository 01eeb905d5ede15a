using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>A value to judge: a reading, or a figure worked out from several.</summary>
internal sealed record Measured(Parameter Parameter, decimal Value, string Name, string Where)
{
    public int? GreyLevel { get; init; }

    public TestPoint? Point { get; init; }

    public static Measured Of(Reading reading, decimal value) =>
        new(reading.Parameter, value, reading.Parameter.Title, reading.Line is { } line ? $"line {line}" : reading.Parameter.Key)
        {
            GreyLevel = reading.GreyLevel,
            Point = reading.Point,
        };

    public static Measured From(Parameter parameter, decimal value, string how, IReadOnlyList<Measured> parts) =>
        new(parameter, value, $"{parameter.Title} ({how})", $"{parts[0].Where} to {parts[^1].Where}");
}

/// <summary>Collects what the parts of <see cref="MeasurementOracle"/> find.</summary>
internal sealed class MeasurementLog(PanelModel panel)
{
    public PanelModel Panel => panel;

    public Assessment Assessment { get; } = new();

    public List<ReadingCheck> Checks { get; } = [];

    public void Hold(Measured measured) => Hold(MeasurementRules.Limit, panel.Get(measured.Parameter), measured);

    public void Hold(Rule rule, Limit limit, Measured measured, Func<Finding, Finding>? amend = null)
    {
        var check = LimitCheck.Of(limit, measured.Value);
        Checks.Add(new(measured.Name, check) { GreyLevel = measured.GreyLevel });
        if (check.Standing == Standing.Unlimited)
        {
            Assessment.Skip(
                measured.Name, $"the datasheet gives {(limit.Typical.Value is null ? "no limit" : "only a typical figure")}");
        }
        else if (check.ToFinding(rule, measured.Where, $"The {measured.Name}") is { } finding)
        {
            finding = limit.Condition is null ? finding : finding.Saying($"The limit's condition: {limit.Condition}.");
            Assessment.Add(amend?.Invoke(finding) ?? finding);
        }
    }
}
