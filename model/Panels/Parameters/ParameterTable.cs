namespace PanelCheck.Panels;

/// <summary>Collects the parameters of one table as they are declared.</summary>
internal sealed class ParameterTable(string name)
{
    private readonly List<Parameter> rows = [];

    public string Name => name;

    public IReadOnlyList<Parameter> Rows => rows;

    public Parameter<T> Add<T>(string key, string title, string unit)
        where T : struct, IQuantity<T>
    {
        var parameter = new Parameter<T>(name, key, title, unit);
        rows.Add(parameter);
        return parameter;
    }
}
