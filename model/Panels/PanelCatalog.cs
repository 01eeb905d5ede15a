using PanelCheck.Panels.Input;

namespace PanelCheck.Panels;

/// <summary>The built-in panel models, each parsed when it is first asked for.</summary>
public static partial class PanelCatalog
{
    private const string ResourcePrefix = "datasheets/";

    private static readonly string[] Sorted = ListNames();
    private static readonly Lazy<PanelModel>[] Models =
        Array.ConvertAll(Sorted, name => new Lazy<PanelModel>(() => PanelFile.Parse(TextOf(name), $"{name}.toml")));

    public static IReadOnlyList<string> Names => Sorted;

    public static IEnumerable<PanelModel> All => Models.Select(model => model.Value);

    /// <summary>Each model's name, part numbers and EDID bytes alone: far quicker than <see cref="All"/>.</summary>
    public static IReadOnlyList<PanelModel> Identities => field ??= ListIdentities();

    /// <summary>The built-in panel of that name, whatever its case and punctuation.</summary>
    public static PanelModel? Find(string name) =>
        Array.FindIndex(Sorted, known => Spelling.Fold(known) == Spelling.Fold(name)) is >= 0 and var index
            ? Models[index].Value
            : null;

    /// <summary>The model in a file, or else the built-in one of that name.</summary>
    /// <exception cref="InputException">It is neither, or the file is not a valid model.</exception>
    public static PanelModel Load(string pathOrName)
    {
        var looksLikePath = pathOrName.EndsWith(".toml", StringComparison.OrdinalIgnoreCase)
            || Path.GetFileName(pathOrName) != pathOrName;
        return File.Exists(pathOrName) || looksLikePath
            ? PanelFile.Load(pathOrName)
            : Find(pathOrName) ?? throw new InputException(
                pathOrName,
                $"neither a file nor a built-in panel.{Spelling.Suggest(pathOrName, Names)} 'panelcheck panels' lists them.");
    }

    /// <summary>The file that a built-in model is read from: a start for a model of one's own.</summary>
    public static string TextOf(string name)
    {
        using var reader = new StreamReader(Open(name));
        return reader.ReadToEnd();
    }

    private static Stream Open(string name) => typeof(PanelCatalog).Assembly.GetManifestResourceStream(ResourcePrefix + name)
        ?? throw new ArgumentException($"'{name}' is not a built-in panel.", nameof(name));

    private static string[] ListNames()
    {
        var resources = Array.FindAll(
            typeof(PanelCatalog).Assembly.GetManifestResourceNames(),
            resource => resource.StartsWith(ResourcePrefix, StringComparison.Ordinal));
        Array.Sort(resources, StringComparer.Ordinal);
        return Array.ConvertAll(resources, resource => resource[ResourcePrefix.Length..]);
    }

    private static List<PanelModel> ListIdentities()
    {
        List<PanelModel> identities = [];
        AddIdentities(identities);
        return identities;
    }

    /// <summary>The build writes the body from the parsed models: see model/Prepare.</summary>
    static partial void AddIdentities(List<PanelModel> identities);
}
