using System.Globalization;
using System.Runtime.Versioning;
using System.Security;
using Microsoft.Win32;
using PanelCheck.Panels.Input;

namespace PanelCheck.Formats.Edids;

/// <summary>A display that the operating system lists as connected.</summary>
/// <param name="source">The file or registry key that holds its EDID.</param>
public sealed class ConnectedDisplay(string source, string connector, Func<byte[]> read)
{
    public string Source { get; } = source;

    public string Connector { get; } = connector;

    /// <exception cref="InputException">The system holds no EDID for the display, or does not let us read it.</exception>
    public IReadOnlyList<EdidDump> Read() => read() is { Length: > 0 } bytes
        ? [.. EdidDumps.Read(bytes, Source).Select(dump => dump with { Connector = Connector })]
        : throw new InputException(Source, $"{Connector} is connected, but the system holds no EDID for it");
}

/// <summary>Lists this machine's displays.</summary>
public static class ConnectedDisplays
{
    private const string ControlSet = @"HKEY_LOCAL_MACHINE\SYSTEM\CurrentControlSet";

    /// <exception cref="InputException">The system is neither Linux nor Windows, or its list cannot be read.</exception>
    public static IReadOnlyList<ConnectedDisplay> OfThisMachine() =>
        OperatingSystem.IsLinux() ? InSysfs("/sys")
        : OperatingSystem.IsWindows() ? InRegistry(RegistryValue)
        : throw new InputException("this system", "only Linux and Windows are read; on macOS, check what 'ioreg -lw0' prints");

    /// <param name="root">Where sysfs is mounted, or a copy of it.</param>
    public static IReadOnlyList<ConnectedDisplay> InSysfs(string root)
    {
        var drm = Path.Combine(root, "class", "drm");
        try
        {
            return !Directory.Exists(drm) ? [] :
            [
                .. from folder in Directory.GetDirectories(drm, "card*-*").Order(StringComparer.Ordinal)
                   let edid = Path.Combine(folder, "edid")
                   let connector = Path.GetFileName(folder).Split('-', 2)[1]
                   where File.Exists(edid) && IsConnected(folder, edid)
                   select new ConnectedDisplay(edid, connector, () => InputFile.ReadBytes(edid, EdidDumps.MaxInputBytes)),
            ];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(drm, error.Message);
        }
    }

    /// <summary>Enum\DISPLAY keeps every display ever seen; the monitor driver's own list has those present now.</summary>
    /// <param name="value">Gives the value of a key and a name, or null.</param>
    internal static IReadOnlyList<ConnectedDisplay> InRegistry(Func<string, string, object?> value)
    {
        const string Present = $@"{ControlSet}\Services\monitor\Enum";
        return
        [
            .. from index in Enumerable.Range(0, value(Present, "Count") as int? ?? 0)
               let device = value(Present, index.ToString(CultureInfo.InvariantCulture)) as string
               where device is not null
               let key = $@"{ControlSet}\Enum\{device}\Device Parameters"
               select new ConnectedDisplay(key, device.Split('\\', 2)[^1], () => value(key, "EDID") as byte[] ?? []),
        ];
    }

    /// <summary>A driver that cannot sense its connector says "unknown", and may have an EDID all the same.</summary>
    private static bool IsConnected(string folder, string edid)
    {
        var status = Path.Combine(folder, "status");
        return (File.Exists(status) ? File.ReadAllText(status).Trim() : "unknown") switch
        {
            "connected" => true,
            "disconnected" => false,
            _ => File.ReadAllBytes(edid).Length > 0,
        };
    }

    [SupportedOSPlatform("windows")]
    private static object? RegistryValue(string key, string name)
    {
        try
        {
            return Registry.GetValue(key, name, null);
        }
        catch (Exception error) when (error is SecurityException or IOException or UnauthorizedAccessException)
        {
            throw new InputException(key, error.Message);
        }
    }
}
