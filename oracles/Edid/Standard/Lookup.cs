namespace PanelCheck.Oracles.Edid;

internal static class Lookup
{
    /// <summary>A table of a function's values. LINQ would set up pools of buffers, at every start of the command.</summary>
    public static T[] Of<T>(int length, Func<int, T> value)
    {
        var table = new T[length];
        for (var index = 0; index < length; index++)
        {
            table[index] = value(index);
        }

        return table;
    }
}
