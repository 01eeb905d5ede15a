using PanelCheck.Edid;
using PanelCheck.Fuzzing;
using PanelCheck.Oracles.Edid;
using PanelCheck.Testing;
using static PanelCheck.Tests.Edid.EdidProperties;
using Cta = PanelCheck.Edid.CtaDataBlockKind;
using Kind = PanelCheck.Edid.DescriptorKind;
using Tag = PanelCheck.Edid.DisplayIdTag;

namespace PanelCheck.Tests.Edid;

/// <summary>The fuzzer and the FsCheck generators each reach every structure and edge value.</summary>
public class GeneratorReachTests
{
    private const string Fuzzer = "fuzzer", Properties = "FsCheck";

    private static readonly Lazy<Census> Generated = new(() =>
    {
        var random = Rng.For(SeededPropertyAttribute.Seed, 0);
        return new(Rng.Repeat(6000, () => EdidGenerator.Next(random)));
    });

    private static readonly Lazy<byte[][]> Cases = new(() =>
    {
        var source = new CaseSource(SeededPropertyAttribute.Seed);
        return [.. Enumerable.Range(0, 8000).Select(index => source[index].Bytes)];
    });

    private static readonly Lazy<Census> CaseCensus = new(() => new(Cases.Value));
    private static readonly Lazy<Census> WellFormed = new(() => new(Sample(EdidGen.WellFormed, 3000)));

    public static TheoryData<string> Users => [Fuzzer, Properties];

    [Theory]
    [MemberData(nameof(Users))]
    public void Base_fields_reach_their_edges(string user)
    {
        var census = user == Fuzzer ? Generated.Value : WellFormed.Value;

        census.Has("revision", 1, 2, 3, 4);
        census.Has("product code", 0, 0xFFFF);
        census.Has("serial number", "none", "stated");
        census.Has("week", 0, 53, 54, 255);
        census.Has("year", 1990, 2025);
        census.Has("input", 0x80, 0x81, 0x90, 0xE5);
        census.Has("gamma code", 0, 254, 255);
        census.Has("red x", 0, 512, 1023);
        census.Has("screen", "size", "landscape", "portrait", "unstated");
        census.Has("width in cm", 10, 254);
        census.Has("established timings", 0, 1, 8, EstablishedTimings.BaseCount);
        census.Has("standard timings", Through(0, 8));
        census.Has("standard width", 640, 800, 2288);
        census.Has("standard rate", 60, 123);
    }

    [Theory]
    [MemberData(nameof(Users))]
    public void Every_sound_kind_of_descriptor_is_written(string user)
    {
        var census = user == Fuzzer ? Generated.Value : WellFormed.Value;

        census.Has("descriptor", Enum.GetValues<Kind>().Except([Kind.Empty, Kind.Epi, Kind.Reserved]));
        census.Has("manufacturer's tag", [.. Through(1, 0x0D), 0x0F]);
        census.Has("name length", 1, 12, 13);
        census.Has("white points", 1, 2);
        census.Has("range formula", RangeFormula.DefaultGtf, RangeFormula.LimitsOnly, RangeFormula.Cvt);
        census.Has("highest refresh", 1, 255, 510);
    }

    [Theory]
    [MemberData(nameof(Users))]
    public void Detailed_timings_reach_their_edges(string user)
    {
        var census = user == Fuzzer ? Generated.Value : WellFormed.Value;

        census.Has("clock", 10_000, 25_170, 148_500, 327_680, 533_250, 655_350);
        census.Has("width", 1, 256, 2560, 4095);
        census.Has("height", 1, 4095, 8190);
        census.Has("horizontal front porch", 1, 256, 1023);
        census.Has("horizontal back porch", 1, 1023, 1024);
        census.Has("horizontal blanking", 4095);
        census.Has("vertical sync", 1, 16, 63);
        census.Has("vertical blanking", 4095);
        census.Has("horizontal border", 0, 1, 255);
        census.Has("vertical border", 0, 1, 255);
        census.Has("image width", 0, 100, 2540);
        census.Has("interlaced", false, true);
        census.Has("sync", Enum.GetValues<SyncType>());
        census.Has("polarities", (false, false), (false, true), (true, false), (true, true));
        census.Has(
            "stereo", StereoMode.None, StereoMode.FieldSequentialRight, StereoMode.FieldSequentialLeft,
            StereoMode.FourWayInterleaved);
    }

