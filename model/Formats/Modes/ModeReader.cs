using System.Text.RegularExpressions;
using PanelCheck.Formats.Source;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Formats.Modes;

/// <summary>A mode, and where a text states it.</summary>
/// <param name="Form">The family that it is written in, such as "modeline".</param>
public sealed record FoundMode(VideoMode Mode, string Form, string? Name, int Line)
{
    /// <summary>The extremes, where figures are triplets; <see cref="Mode"/> then holds the typical ones.</summary>
    public ModeRange? Range { get; init; }

    /// <summary>Whether it is one of a list that a system offers, rather than one that somebody chose.</summary>
    public bool IsOffered { get; init; }
}

/// <summary>Finds video modes in text, by content. docs/timing.md lists the forms.</summary>
public static partial class ModeReader
{
    private const int MostModes = 2000;

    public static int MaxBytes => PastedText.MaxBytes;

    /// <summary>Every mode in the text, in order; one that a log repeats is given once.</summary>
    /// <param name="file">The name that messages give the text.</param>
    /// <exception cref="InputException">The text holds no mode, or a damaged one.</exception>
    public static IReadOnlyList<FoundMode> Parse(string text, string file)
    {
        var paste = new PastedText(text, file);
        var found = PrintedModes.Read(paste).Concat(DeclaredModes.Read(new SourceCode(paste)))
            .DistinctBy(mode => (mode.Mode, mode.Name, mode.Range))
            .Take(MostModes + 1)
            .OrderBy(mode => mode.Line)
            .ToList();
        return found.Count switch
        {
            0 => throw new InputException(file, WhyNone(paste.Text)),
            > MostModes => throw new InputException(file, $"more than {MostModes} modes, the limit for one input"),
            _ => found,
        };
    }

    private static string WhyNone(string text) =>
        "no mode found" + (Resolution().IsMatch(text) ? ": a resolution and a rate do not fix a timing. " : ". ")
        + "Give a modeline, such as '141 1920 1936 1952 2104 1080 1083 1097 1116', a kernel struct, a device-tree timing, "
        + "or the output of xrandr --verbose, modetest, fbset or edid-decode";

    [GeneratedRegex("[0-9]{3}x[0-9]{3}")]
    private static partial Regex Resolution();
}
