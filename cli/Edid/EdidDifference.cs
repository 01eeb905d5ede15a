namespace PanelCheck.Cli.Edid;

/// <summary>A field in which an EDID differs from the datasheet's. A value is null where that EDID lacks the field.</summary>
internal sealed record EdidDifference(string Field, string? Datasheet, string? Actual)
{
    public static List<EdidDifference> Between(ReadOnlySpan<byte> datasheet, ReadOnlySpan<byte> actual)
    {
        var (printed, read) = (ByName(datasheet), ByName(actual));
        return
        [
            .. read.Select(field => field.Key).Union(printed.Select(field => field.Key))
                .Select(name => new EdidDifference(name, Value(printed[name]), Value(read[name])))
                .Where(field => field.Datasheet != field.Actual),
        ];
    }

    private static ILookup<string, string> ByName(ReadOnlySpan<byte> edid) => EdidFields.Of(edid).ToLookup(
        field => (field.Block == 0 ? "" : $"block {field.Block} ") + field.Group
            + (field.Name.Length == 0 ? "" : $": {field.Name}"),
        field => field.Value);

    private static string? Value(IEnumerable<string> values) => values.Any() ? string.Join(", ", values) : null;
}
