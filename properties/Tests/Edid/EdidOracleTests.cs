using PanelCheck.Edid;
using PanelCheck.Oracles;
using PanelCheck.Oracles.Edid;
using static PanelCheck.Tests.Edid.SampleEdid;

namespace PanelCheck.Tests.Edid;

public class EdidOracleTests
{
    [Fact]
    public void A_block_without_rules_is_named_as_not_checked_and_does_not_pass()
    {
        var check = EdidOracle.Check(WithExtensions([0xFF, 1]));

        Assert.Equal([new("base", true), new BlockVerdict("manufacturer-specific", null)], check.Blocks);
        Assert.Contains("block 1", Assert.Single(check.Assessment.NotChecked).What);
    }

    [Fact]
    public void A_wrong_checksum_counts_against_its_own_block_only()
    {
        var edid = WithExtensions([0xFF, 1]);
        edid[0xFF]++;

        Assert.Equal([true, false], EdidOracle.Check(edid).Blocks.Select(block => block.Conformant));
    }

    [Fact]
    public void A_fault_that_spans_blocks_counts_against_the_whole_only()
    {
        var check = EdidOracle.Check(Bytes.Patch(0x7E, 1));

        Assert.Equal((false, true), (check.Conformant, Assert.Single(check.Blocks).Conformant));
    }

    [Fact]
    public void A_trailing_space_breaks_conformance_but_is_no_error()
    {
        var check = EdidOracle.Check(WithDescriptors(DescriptorEncoder.Text("B156 ")));

        Assert.Equal((false, Severity.Warning), (check.Conformant, Assert.Single(check.Assessment.Findings).Severity));
    }

    [Fact]
    public void A_buffer_that_is_too_small_gets_the_first_faults_and_the_count_of_all()
    {
        var edid = WithExtensions([.. Enumerable.Repeat<byte[]>([0x33, 1], 255)]);
        var faults = new EdidFault[1];

        Assert.Equal(2 * 255, EdidOracle.Scan(edid, faults));
        Assert.Equal(("edid-extension-type", "EDID byte 0x80"), (faults[0].Rule.Id, faults[0].Where));
        Assert.Equal(255, EdidOracle.Check(edid).Assessment.Findings.Count);
    }

    [Fact]
    public void A_mode_outside_the_range_limits_is_named()
    {
        var finding = Assert.Single(EdidOracle.Check(BaseRuleTests.Cases["line rate too high"].Edid).Assessment.Findings);

        Assert.Equal(
            ("The line rate of 1920x1080 at 60.05 Hz is above the range limits.", "at most 66 kHz", "67.02 kHz"),
            (finding.Message, finding.Expected, finding.Actual));
    }

    [Fact]
    public void The_HDMI_Forum_count_replaces_that_of_the_base_block()
    {
        var edid = WithExtensions([0x02, 3, 7, 0, 0xE2, 0x78, 2], [0xFF, 1]).Patch(0x7E, 1);

        Assert.Equal(3, new EdidView(edid).BlockCount);
        EdidProperties.CoreEqualsReference(edid);
    }

    [Fact]
    public void An_HDMI_block_can_count_the_screen_in_units_of_five_centimetres()
    {
        var edid = WithExtensions([0x02, 3, 15, 0, 0x6A, 0x03, 0x0C, 0x00, 0x10, 0, 0, 0, 0x20, 0x18, 0]);

        Assert.Equal(new ImageSize(1700, 950), new EdidView(edid).ScreenSize);
        Assert.Contains(EdidOracle.Check(edid).Faults, fault => fault.Kind == SizeRules.ImageTooSmall);
    }

    [Fact]
    public void Padding_is_dropped_but_other_trailing_bytes_are_kept()
    {
        Assert.Equal(Bytes, new EdidView([.. Bytes, .. Bytes, .. new byte[256]]).WithoutPadding.ToArray());
        Assert.Equal(130, new EdidView([.. Bytes, 0, 1]).WithoutPadding.Length);
    }

    [Theory]
    [InlineData("B156XTK01.0", "B156XTK", NameSource.ShortModel, 0x65, 7)]
    [InlineData("G156HAN01.0", "B156HAN03.0", NameSource.Text, 0x71, 13)]
    public void Names_are_listed_with_their_fields(string panel, string text, NameSource source, int offset, int length) =>
        Assert.Equal(new ListedName(text, source, offset, length), EdidInventory.Of(Repository.DatasheetEdid(panel)).Names[^1]);
}
