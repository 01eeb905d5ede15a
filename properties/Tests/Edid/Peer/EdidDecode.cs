using System.Diagnostics;
using System.Text;

namespace PanelCheck.Tests.Edid;

/// <summary>Runs the edid-decode on PATH.</summary>
internal static class EdidDecode
{
    public const string Program = "edid-decode";

    public static string Run(byte[] edid, params string[] options)
    {
        using var process = Process.Start(new ProcessStartInfo(Program, options)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.Latin1,
        });
        process.StandardInput.BaseStream.Write(edid);
        process.StandardInput.Close();
        return process.StandardOutput.ReadToEnd();
    }
}
