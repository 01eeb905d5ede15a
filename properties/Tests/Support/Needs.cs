namespace PanelCheck.Tests.Support;

/// <summary>Things outside the checkout that a test may need: the shared folder, Playwright, or a program on PATH.</summary>
public static class Needs
{
    public const string Shared = "../shared";

    public const string Playwright = "Playwright (npm ci --prefix properties/Browser)";

    /// <summary>Why a test must be skipped, or null.</summary>
    public static string Lacking(string[] needs) =>
        Array.Find(needs, need => !IsPresent(need)) is { } missing ? $"Needs {missing}, which is not on this machine." : null;

    private static bool IsPresent(string need) => need == Shared
        ? File.Exists(Repository.Shared("field-edids.tar.xz"))
        : need == Playwright ? Directory.Exists(Repository.At("properties/Browser/node_modules/playwright-core"))
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, need)));
}

public sealed class FactNeedingAttribute : FactAttribute
{
    public FactNeedingAttribute(params string[] needs) => Skip = Needs.Lacking(needs);
}

public sealed class TheoryNeedingAttribute : TheoryAttribute
{
    public TheoryNeedingAttribute(params string[] needs) => Skip = Needs.Lacking(needs);
}
