namespace PanelCheck.Tests.Support;

/// <summary>Paths in the checkout, and in the optional shared folder beside it.</summary>
public static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string At(string path) => Path.GetFullPath(Path.Combine(Root, path));

    public static string Corpus(string path) => At($"corpus/{path}");

    public static string Shared(string path) => At($"../shared/{path}");

    /// <summary>The bytes of the EDID that a built-in panel's datasheet prints.</summary>
    public static byte[] DatasheetEdid(string panel) =>
        Convert.FromHexString(string.Concat(File.ReadAllText(Corpus($"edid/{panel}.edid.hex")).Where(char.IsAsciiHexDigit)));

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Compliance.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        }

        return folder.FullName;
    }
}
