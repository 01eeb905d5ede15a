namespace PanelCheck.FuzzTargets;

/// <summary>Where the checkout keeps one target's inputs.</summary>
internal sealed class Corpus(string root, Target target)
{
    /// <summary>Minimised inputs that once broke an invariant.</summary>
    public string Regressions => Path.Join(root, "corpus", "regressions", target.Name);

    /// <summary>The few inputs that between them reach what a campaign reached.</summary>
    public string Reach => Path.Join(root, "corpus", "reach", target.Name);

    /// <summary>Tokens in AFL++'s dictionary format.</summary>
    public string Dictionary => Path.Join(root, "fuzz", "Targets", "dictionaries", $"{target.Name}.dict");

    public IEnumerable<string> Files => new[] { Path.Join(root, target.Samples), Regressions, Reach }.SelectMany(FilesIn);

    public static IEnumerable<string> FilesIn(string folder) =>
        Directory.Exists(folder) ? Directory.GetFiles(folder).Order(StringComparer.Ordinal) : [];

    public IEnumerable<byte[]> Seeds() =>
        Files.Select(File.ReadAllBytes).Where(input => input.Length > 0).Select(input => input[..Math.Min(input.Length, Target.MaxInputBytes)]);
}
