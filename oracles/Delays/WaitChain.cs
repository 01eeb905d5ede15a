using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Waits that a driver makes one after another.</summary>
internal sealed record WaitChain(IReadOnlyList<Wait> Waits)
{
    public decimal Milliseconds => Waits.Sum(wait => wait.Length.Milliseconds);

    private List<DelayField> Fields => [.. Waits.SelectMany(wait => wait.Fields)];

    /// <summary>Whether the waits join up from one end of the span to the other.</summary>
    public bool Covers(DriverSpan span) =>
        Waits.Select(wait => wait.From).Append(span.To).SequenceEqual(Waits.Select(wait => wait.To).Prepend(span.From));

    /// <summary>Says what value of which field, in that field's own unit, makes the chain last long enough.</summary>
    public string Lengthen(decimal milliseconds, bool strictly = false)
    {
        var field = Waits[^1].Fields[0];
        var needed = milliseconds - (Milliseconds - field.Length.Milliseconds);
        var value = field.Scale.ToValue(new(strictly ? needed + 1e-9m : needed));
        return value is null
            ? $"{field.Name} cannot hold so long a wait: its largest value is {field.Scale.Largest}."
            : $"Set {field.Name} to at least {value} ({field.Scale.Unit}).";
    }

    /// <summary>The same for a chain that lasts too long.</summary>
    public string Shorten(decimal milliseconds, bool strictly)
    {
        var field = Fields.MaxBy(part => part.Length.Milliseconds)!;
        var room = milliseconds - (Milliseconds - field.Length.Milliseconds) - (strictly ? 1e-9m : 0);
        var tick = field.Scale.Register?.Tick.Milliseconds ?? field.Scale.Step.Milliseconds;
        var steps = Math.Floor(Math.Floor(room / tick) * tick / field.Scale.Step.Milliseconds);
        return room < 0
            ? $"Shorten {string.Join(" and ", Fields.Select(part => part.Name))} to {Wording.Ms(milliseconds)} together."
            : $"Set {field.Name} to at most {Wording.Number(steps + field.Scale.Zero)} ({field.Scale.Unit}).";
    }

    public override string ToString() => string.Join(" + ", Fields.Select(part => $"{part.Name} = {part.Value}"));
}
