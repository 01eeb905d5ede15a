using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>A value to judge: a reading, or a figure worked out from several.</summary>
internal sealed record Measured(Parameter Parameter, decimal Value, string Name, Place Where)
{
    public int? GreyLevel { get; init; }

    public TestPoint? Point { get; init; }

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
            Evidence = [Account.OfEvidence(title, order)],
            Order = order,
        };
    }

    public static Measured From(Parameter parameter, decimal value, string how, params IReadOnlyList<Measured> parts)
    {
        var where = new Place([.. parts.SelectMany(part => part.Where.Locations)]) { IsRun = true };
        return new(parameter, value, $"{parameter.Title} ({how})", where)
        {
            Evidence = [.. parts.SelectMany(part => part.Evidence)],
            Order = parts.Max(part => part.Order),
        };
    }
}
