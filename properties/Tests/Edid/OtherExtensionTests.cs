using PanelCheck.Edid;
using PanelCheck.Oracles;
using PanelCheck.Oracles.Edid;
using static PanelCheck.Tests.Edid.SampleEdid;

namespace PanelCheck.Tests.Edid;

/// <summary>Block maps, VTB-EXT, DI-EXT and LS-EXT.</summary>
public class OtherExtensionTests : IRuleExamples
{
    private static readonly Dictionary<string, (byte[] Edid, FaultKind Fault)> Cases = new()
    {
        ["no map"] = (Edid13(Own, Own), BlockMapRules.Missing),
        ["no second map"] = (Edid13([Map(126), .. Owns(127)]), BlockMapRules.Missing),
        ["late map"] = (WithExtensions(Own, Map(0)), BlockMapRules.Misplaced),
        ["wrong tag"] = (WithExtensions([0xF0, 0x02], Own), BlockMapRules.WrongTag),
        ["unlisted block"] = (WithExtensions(Map(1), Own, Own), BlockMapRules.WrongTag),
        ["surplus entry"] = (WithExtensions(Map(2), Own), BlockMapRules.Surplus),
        ["256 blocks"] = (Edid13([Map(126), .. Owns(126), Map(126), .. Owns(127)]), BlockMapRules.Unmapped),
        ["VTB version"] = (WithExtensions(Timings).Patch(0x81, 2), OtherExtensionRules.TimingsVersion),
        ["VTB counts"] = (WithExtensions([0x10, 1, 0, 41]), OtherExtensionRules.TimingsOverrun),
        ["VTB padding"] = (WithExtensions([.. Timings, 1]), OtherExtensionRules.TimingsPadding),
        ["VTB timing"] = (WithExtensions(Timings).Patch(0x85, 1, 0), DetailedTimingRules.SlowClock),
        ["encoding"] = (WithExtensions(Strings).Patch(0x86, 3), OtherExtensionRules.UnknownEncoding),
        ["half a character"] = (WithExtensions(Strings).Patch(0x86, 2), OtherExtensionRules.PartialCharacter),
        ["LS padding"] = (WithExtensions([.. Strings, 0, 1]), OtherExtensionRules.StringsPadding),
        ["analogue with a version"] = (WithExtensions([0x40, 1, 0, 0x41]), DisplayInformationRules.Analog.Kind),
        ["data format"] = (WithExtensions(Information).Patch(0x88, 0x25), DisplayInformationRules.Digital.Kind),
        ["subpixels"] = (WithExtensions(Information).Patch(0x8E, 5), DisplayInformationRules.Display.Kind),
        ["curve"] = (WithExtensions(Information).Patch(0xD1, 0x41, 1, 1), DisplayInformationRules.Display.Kind),
    };

    public static TheoryData<string> CaseNames => [.. Cases.Keys];

    private static byte[] Own => [(byte)ExtensionTag.Manufacturer, 1];

    // One detailed timing, 1280x768 by CVT and 1280x1024 as a standard timing.
    private static byte[] Timings => [0x10, 1, 1, 1, 1, .. Timing, 0x7F, 0x1C, 0x28, 0x81, 0x80];

    private static byte[] Strings => [0x50, 1, 0, 0x40, 0, 15, 1, 0, 0, 0, 0, 0, 6, 0, (byte)'P', 0, 0xE9, 0, (byte)'1', 0];

    private static byte[] Information => [0x40, 1, 2, 0x41, 0, 0, 0, 0xC0, 0x24, 25, 165, 0, 0xFF, 0xFF, 1, 2, 3];

    public static IEnumerable<Finding> Findings() =>
        Cases.Values.SelectMany(example => EdidOracle.Check(example.Edid).Assessment.Findings);

    [Theory]
    [MemberData(nameof(CaseNames))]
    public void One_planted_fault_gives_exactly_its_finding(string name) =>
        Assert.Same(
            Cases[name].Fault, Assert.Single(EdidOracle.Check(Cases[name].Edid).Faults, fault => fault.Rule is not null).Kind);

    [Fact]
    public void Faultless_blocks_are_checked_and_conform()
    {
        var check = EdidOracle.Check(Edid13([0xF0, 0x10, 0x40, 0x50], Timings, Information, Strings));

        Assert.Empty(check.Faults);
        Assert.All(check.Blocks, block => Assert.True(block.Conformant));
    }

    [Fact]
    public void Two_maps_cover_255_blocks() =>
        Assert.True(EdidOracle.Check(Edid13([Map(126), .. Owns(126), Map(126), .. Owns(126)])).Conformant);

    [Fact]
    public void EDID_14_needs_no_map() => Assert.True(EdidOracle.Check(WithExtensions(Own, Own)).Conformant);

    [Fact]
    public void Timings_and_names_are_listed()
    {
        var inventory = EdidInventory.Of(WithExtensions(Timings, Strings));

        Assert.Equal(
            [(TimingSource.Detailed, 1080, 0x85), (TimingSource.CvtCode, 768, 0x97), (TimingSource.Standard, 1024, 0x9A)],
            inventory.Timings.Skip(1).Select(listed => (listed.Source, listed.Timing.VActive, listed.Offset)));
        Assert.Equal(new("Pé1", NameSource.ProductName, 0x10D, 6), inventory.Names[^1]);
    }

    private static byte[] Map(int entries) => [(byte)ExtensionTag.BlockMap, .. Enumerable.Repeat(Own[0], entries)];

    private static IEnumerable<byte[]> Owns(int count) => Enumerable.Repeat(Own, count);

    private static byte[] Edid13(params byte[][] extensions) => EdidEncoder.Encode(Description with
    {
        Revision = 3,
        Input = 0x80,
        Features = 0x03,
        Descriptors = [Timing, Name, DescriptorEncoder.RangeLimits(new(48, 75, 30, 90, 150), RangeFormula.DefaultGtf)],
        Extensions = extensions,
    });
}
