using System.Globalization;
using System.Text.RegularExpressions;
using PanelCheck.Oracles;

namespace PanelCheck.Cli.Output;

/// <summary>Where a report's subject lies in the user's files, as far as that is known.</summary>
internal readonly partial record struct Origin
{
    /// <summary>The files of a source that has several.</summary>
    public IReadOnlyList<string>? Files { get; init; }

    /// <summary>The line on which the subject starts.</summary>
    public long? Line { get; init; }

    /// <summary>Whether the lines that findings cite are the source's own. A model's are those of its datasheet.</summary>
    public bool HasCitedLines { get; init; }

    /// <summary>Whether each finding's place is a file of its own, as a fuzzer's saved faults are.</summary>
    public bool CitesFiles { get; init; }

    /// <summary>Where the EDID starts in a binary file.</summary>
    public int? EdidOffset { get; init; }

    /// <summary>The bytes of an EDID that a finding is about.</summary>
    public static (int Offset, int Length)? EdidBytesOf(Finding finding)
    {
        var cited = CitedBytes().Match(finding.Where).Groups;
        int Hex(int group) => int.Parse(cited[group].ValueSpan, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        return cited[1].Success ? (Hex(1), cited[2].Success ? Math.Max(1, Hex(2) - Hex(1) + 1) : 1) : null;
    }

    public long? LineOf(Finding finding) => HasCitedLines && CitedLine().Match(finding.Where) is { Success: true } cited
        ? long.Parse(cited.Groups[1].ValueSpan, CultureInfo.InvariantCulture)
        : Line;

    [GeneratedRegex("EDID bytes? 0x([0-9A-F]{2,7})(?:-0x([0-9A-F]{2,7}))?")]
    private static partial Regex CitedBytes();

    [GeneratedRegex(@"(?:^|, )line ([1-9][0-9]{0,9})\b")]
    private static partial Regex CitedLine();
}
