using PanelCheck.Edid;

namespace PanelCheck.Tests.Reports;

/// <summary>Calls that every report format is tried on.</summary>
public static class Runs
{
    public const string Han = "G156HAN01.0";

    /// <summary>Markup, a link, a placeholder, an escape code, a direction mark and a character that XML forbids.</summary>
    public const string HostileName = "<img src=x onerror=alert(1)>\"'&]]> [a](b) {0} #%?\e[2J\u202E\uFFFF\U0001F600.bin";

    public static string HanWaivers => Repository.Corpus($"waivers/{Han}.toml");

    public static TheoryData<string> Commands => ["lint", "edid", "timing", "sequence", "delays", "measure", "compare", "fuzz"];

    public static string[] Of(string command) => command switch
    {
        "lint" => [command, Han],
        "edid" => [command, Repository.Corpus($"edid/{Han}.edid.hex"), "--panel", Han],
        "timing" => [command, "400 1920 1936 1952 2104 1080 1083 1097 1116", "--panel", Han],
        "sequence" => [command, Repository.Corpus("captures/white-flash.txt"), "--panel", Han],
        "delays" => [command, Repository.Corpus("delays/panel-edp-struct.c"), "--panel", Han],
        "measure" => [command, Repository.Corpus("measurements/dcr-and-optics.csv"), "--panel", "B156XW04-V6"],
        "compare" => [command, "B156XW04-V6", "B156XTK01.0"],
        _ => [command, "--runs", "20"],
    };

    public static CliRun As(string format, params string[] args) => CliRun.Of([.. args, "--format", format]);

    /// <summary>An EDID whose two strings are markup and control codes, under a hostile file name.</summary>
    public static string HostileEdid(ScratchFolder folder)
    {
        var bytes = Repository.DatasheetEdid(Han);
        "</svg><b id=x"u8.CopyTo(bytes.AsSpan(0x5F));
        "\"><script>\0\e&"u8.CopyTo(bytes.AsSpan(0x71));
        bytes[EdidBlock.ChecksumOffset] -= (byte)bytes.Sum(value => value);
        return folder.Write(OperatingSystem.IsWindows() ? "hostile.bin" : HostileName, bytes);
    }
}
