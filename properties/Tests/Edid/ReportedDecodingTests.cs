using PanelCheck.Edid;
using PanelCheck.Oracles.Edid;
using PanelCheck.Oracles.Edid.Reference;
using static PanelCheck.Tests.Edid.SampleEdid;

namespace PanelCheck.Tests.Edid;

/// <summary>Faults that users of other EDID decoders have reported.</summary>
public class ReportedDecodingTests
{
    [Fact]
    public void The_product_code_has_its_low_byte_first() =>
        Assert.Equal(0x30ED, new BaseBlock(Bytes.Patch(0x0A, 0xED, 0x30)).ProductCode);

    [Fact]
    public void One_established_bit_gives_exactly_its_mode()
    {
        var listThree = WithDescriptors(DescriptorEncoder.EstablishedTimings([]));
        var edids = Enumerable.Range(0, 17).Select(bit => (Edid: Bytes, Offset: 0x23 + (bit / 8), Bit: bit % 8))
            .Concat(Enumerable.Range(0, 44).Select(bit => (Edid: listThree, Offset: 0x60 + (bit / 8), Bit: bit % 8)));

        Assert.All(edids, one =>
        {
            var edid = one.Edid.Patch(one.Offset, (byte)(0x80 >> one.Bit));
            var listed = Assert.Single(EdidInventory.Of(edid).Timings, listed => listed.Source == TimingSource.Established);
            Assert.Equal(one.Offset, listed.Offset);
            EdidProperties.IsMode(Assert.Single(ReferenceEdid.Decode(edid).EstablishedModes), listed.Timing);
        });
    }

    [Fact]
    public void A_4K_timing_keeps_its_high_nibbles()
    {
        var timing = new DetailedTiming(Convert.FromHexString("4DD000A0F0703E803020350058C21000001A")).Timing;

        Assert.Equal(new EdidTiming(533_250, 3840, 48, 32, 80, 2160, 3, 5, 54) { HSyncPositive = true }, timing);
        Assert.Equal((160, 62), (timing.HBlanking, timing.VBlanking));
    }

    [Theory]
    [InlineData(2560, 0xFC)]
    [InlineData(1280, 0x10)]
    [InlineData(1024, 0xFD)]
    public void A_timing_whose_third_byte_is_zero_is_still_a_timing(int width, int blankingLikeATag)
    {
        var mode = Mode with { HActive = width, HFrontPorch = 4, HSync = 4, HBackPorch = blankingLikeATag - 8 };
        var edid = WithTiming(mode);

        Assert.Equal([0, (byte)blankingLikeATag], edid[0x38..0x3A]);
        Assert.Equal(mode, Assert.Single(EdidInventory.Of(edid).Timings).Timing);
    }

    [Theory]
    [MemberData(nameof(EdidDetailTests.Panels), MemberType = typeof(EdidDetailTests))]
    public void A_read_that_repeated_a_byte_is_a_checksum_error_with_a_hint(string panel)
    {
        var edid = Repository.DatasheetEdid(panel);

        // One read in 256 has the right sum by chance.
        var reads = Enumerable.Range(8, 0x7E - 8).Select(at => (byte[])[.. edid[..(at + 1)], .. edid[at..^1]]);
        Assert.All(reads.Where(read => EdidBlock.Sum(read) != 0), read => Assert.Equal(
            ["edid-checksum", "edid-shifted-read"], EdidOracle.Check(read).Assessment.Findings.Select(f => f.Rule.Id).Order()));
    }

    [Fact]
    public void A_read_that_lost_a_byte_gets_the_hint_too()
    {
        var check = EdidOracle.Check([.. Bytes[..0x30], .. Bytes[0x31..], 0xFF]);

        Assert.Contains(check.Assessment.Findings, finding => finding.Message.Contains("was lost"));
        Assert.Single(check.Assessment.NotChecked);
    }

    [FactNeeding(Needs.Shared)]
    public void A_wrong_checksum_alone_is_never_taken_for_a_shifted_read() => Assert.Empty(FieldEdids.All
        .Where(edid => EdidOracle.Check([.. edid.Bytes[..0x7F], (byte)(edid.Bytes[0x7F] + 1)]).Faults
            .Any(fault => fault.Rule == ShiftedRead.Rule))
        .Select(edid => edid.Name));

    [Theory]
    [InlineData(344, 193, 15.5)]
    [InlineData(0, 0, 15.3)]
    [InlineData(16, 9, 15.3)]
    public void The_diagonal_comes_from_the_millimetres_where_they_are_a_size(int widthMm, int heightMm, double inches) =>
        Assert.Equal(inches, new EdidView(WithTiming(Mode, widthMm, heightMm)).ImageSize.Value.DiagonalInches, precision: 1);
}
