using PanelCheck.Formats.Edids;
using PanelCheck.Panels.Input;
using static PanelCheck.Tests.Dumps.Samples;

namespace PanelCheck.Tests.Dumps;

public class DisplaysTests
{
    private static readonly byte[] Monitor = RandomEdid(5, extensions: 1);

    [Theory]
    [InlineData("{0} connected primary 1920x1080+0+0\n\tClones: VGA-1\n", "xrandr", "eDP", "DisplayPort-0")]
    [InlineData("95\t94\tconnected\t{0}   \t340x190\n a\n b\n c\n d\n", "modetest", "eDP-1", "HDMI-A-1")]
    [InlineData("[ 6.6] (II) modeset(0): EDID for output {0}\n a\n b\n c\n d\n", "Xorg", "LVDS1", "DP-1-2")]
    [InlineData("(--) NVIDIA(0): --- EDID for AU Optronics ({0}) ---\n a\n b\n c\n d\n", "NVIDIA", "DFP-0", "CRT-1")]
    [InlineData("$ xxd /sys/class/drm/card1-{0}/edid\n", "xxd", "eDP-1", "DVI-D-1")]
    [InlineData("[HKLM\\Enum\\DISPLAY\\{0}\\Device Parameters]\n", "reg export", "AUO30ED\\4&1&UID0", "DELA0B1\\5&2&UID9")]
    [InlineData("{0}: ", "one line", "DP-1", "DP-2")]
    public void Each_display_in_a_paste_gets_its_own_connector(string heading, string family, string first, string second)
    {
        var write = Families.All[family];

        var dumps = Find(heading.Replace("{0}", first) + write(Raw, 16) + heading.Replace("{0}", second) + write(Monitor, 16));

        AssertAre(dumps, Raw, Monitor);
        Assert.Equal([first, second], dumps.Select(dump => dump.Connector));
    }

    [Fact]
    public void A_paste_from_a_web_page_may_have_no_break_spaces()
    {
        var dumps = Find($"eDP connected primary\n{Families.All["xxd"](Raw, 16)}".Replace(' ', '\u00A0'));

        AssertAre(dumps, Raw);
        Assert.Equal("eDP", dumps[0].Connector);
    }

    [Fact]
    public void A_display_is_not_named_after_the_one_before_it()
    {
        var write = Families.All["Xorg"];

        var dumps = Find($"EDID for output eDP-1\n{write(Raw, 16)}{write(Monitor, 16)}");

        Assert.Equal(["eDP-1", null], dumps.Select(dump => dump.Connector));
    }

    [Fact]
    public void Twins_on_two_connectors_are_two_displays_and_a_second_probe_is_none()
    {
        var dump = Families.All["Xorg"](Raw, 16);

        var dumps = Find($"EDID for output DP-1\n{dump}EDID for output DP-2\n{dump}EDID for output DP-1\n{dump}");

        Assert.Equal(["DP-1", "DP-2"], dumps.Select(found => found.Connector));
    }

    [Fact]
    public void Joined_binaries_and_two_on_one_line_are_told_apart()
    {
        AssertAre(EdidDumps.Find((byte[])[.. Raw, .. Filled(128, 0xFF), .. Monitor]), Raw, Monitor);
        AssertAre(Find($"[{{\"edid\":\"{Families.Hex(Raw)}\"}},{{\"edid\":\"{Families.Hex(Monitor)}\"}}]"), Raw, Monitor);
    }

    [Fact]
    public void Sysfs_gives_the_connected_displays_and_names_one_without_an_edid()
    {
        using var root = new ScratchFolder();
        (string Folder, string Status, byte[] Edid)[] connectors =
        [
            ("card1-eDP-1", "connected", Raw), ("card0-HDMI-A-1", "disconnected", Monitor), ("card0-VGA-1", "unknown", Monitor),
            ("card0-Writeback-1", "unknown", []), ("card2-DSI-1", "connected", []),
        ];
        foreach (var (folder, status, edid) in connectors)
        {
            root.Write($"class/drm/{folder}/status", status + "\n");
            root.Write($"class/drm/{folder}/edid", edid);
        }

        var displays = ConnectedDisplays.InSysfs(root.Root);

        Assert.Equal(["VGA-1", "eDP-1", "DSI-1"], displays.Select(display => display.Connector));
        AssertAre(displays.Take(2).SelectMany(display => display.Read()), Monitor, Raw);
        Assert.Contains("DSI-1 is connected, but", Assert.Throws<InputException>(displays[2].Read).Cause);
        Assert.Empty(ConnectedDisplays.InSysfs(Path.Combine(root.Root, "none")));
    }

    [Fact]
    public void The_registry_gives_the_displays_that_are_present_and_not_all_ever_seen()
    {
        const string Set = @"HKEY_LOCAL_MACHINE\SYSTEM\CurrentControlSet";
        var registry = new Dictionary<(string, string), object>
        {
            [($@"{Set}\Services\monitor\Enum", "Count")] = 1,
            [($@"{Set}\Services\monitor\Enum", "0")] = @"DISPLAY\AUO30ED\4&1&UID0",
            [($@"{Set}\Enum\DISPLAY\AUO30ED\4&1&UID0\Device Parameters", "EDID")] = Raw,
            [($@"{Set}\Enum\DISPLAY\DELA0B1\5&2&UID9\Device Parameters", "EDID")] = Monitor,
        };

        var dumps = Assert.Single(ConnectedDisplays.InRegistry((key, name) => registry.GetValueOrDefault((key, name)))).Read();

        AssertAre(dumps, Raw);
        Assert.Equal(@"AUO30ED\4&1&UID0", dumps[0].Connector);
    }
}
