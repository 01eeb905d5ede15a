using PanelCheck.Edid;
using static PanelCheck.Cli.Edid.CtaFields;
using static PanelCheck.Cli.Edid.EdidFields;

namespace PanelCheck.Cli.Edid;

/// <summary>Describes the data blocks of HDMI and of the HDMI Forum.</summary>
internal static class HdmiFields
{
    private static readonly string[] Structures =
    [
        "frame packing", "alternate fields", "alternate lines", "full side by side", "with depth", "with depth and graphics",
        "top and bottom", "reserved (7)", "half side by side", "reserved (9)", "reserved (10)", "reserved (11)",
        "reserved (12)", "reserved (13)", "reserved (14)", "quincunx",
    ];

    public static void Describe(CtaView cta, ReadOnlySpan<byte> payload, EdidFields fields)
    {
        var hdmi = new HdmiBlock(payload);
        fields.Add(payload, 0, 2, "address", string.Join('.', $"{hdmi.PhysicalAddress:X4}".ToCharArray()))
            .Add(2, 1, "features", AnyFlags(
                (int)hdmi.Features, "dual-link DVI", "", "", "deep YCbCr 4:4:4", "30 bits", "36 bits", "48 bits", "audio info"))
            .Add(HdmiBlock.ClockIndex, 1, "TMDS", Rate(hdmi.MaxTmdsMhz))
            .Add(4, 1, "content", AnyFlags(hdmi.ContentTypes, "graphics", "photo", "cinema", "game"))
            .Add(HdmiBlock.LatencyIndex, 2, "latency", Latency(hdmi.Latency))
            .Add(HdmiBlock.LatencyIndex + 2, 2, "interlaced latency", Latency(hdmi.InterlacedLatency))
            .Add(hdmi.VideoIndex, 1, "screen size",
                Choice((int)hdmi.ScreenSize, "", "is only a ratio", "in cm", "in units of 5 cm"))
            .Add(hdmi.CodesIndex, hdmi.Codes.Length, "HDMI VIC", string.Join(
                " + ", hdmi.Codes.ToArray().Select(code => $"{code} {CtaVideoFields.Mode(Vic.OfHdmiCode(code))}")));
        DescribeStereo(cta, hdmi, fields);
    }

    public static void DescribeForum(ReadOnlySpan<byte> payload, EdidFields fields)
    {
        var forum = new HdmiForumBlock(payload);
        var features = (int)forum.Features;
        fields.Add(0, 1, "version", $"{forum.Version}")
            .Add(1, 1, "TMDS", Rate(forum.MaxTmdsMhz))
            .Add(3, 1, "fixed rate link", Link(forum.LinkRate))
            .Add(2, 1, "link", AnyFlags(
                features & 0xFF, "3D OSD disparity", "3D dual view", "3D independent view", "scrambling at low rates",
                "content depth", "cable status", "read request", "SCDC"))
            .Add(3, 1, "4:2:0", AnyFlags((features >> 8) & 7, "30 bits", "36 bits", "48 bits"))
            .Add(3, 1, "flag", AnyFlags((features >> 11) & 1, "UHD_VIC"))
            .Add(4, 1, "gaming", AnyFlags(
                (features >> 12) & 0xFF, "early FAPA", "ALLM", "FVA", "negative Mvrr", "CinemaVRR", "Mdelta", "QMS", "long FAPA"))
            .Add(payload, 5, 2, "VRR", forum.MaxRefreshHz > 0 ? $"{forum.MinRefreshHz}-{forum.MaxRefreshHz} Hz"
                : forum.MinRefreshHz > 0 ? $"from {forum.MinRefreshHz} Hz" : null)
            .Add(7, 1, "QMS reaches", AnyFlags((features >> 24) & 3, "the lowest rate", "the highest rate"))
            .Add(7, 1, "DSC",
                AnyFlags((features >> 20) & 0xCF, "10 bits", "12 bits", "16 bits", "any rate", "", "", "4:2:0", "1.2a"))
            .Add(8, 1, "DSC link", Link(forum.DscLinkRate))
            .Add(8, 1, "DSC slices",
                Choice(forum.DscSliceCode, "", "1", "2", "4", "8", "8 at 400 MHz", "12 at 400 MHz", "12 at 600 MHz"))
            .Add(9, 1, "DSC chunks", forum.DscChunkBytes == 0 ? null : $"{forum.DscChunkBytes} bytes");
    }

    public static void DescribeToneMapping(ReadOnlySpan<byte> payload, EdidFields fields)
    {
        var mapping = new ToneMapping(payload);
        fields.Add(0, 1, "version", $"{mapping.Version}")
            .Add(0, 1, "general model", Choice(mapping.GeneralModel, "none", "SDR", "HDR"))
            .Add(1, 1, "device model", mapping.GamingModel is { } model
                ? Choice(model, "its own", "600 cd/m2", "1000 cd/m2", "4000 cd/m2", "10000 cd/m2")
                : null)
            .Add(payload, 2, payload.Length, "data", payload.Length > 2 ? Hex(payload[2..]) : null);
    }

    private static void DescribeStereo(CtaView cta, HdmiBlock hdmi, EdidFields fields)
    {
        fields.Add(hdmi.VideoIndex, 1, "3D", hdmi.Supports3D ? "yes" : null)
            .Add(hdmi.StereoIndex, 2, "3D structures", AnyFlags(hdmi.StereoStructures ?? 0, Structures))
            .Add(hdmi.StereoIndex + 2, 2, "for", hdmi.StereoMask is { } mask
                ? CtaVideoFields.Marked(cta, [(byte)mask, (byte)(mask >> 8)])
                : null);

        var codes = cta.VideoCodes(stackalloc byte[16]);
        var number = 0;
        foreach (var entry in hdmi.StereoEntries)
        {
            fields.Add(entry.Index, entry.Detail is null ? 1 : 2, $"3D #{++number}",
                $"{CtaVideoFields.CodeAt(codes, entry.Position)} {Choice(entry.Structure, Structures[..9])}");
        }
    }

    private static string? Rate(int megahertz) => megahertz == 0 ? null : $"up to {megahertz} MHz";

    private static string Link(int code) =>
        Choice(code, "", "9 Gbit/s", "18 Gbit/s", "24 Gbit/s", "32 Gbit/s", "40 Gbit/s", "48 Gbit/s");

    private static string? Latency(HdmiLatency? latency) =>
        latency is { } both
            ? $"video {Delay(both.VideoCode, both.VideoMs)} and audio {Delay(both.AudioCode, both.AudioMs)}"
            : null;

    private static string Delay(int code, int? milliseconds) =>
        code switch { 0 => "unknown", 255 => "absent", _ => milliseconds is null ? $"reserved ({code})" : $"{milliseconds} ms" };
}
