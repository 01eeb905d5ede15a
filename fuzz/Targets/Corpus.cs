using System.Text;
using System.Text.RegularExpressions;

namespace PanelCheck.FuzzTargets;

/// <summary>Where the checkout keeps one target's inputs.</summary>
internal sealed class Corpus(string root, FuzzTarget target)
{
    /// <summary>Minimised inputs that once broke an invariant.</summary>
    public string Regressions => Path.Join(root, "corpus", "regressions", target.Name);

    /// <summary>The few inputs that between them reach what a campaign reached.</summary>
    public string Reach => Path.Join(root, "corpus", "reach", target.Name);

    /// <summary>Tokens in AFL++'s dictionary format.</summary>
    public string Dictionary => Path.Join(root, "fuzz", "Targets", "dictionaries", $"{target.Name}.dict");

    public IEnumerable<string> Samples => target.Samples is null ? [] : FilesIn(Path.Join(root, target.Samples));

    /// <summary>What campaigns have added.</summary>
    public IEnumerable<string> Found => FilesIn(Regressions).Concat(FilesIn(Reach));

    public static IEnumerable<string> FilesIn(string folder) =>
        Directory.Exists(folder) ? Directory.GetFiles(folder).Order(StringComparer.Ordinal) : [];

    public IEnumerable<byte[]> Seeds() => target.Seeds(Samples.Select(File.ReadAllBytes)).Concat(Found.Select(File.ReadAllBytes))
        .Where(input => input.Length > 0).Select(input => input[..Math.Min(input.Length, FuzzTarget.MaxInputBytes)]);

    public List<byte[]> Tokens() =>
    [
        .. File.ReadLines(Dictionary).Where(line => line.StartsWith('"'))
            .Select(line => Encoding.Latin1.GetBytes(Regex.Unescape(line[1..^1]))),
    ];
}
