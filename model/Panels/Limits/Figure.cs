using System.Globalization;

namespace PanelCheck.Panels;

public enum FigureKind
{
    /// <summary>An empty cell or a dash, or one that cannot be read.</summary>
    Blank,
    Number,
    Tbd,

    /// <summary>A number plus a variable that a note bounds, such as 768+A.</summary>
    Formula,
}

/// <summary>How far a figure can be trusted.</summary>
public enum Certainty
{
    Printed,

    /// <summary>The copy is damaged here, but the true value is plain.</summary>
    Repaired,

    /// <summary>Not printed, but it follows from something that is.</summary>
    Inferred,

    /// <summary>The reading may be wrong.</summary>
    Uncertain,

    /// <summary>Printed, with a change announced as TBD.</summary>
    Provisional,
}

/// <summary>One cell of a datasheet's table.</summary>
public sealed record Figure(FigureKind Kind, Unit Unit)
{
    /// <summary>The digits as printed, in <see cref="Unit"/>; of a formula, its constant.</summary>
    public decimal Printed { get; init; }

    /// <summary>The letter in a formula.</summary>
    public char? Variable { get; init; }

    /// <summary>Whether the figure itself is outside the limit, as in "below 1 kHz".</summary>
    public bool IsStrict { get; init; }

    public Certainty Certainty { get; init; }

    /// <summary>Why the figure is not simply as printed.</summary>
    public string? Remark { get; init; }

    /// <summary>The other possible reading of an uncertain figure, in the base unit.</summary>
    public decimal? Alternative { get; init; }

    /// <summary>The number in the base unit, or null where the cell holds none.</summary>
    public decimal? Value => Kind == FigureKind.Number ? Printed * Unit.Scale : null;

    /// <summary>One step of the last printed digit, in the base unit: 3.3 V gives 0.1.</summary>
    public decimal Resolution => new decimal(1, 0, 0, isNegative: false, Printed.Scale) * Unit.Scale;

    public static Figure Blank(Unit unit) => new(FigureKind.Blank, unit);

    public static Figure Of(decimal printed, Unit unit) => new(FigureKind.Number, unit) { Printed = printed };

    /// <summary>The cell without its unit.</summary>
    public string ToCell() => Kind switch
    {
        FigureKind.Number => Printed.ToString(CultureInfo.InvariantCulture),
        FigureKind.Tbd => "TBD",
        FigureKind.Formula => Printed == 0 ? $"{Variable}" : string.Create(CultureInfo.InvariantCulture, $"{Printed}+{Variable}"),
        _ => "-",
    };

    public override string ToString() => Kind == FigureKind.Number ? Unit.Label(ToCell()) : ToCell();
}
