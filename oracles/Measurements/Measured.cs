using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>A value to judge: a reading, or a figure worked out from several.</summary>
internal sealed record Measured(Parameter Parameter, decimal Value, string Name, Place Where)
{
    public int? GreyLevel { get; init; }

    public TestPoint? Point { get; init; }

    public Voltage? AtVoltage { get; private init; }

    /// <summary>Why a limit that it breaks may not hold for it, which makes that a warning.</summary>
    public string? Doubt { get; init; }

    /// <summary>The readings that it rests on.</summary>
    public Account[] Evidence { get; private init; } = [];

    /// <summary>The place in the sheet of the last of them.</summary>
    public int Order { get; private init; }

    public static Measured Of(Reading reading, decimal value, int order)
    {
        var (parameter, title) = (reading.Parameter, reading.Parameter.Title);
        return new(parameter, value, title, reading.Line is { } line ? Location.OfLine(line) : Location.Named(parameter.Key))
        {
            GreyLevel = reading.GreyLevel,
            Point = reading.Point,
            AtVoltage = reading.AtVoltage,
            Evidence = [Account.OfEvidence(title, order)],
            Order = order,
        };
    }

    public static Measured From(
        Parameter parameter, decimal value, string how, params IReadOnlyList<Measured> parts)
    {
        // An optical figure may rest on a whole pattern, so its words give only the first and last.
        Location[] lines = [.. parts.SelectMany(part => part.Where.Locations)];
        var where =
            new Place(lines) { IsRun = parameter.Table == Parameters.Optical.Luminance.Table };
        return new(parameter, value, $"{parameter.Title} ({how})", where)
        {
            Evidence = [.. parts.SelectMany(part => part.Evidence)],
            Order = parts.Max(part => part.Order),
            Doubt = parts.Select(part => part.Doubt).FirstOrDefault(doubt => doubt is not null),
        };
    }
}
