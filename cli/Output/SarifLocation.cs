using System.Text.Json;
using PanelCheck.Oracles;

namespace PanelCheck.Cli.Output;

/// <summary>A place in the user's files, as SARIF tells it. Code scanning needs one even where there is no file.</summary>
internal sealed record SarifLocation(IReadOnlyList<string> Files)
{
    private const int LongestPath = 4096;

    public long? Line { get; init; }

    public (int Offset, int Length)? Bytes { get; init; }

    public static SarifLocation Of(Report report, long? line) => new(report.Origin.Files ?? [report.Source]) { Line = line };

    public static SarifLocation Of(Report report, Finding finding)
    {
        var own = Of(report, report.Origin.LineOf(finding));
        return (report.Origin.EdidOffset, finding.Locations) switch
        {
            ({ } start, [{ Bytes: var (first, last) }, ..]) =>
                own with { Bytes = (start + first, last - first + 1) },

            // A file that no datasheet is cited in is one that the run saved, as a fuzzer does its faults.
            (_, [{ File: { } saved, Citation: null }, ..]) => own with { Files = [saved] },
            _ => own,
        };
    }

    /// <summary>Relative to the working folder, which in CI is the checkout; absolute only for a file outside it.</summary>
    public static (string Uri, bool IsRelative) UriOf(string path)
    {
        static string Escaped(string path) =>
            string.Join('/', path.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));
        if (path is "" or "-" or { Length: > LongestPath } || path.Contains('\0'))
        {
            return (path == "-" ? "standard-input" : "command-line", true);
        }

        var relative = Path.GetRelativePath(Environment.CurrentDirectory, path);
        if (!Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..")
        {
            return (Escaped(relative), true);
        }

        var full = Path.GetFullPath(path);
        var root = Path.GetPathRoot(full) ?? "";
        return (new Uri(root).AbsoluteUri + Escaped(full[root.Length..]), false);
    }

    public void WriteTo(Utf8JsonWriter json) => json.WriteObjects("locations", Files, file =>
    {
        var (uri, isRelative) = UriOf(file);
        json.WriteStartObject("physicalLocation");
        json.WriteStartObject("artifactLocation");
        json.WriteString("uri", uri);
        if (isRelative)
        {
            json.WriteString("uriBaseId", "%SRCROOT%");
        }

        json.WriteEndObject();
        WriteRegion(json);
        json.WriteEndObject();
    });

    /// <summary>
    /// Code scanning drops a result that has no line, so a file without lines is cited at its
    /// first.
    /// </summary>
    private void WriteRegion(Utf8JsonWriter json)
    {
        json.WriteStartObject("region");
        json.WriteNumber("startLine", Math.Max(1, Line ?? 1));
        if (Bytes is var (offset, length))
        {
            json.WriteNumber("byteOffset", offset);
            json.WriteNumber("byteLength", length);
        }

        json.WriteEndObject();
    }
}
