using PanelCheck.Edid;
using PanelCheck.Testing;
using static PanelCheck.Tests.Edid.DecodedFieldTests;

namespace PanelCheck.Tests.Edid;

/// <summary>Decoded CTA-861 values against those of the installed edid-decode.</summary>
public class CtaDecodedFieldTests
{
    private static readonly string[] SampleRates = [" 32", " 44.1", " 48", " 88.2", " 96", " 176.4", " 192"];

    [FactNeeding(EdidDecode.Program)]
    public void Generated_extensions_decode_alike() => Assert.All(EdidProperties.Sample(CtaGen.WellFormed, 40), edid =>
    {
        var report = Spaces().Replace(EdidDecode.Run(edid), " ");
        var extension = report[report.IndexOf("Block 1,", StringComparison.Ordinal)..];
        var figures = EdidInventory.Of(edid).Timings.Where(listed => listed.Offset > EdidBlock.Size)
            .SelectMany(listed => Figures(edid, listed)).ToList();
        foreach (var data in new CtaView(new(edid)).DataBlocks)
        {
            figures.AddRange(FiguresOf(data));
        }

        Assert.Empty(figures.Where(figure => !extension.Contains(figure)).Select(figure => $"{figure} in {extension}"));
    });

    [FactNeeding(EdidDecode.Program)]
    public void The_VIC_table_has_the_same_modes()
    {
        var list = Spaces().Replace(EdidDecode.Run([], "--long-timings", "--list-vics"), " ");

        Assert.Equal(
            list.Split("VIC ")[1..].Select(
                row => string.Join(' ', row.Split(' ').Where((_, word) => word is < 5 or 10 or 12 or 14))),
            Enumerable.Range(0, 256).Where(Vic.IsDefined).Select(code => Vic.Find(code).Value is var t
                && Vic.Ratio(Vic.Shape(code)) is var r
                ? $"{code}: {Rates(t)} {r.Width}:{r.Height} {t.HFrontPorch} {t.HSync} {t.HBackPorch}"
                : null));
    }

    [FactNeeding(EdidDecode.Program)]
    public void Every_video_format_has_the_same_timing()
    {
        var list = Spaces().Replace(EdidDecode.Run([], "--long-timings", "--list-rid-timings", "0"), " ");
        var formats =
            from id in Enumerable.Range(1, 28)
            from rate in VideoFormat.AllRates.ToArray()
            let bytes = new byte[] { (byte)(0xC0 | id), 0xFF, 0x01 }
            select (Id: id, Rate: rate, Code: new VideoFormat(bytes).CodeAt(rate),
                Timing: new VideoFormat(bytes).Timing(rate).Value);

        Assert.All(formats, format =>
        {
            var t = format.Timing;
            Assert.Matches(
                $"RID {format.Id}: {t.HActive}x{t.VActive} {format.Rate}.0+ Hz [0-9:]+ " + (format.Code != 0
                    ? $"maps to VIC {format.Code} "
                    : $"[0-9.]+ kHz {t.PixelClockKhz / 1000m:F6} MHz Hfront {t.HFrontPorch} [^V]+Vfront {t.VFrontPorch} "),
                list);
        });
    }

    private static IEnumerable<string> FiguresOf(CtaDataBlock data) => data.Kind switch
    {
        CtaDataBlockKind.Audio => data.Payload.ToArray().Chunk(ShortAudioDescriptor.Size).Select(Audio),
        CtaDataBlockKind.Hdmi when new HdmiBlock(data.Payload) is var hdmi =>
        [
            $"address: {string.Join('.', $"{hdmi.PhysicalAddress:x4}".ToCharArray())}",
            .. data.Payload.Length > HdmiBlock.ClockIndex
                ? [$"clock: {hdmi.MaxTmdsMhz} MHz"]
                : Array.Empty<string>(),
        ],
        CtaDataBlockKind.HdmiForum or CtaDataBlockKind.SinkCapability when new HdmiForumBlock(data.Payload) is var forum =>
            [$"Rate: {forum.MaxTmdsMhz} MHz", $"VRRmin: {forum.MinRefreshHz} Hz VRRmax: {forum.MaxRefreshHz} Hz"],
        CtaDataBlockKind.HdrStatic when new HdrStaticMetadata(data.Payload) is var hdr =>
            new[] { hdr.MaxLuminance, hdr.MaxAverageLuminance, hdr.MinLuminance }.OfType<double>().Select(
                value => $"({value:F3} cd"),
        CtaDataBlockKind.FreeSync when new FreeSyncBlock(data.Payload) is var sync =>
            [$"Rate: {sync.MinRefreshHz} Hz Maximum Refresh Rate: {sync.MaxRefreshHz} Hz"],
        CtaDataBlockKind.VideoCapability when new VideoCapability(data.Payload) is var capability =>
            [$"YCbCr quantization: {(capability.SelectableYccRange ? "Selectable" : "No Data")}"],
        _ => [],
    };

    private static string Audio(byte[] bytes)
    {
        var audio = new ShortAudioDescriptor(bytes);
        var rates = audio.SampleRates;
        return $"Max channels: {audio.Channels} Supported sample rates (kHz):"
            + string.Concat(SampleRates.Where((_, bit) => ((rates >> bit) & 1) != 0).Reverse())
            + (audio.MaxKilobitsPerSecond is { } rate ? $" Maximum bit rate: {rate} kb/s" : "");
    }
}
