using System.Text;
using System.Text.Json;
using PanelCheck.Cli.Edid;
using PanelCheck.Cli.Output;
using PanelCheck.Edid;
using PanelCheck.Oracles.Edid;
using static PanelCheck.Edid.DescriptorEncoder;

namespace PanelCheck.Tests.Edid;

public class EdidDetailTests
{
    public static TheoryData<string> Panels => ["B156XTK01.0", "B156XW04-V6", "B156XW04-V8", "G156HAN01.0", "G156XTN02.0"];

    /// <summary>The decode and the findings, as people see them.</summary>
    internal static string Report(byte[] edid)
    {
        var check = EdidOracle.Check(edid);
        using var stream = new MemoryStream();
        var text = new TextOutput(stream, colour: false);
        new TextFormat(text).Write(new("edid", null, check.Assessment, new EdidDetail(edid, check)), check.Assessment.HasErrors);
        text.Flush();
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    [Theory]
    [MemberData(nameof(Panels))]
    public Task Decode(string panel)
    {
        var edid = Repository.DatasheetEdid(panel);

        Assert.False(EdidOracle.Check(edid).Assessment.HasErrors);
        return Verifier.Verify(Report(edid)).UseDirectory("Snapshots").UseFileName(panel);
    }

    [Fact]
    public Task The_rarer_descriptors_and_an_unknown_block_are_shown()
    {
        var monitor = SampleEdid.Description with
        {
            Input = 0x6E,
            Features = 0xEB,
            EstablishedTimings = [0, 2, 11],
            StandardTimings = [new(1280, 1024, 75), new(1152, 720, 60)],
            Descriptors =
            [
                SampleEdid.Timing,
                RangeLimits(new(50, 300, 30, 160, 300), RangeFormula.Cvt, [0x11, 0x08, 0xF0, 0xC0, 0x38, 0xA0, 60]),
                CvtCodes(new CvtCode(0x57, 0x28, 0x29)),
                WhitePoints(new(1, ColorPoint.Nearest(0.283, 0.297), Gamma.Srgb)),
            ],
            Extensions = [[0xFF, 1, 2, 3]],
        };
        return Verifier.Verify(Report(EdidEncoder.Encode(monitor))).UseDirectory("Snapshots").UseFileName("monitor");
    }

    [Fact]
    public void Json_has_the_promised_names()
    {
        var bytes = Repository.DatasheetEdid("G156HAN01.0");

        var edid = Json([.. bytes, .. new byte[128]]);

        Assert.Equal(Convert.ToHexStringLower(bytes), edid.GetProperty("hex").GetString());
        Assert.Equal(("AUO", 0x30ED), (edid.GetProperty("manufacturer").GetString(), edid.GetProperty("productCode").GetInt32()));
        Assert.Equal("""{"x":0.3135,"y":0.3291}""", edid.GetProperty("chromaticity").GetProperty("white").GetRawText());
        Assert.Equal("15.5", edid.GetProperty("diagonalInches").GetRawText());
        Assert.StartsWith(
            """{"pixelClockKhz":94000,"hActive":1920,"hFrontPorch":16,"hSync":16,"hBackPorch":152,"vActive":1080,""",
            edid.GetProperty("detailedTimings")[1].GetRawText());
        Assert.False(edid.GetProperty("conformant").GetBoolean());
        Assert.Equal("""[{"type":"base","conformant":false}]""", edid.GetProperty("blocks").GetRawText());
    }

    [Fact]
    public void Less_than_a_block_is_shown_as_bytes_and_no_field_is_made_up()
    {
        var bytes = SampleEdid.Bytes[..20];

        Assert.False(Json(bytes).TryGetProperty("manufacturer", out _));
        Assert.Contains("00 FF FF FF FF FF FF 00 04 43 34 12", Report(bytes));
    }

    [Fact]
    public void A_name_cannot_drive_the_terminal() =>
        Assert.Contains(@"'\x1B[2Jle'", Report(SampleEdid.Bytes.Patch(0x4D, [.. "\e[2J"u8])));

    private static JsonElement Json(byte[] bytes)
    {
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream))
        {
            json.WriteStartObject();
            new EdidDetail(bytes, EdidOracle.Check(bytes)).WriteJson(json);
            json.WriteEndObject();
        }

        return JsonDocument.Parse(stream.ToArray()).RootElement.GetProperty("edid");
    }
}
