using PanelCheck.Oracles;

namespace PanelCheck.Cli.Output;

/// <summary>Where a report's subject lies in the user's files, as far as that is known.</summary>
internal readonly record struct Origin
{
    /// <summary>The files of a source that has several.</summary>
    public IReadOnlyList<string>? Files { get; init; }

    /// <summary>The line on which the subject starts.</summary>
    public long? Line { get; init; }

    /// <summary>Where the EDID starts in a binary file.</summary>
    public int? EdidOffset { get; init; }

    /// <summary>The first line of the subject's own file that a finding is about.</summary>
    public long? LineOf(Finding finding) =>
        finding.Locations.FirstOrDefault(
            place => place is { IsInReference: false, Line: not null })?.Line ?? Line;
}
