using System.Runtime.InteropServices;

namespace PanelCheck.Perf;

/// <summary>The fastest peer, called through function pointers with no marshalling.</summary>
internal static unsafe class LibDisplayInfo
{
    public const string Variable = "LIBDISPLAY_INFO";

    private static readonly delegate* unmanaged<byte*, nuint, nint> Parse;
    private static readonly delegate* unmanaged<nint, nint> Failures;
    private static readonly delegate* unmanaged<nint, void> Destroy;

    static LibDisplayInfo()
    {
        string[] names = Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } path
            ? [path]
            : ["libdisplay-info.so", .. Enumerable.Range(1, 9).Reverse().Select(version => $"libdisplay-info.so.{version}")];
        foreach (var name in names)
        {
            if (NativeLibrary.TryLoad(name, out var library))
            {
                Parse = (delegate* unmanaged<byte*, nuint, nint>)NativeLibrary.GetExport(library, "di_info_parse_edid");
                Failures = (delegate* unmanaged<nint, nint>)NativeLibrary.GetExport(library, "di_info_get_failure_msg");
                Destroy = (delegate* unmanaged<nint, void>)NativeLibrary.GetExport(library, "di_info_destroy");
                Found = name;
                return;
            }
        }
    }

    /// <summary>The library's file, or null.</summary>
    public static string? Found { get; }

    /// <summary>Parses and checks an EDID, and frees the result.</summary>
    /// <returns>Whether it conforms; null if the library refuses it.</returns>
    public static bool? Check(byte[] edid)
    {
        fixed (byte* bytes = edid)
        {
            var info = Parse(bytes, (nuint)edid.Length);
            if (info == 0)
            {
                return null;
            }

            var conforms = Failures(info) == 0;
            Destroy(info);
            return conforms;
        }
    }
}
