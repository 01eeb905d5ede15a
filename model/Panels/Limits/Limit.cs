namespace PanelCheck.Panels;

public enum Column
{
    Minimum,
    Typical,
    Maximum,
}

/// <summary>One row of a datasheet's table, as printed: its figures may contradict each other.</summary>
public abstract record Limit
{
    private protected Limit(Parameter parameter)
    {
        Parameter = parameter;
        Minimum = Typical = Maximum = Figure.Blank(parameter.Unit);
    }

    public Parameter Parameter { get; }

    public Figure Minimum { get; init; }

    public Figure Typical { get; init; }

    public Figure Maximum { get; init; }

    public Citation Citation { get; init; }

    /// <summary>The conditions under which the row holds, in words.</summary>
    public string? Condition { get; init; }

    public Unit Unit => Typical.Unit;

    /// <summary>The three figures, in the order of <see cref="Column"/>.</summary>
    public IReadOnlyList<Figure> Figures => [Minimum, Typical, Maximum];

    /// <summary>The one figure that stands for the row: the typical, else the maximum, else the minimum.</summary>
    public Figure Nominal => Typical.Value is not null ? Typical : Maximum.Value is not null ? Maximum : Minimum;

    /// <summary>Whether the row holds no number, TBD or formula.</summary>
    public bool IsBlank => Figures.All(figure => figure.Kind == FigureKind.Blank);

    public Figure this[Column column] => Figures[(int)column];

    /// <summary>The allowed range in words, such as "3.0 V to 3.6 V" or "at least 500 ms".</summary>
    public string Range => (Minimum.Value, Maximum.Value) switch
    {
        (null, null) => Typical.Value is null ? "no limit" : $"typically {Typical}",
        (_, null) => $"{(Minimum.IsStrict ? "above" : "at least")} {Minimum}",
        (null, _) => $"{(Maximum.IsStrict ? "below" : "at most")} {Maximum}",
        _ => $"{(Minimum.IsStrict ? "above " : "")}{Minimum} to {(Maximum.IsStrict ? "below " : "")}{Maximum}",
    };

    public sealed override string ToString() => $"{Parameter.Key}: {Range}";
}

public sealed record Limit<T> : Limit
    where T : struct, IQuantity<T>
{
    public Limit(Parameter<T> parameter)
        : base(parameter)
    {
    }

    public T? Min => Typed(Minimum);

    public T? Typ => Typed(Typical);

    public T? Max => Typed(Maximum);

    private static T? Typed(Figure figure) => figure.Value is { } value ? T.FromBase(value) : null;
}
