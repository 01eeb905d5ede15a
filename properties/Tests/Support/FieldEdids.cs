using System.Diagnostics;
using System.Formats.Tar;
using System.Text;
using System.Text.RegularExpressions;

namespace PanelCheck.Tests.Support;

/// <summary>An EDID read from a real display, with the report that edid-decode gave for it.</summary>
public sealed record FieldEdid(string Name, byte[] Bytes, string Report);

/// <summary>The Linux Hardware project's EDIDs (CC BY 4.0) in the shared folder. Tests that use them need it and xz.</summary>
public static partial class FieldEdids
{
    private static readonly Lazy<List<FieldEdid>> Archive = new(Read);

    public static IReadOnlyList<FieldEdid> All => Archive.Value;

    private static List<FieldEdid> Read()
    {
        using var xz = Process.Start(
            new ProcessStartInfo("xz", ["-dc", Repository.Shared("field-edids.tar.xz")]) { RedirectStandardOutput = true });
        using var archive = new TarReader(xz.StandardOutput.BaseStream);
        var edids = new List<FieldEdid>();
        while (archive.GetNextEntry() is { } entry)
        {
            if (entry.DataStream is { } data)
            {
                var report = new StreamReader(data, Encoding.Latin1).ReadToEnd();
                var hex = string.Concat(HexRow().Matches(report).Select(row => row.Value.Replace(" ", "")));
                edids.Add(new(Path.GetFileNameWithoutExtension(entry.Name), Convert.FromHexString(hex), report));
            }
        }

        return edids;
    }

    [GeneratedRegex("^[0-9a-f ]{47}$", RegexOptions.Multiline)]
    private static partial Regex HexRow();
}
