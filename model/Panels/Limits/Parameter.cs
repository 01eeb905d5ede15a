namespace PanelCheck.Panels;

/// <summary>Something that a datasheet can put limits on. <see cref="Parameters"/> lists them.</summary>
public abstract class Parameter
{
    private protected Parameter(string table, string name, string title, Unit unit) =>
        (Table, Name, Title, Unit) = (table, name, title, unit);

    /// <summary>The table of a model file that holds it, such as "supply".</summary>
    public string Table { get; }

    /// <summary>Its key in that table, such as "voltage".</summary>
    public string Name { get; }

    public string Key => field ??= $"{Table}.{Name}";

    /// <summary>Its name in a sentence, such as "VDD voltage".</summary>
    public string Title { get; }

    /// <summary>The unit that datasheets usually give it in.</summary>
    public Unit Unit { get; }

    /// <summary>The row of a datasheet that says nothing about it.</summary>
    public abstract Limit Blank { get; }

    public override string ToString() => Key;
}

public sealed class Parameter<T>(string table, string name, string title, string unit)
    : Parameter(table, name, title, Unit.Named<T>(unit))
    where T : struct, IQuantity<T>
{
    public override Limit<T> Blank => field ??= new(this);
}