    [Theory]
    [MemberData(nameof(Users))]
    public void Conformant_CTA_blocks_hold_each_kind_of_data(string user)
    {
        var census = user == Fuzzer ? Generated.Value : new(Sample(CtaGen.WellFormed, 3000));

        census.Has("CTA flags", 0x80, 0x81, 0xB0, 0xB1, 0xC0, 0xC1, 0xF0, 0xF1);
        census.Has("CTA descriptors", Through(0, 6));
        census.Has(
            "CTA data", Cta.Audio, Cta.Video, Cta.SpeakerAllocation, Cta.VideoCapability, Cta.Colorimetry,
            Cta.HdrStatic, Cta.HdrDynamic, Cta.FormatPreference, Cta.YCbCr420Video, Cta.YCbCr420Map,
            Cta.Hdmi, Cta.HdmiForum, Cta.SinkCapability, Cta.FreeSync, Cta.Hdr10Plus, Cta.OtherVendor);
        census.Has("video code", [.. Through(1, 127), .. Through(193, 219)]);
        census.Has("audio format", Through(1, 14));
        census.Has("Audio length", 3, 30);
        census.Has("Hdmi length", 2, 7);
        census.Has("HdrStatic length", Through(2, 5));
        census.Has("OtherVendor length", 0, 28);
    }

    [Theory]
    [MemberData(nameof(Users))]
    public void Conformant_DisplayID_sections_hold_each_kind_of_data(string user)
    {
        var census = user == Fuzzer ? Generated.Value : new(Sample(DisplayIdGen.WellFormed, 1000));
        Tag[] onlyWild =
        [
            Tag.SerialNumber, Tag.TransferCurves, Tag.StereoV1, Tag.StereoV2, Tag.Headset,
            Tag.HeadsetLayer, Tag.VendorV1, Tag.Cta,
        ];

        census.Has("DisplayID version", 0x12, 0x13, 0x20, 0x21);
        census.Has("product type", 2, 3, 4);
        census.Has("DisplayID data", Enum.GetValues<Tag>().Except(onlyWild));
        census.Has("TimingTypeI length", 20, 40);
        census.Has("TimingTypeVII length", 20, 40);
        census.Has("TimingTypeX length", 6, 8);
        census.Has(
            "extensions", "DisplayId", "DisplayId DisplayId DisplayId", "BlockMap DisplayId DisplayId");
    }

    [Fact]
    public void The_fuzzer_combines_extensions() => Generated.Value.Has(
        "extensions", "", "Cta861", "Cta861 Cta861 Cta861", "BlockMap Cta861 Cta861", "Cta861 DisplayId",
        "Cta861 Cta861 DisplayId", "BlockMap Cta861 DisplayId");

    [Theory]
    [MemberData(nameof(Users))]
    public void Wild_descriptors_come_under_every_kind_of_tag(string user)
    {
        var census = user == Fuzzer ? CaseCensus.Value : new(Sample(EdidGen.AnyBytes, 1500));

        census.Has("descriptor", Enum.GetValues<Kind>());
    }

    [Theory]
    [MemberData(nameof(Users))]
    public void Wild_CTA_blocks_hold_every_kind_of_data(string user)
    {
        var census = user == Fuzzer ? CaseCensus.Value : new(Sample(CtaGen.AnyBytes, 2000));

        census.Has("CTA revision", Through(0, 4));
        census.Has("CTA data", Enum.GetValues<Cta>());
        census.Has("CTA data length", Through(0, 31));
        census.Has("CTA descriptor", Kind.DetailedTiming, Kind.ProductName, Kind.RangeLimits, Kind.Reserved);
    }

    [Theory]
    [MemberData(nameof(Users))]
    public void Wild_extensions_hold_every_tag(string user)
    {
        var census = user == Fuzzer ? CaseCensus.Value : new(Sample(DisplayIdGen.AnyBytes, 1500));

        census.Has("extension", Enum.GetValues<ExtensionTag>());
        census.Has("product type", Through(0, 9));
        census.Has("DisplayID data", Enum.GetValues<Tag>());
        census.Has("DisplayID data length", 0, 1, 32, 40, 79);
    }

    [Fact]
    public void The_fuzzer_makes_the_slips_that_conformant_EDIDs_avoid() => Assert.Superset(
        new HashSet<FaultKind>
        {
            SizeRules.ImageMissing, SizeRules.DisplaySizeMissing, DisplayIdWholeRules.SizeDiffers,
            NativeRules.OnlyInterlaced, ProductRules.NoInformation,
        },
        Cases.Value.SelectMany(edid => EdidOracle.Check(edid).Faults)
            .Select(fault => fault.Kind).ToHashSet());

    private static IEnumerable<int> Through(int first, int last) =>
        Enumerable.Range(first, last - first + 1);
}
