namespace PanelCheck.Cli;

internal static class ExitStatus
{
    public const int Passed = 0;
    public const int Failed = 1;

    /// <summary>An input could not be read, or the call was wrong.</summary>
    public const int Unusable = 2;
}
