using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>
/// One thing that must end as judged or as not checked: a key of the model, or a piece of evidence.
/// </summary>
/// <param name="Key">Tells it from all others. For the model, its key in the file: "supply.voltage".</param>
/// <param name="Title">Its name in a report.</param>
internal readonly record struct Account(string Key, string Title)
{
    /// <summary>Whether a table of the model holds it.</summary>
    public bool IsIn(string table) =>
        Key.StartsWith(table, StringComparison.Ordinal) && Key.AsSpan(table.Length) is ['.', ..];

    public static implicit operator Account(Parameter parameter) =>
        new(parameter.Key, parameter.Title);

    public static implicit operator Account(Limit limit) => limit.Parameter;

    public static implicit operator Account(Interval interval) => interval.Limit.Parameter;

    /// <param name="number">Tells apart pieces that have one title.</param>
    public static Account OfEvidence(string title, int number = 0) =>
        new($"evidence.{number}.{title}", title);
}

/// <summary>Why something was not checked, and what would help.</summary>
internal readonly record struct Reason(string Why, Remedy Remedy)
{
    public static Reason NoLimit => InModel("the datasheet gives no limit");

    public static Reason InEvidence(string why) => new(why, Remedy.Evidence);

    public static Reason InModel(string why) => new(why, Remedy.Model);

    public static Reason OutOfReach(string why) => new(why, Remedy.None);
}
