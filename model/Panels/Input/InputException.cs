namespace PanelCheck.Panels.Input;

/// <summary>An input that cannot be read. The message is for the user: <c>file:line:column: cause</c>.</summary>
public sealed class InputException(string file, string cause, long? line = null, int? column = null)
    : Exception($"{file}{(line is null ? "" : $":{line}")}{(column is null ? "" : $":{column}")}: {cause}")
{
    public string File { get; } = file;

    public string Cause { get; } = cause;

    /// <summary>Counted from 1, as is <see cref="Column"/>.</summary>
    public long? Line { get; } = line;

    public int? Column { get; } = column;
}
