using System.Reflection;
using PanelCheck.Oracles;

namespace PanelCheck.Cli.Output;

/// <summary>What a report that stands alone says about the run that made it.</summary>
internal sealed record RunSettings(string Command, Severity FailOn)
{
    public static string Version =>
        typeof(RunSettings).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion
            .Split('+')[0];
}
