using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>One place that a finding is about. What does not apply is null or empty.</summary>
public sealed record Location
{
    internal Location()
    {
    }

    /// <summary>
    /// The model or saved input that holds it; null for the evidence that was judged.
    /// </summary>
    public string? File { get => field ?? Citation?.ModelFile; internal init; }

    /// <summary>The line in that file or evidence, counted from 1.</summary>
    public int? Line { get => field ?? Citation?.ModelLine ?? Citation?.Line; internal init; }

    /// <summary>The page of the datasheet.</summary>
    public int? Page => Citation?.Page;

    /// <summary>The section of the datasheet, such as "5.1.1".</summary>
    public string? Section => Citation?.Section;

    /// <summary>The first and last byte, counted from the start of the EDID.</summary>
    public (int First, int Last)? Bytes { get; internal init; }

    /// <summary>The connector's pins, in rising order.</summary>
    public IReadOnlyList<int> Pins { get; internal init; } = [];

    /// <summary>The name of a power-sequence interval.</summary>
    public string? Interval { get; internal init; }

    /// <summary>The moment in a capture.</summary>
    public Duration? At { get; internal init; }

    /// <summary>The panel, mode, signal or setting that it belongs to.</summary>
    internal string? Name { get; init; }

    internal Citation? Citation { get; init; }

    /// <summary>
    /// What stands there: the timing in an EDID's bytes, or the settings of an interval.
    /// </summary>
    internal string? Content { get; init; }

    /// <summary>Whether it is a moment before the capture began.</summary>
    internal bool IsBeforeCapture { get; init; }

    /// <summary>Whether it is in what the subject was held against, as the fitted panel is.</summary>
    internal bool IsInReference { get; init; }

    /// <summary>The place in words. Waivers match these, so they may not change.</summary>
    public override string ToString()
    {
        string?[] parts =
        [
            Interval ?? Name,
            Citation?.ToString(),
            Pins.Count > 0 ? Wording.Pins(Pins) : null,
            Bytes is var (first, last) ? BytesInWords(first, last) : null,
        ];
        var words = string.Join(", ", parts.OfType<string>());
        return this switch
        {
            { At: { } moment } => $"{words} at {Wording.Ms(moment.Milliseconds)}",
            { IsBeforeCapture: true } => $"{words} at the start",
            { Content: not null, Interval: not null } => $"{words}: {Content}",
            { Content: not null } => $"{words} ({Content})",
            _ => words,
        };
    }

    internal static Location Of(Citation citation) => new() { Citation = citation };

    internal static Location OfLine(int line) => Of(new(Line: line));

    internal static Location OfFile(string path) => new() { Name = path, File = path };

    internal static Location OfBytes(int offset, int length) =>
        new() { Bytes = (offset, offset + Math.Max(1, length) - 1) };

    internal static Location Named(string name) => new() { Name = name };

    /// <param name="moment">Null where it came before the capture began.</param>
    internal Location When(Duration? moment) =>
        this with { At = moment, IsBeforeCapture = moment is null };

    private static string BytesInWords(int first, int last) =>
        first == last ? $"EDID byte 0x{first:X2}" : $"EDID bytes 0x{first:X2}-0x{last:X2}";
}
