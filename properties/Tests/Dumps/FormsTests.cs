using System.Diagnostics;
using System.Text;
using PanelCheck.Formats.Edids;
using static PanelCheck.Tests.Dumps.Samples;

namespace PanelCheck.Tests.Dumps;

public class FormsTests
{
    public static TheoryData<string> Files => [.. Directory.GetFiles(Repository.Corpus("edid/forms")).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Files))]
    public void Every_form_gives_the_same_bytes_and_nothing_stray(string file)
    {
        var dumps = EdidDumps.Read(Repository.Corpus($"edid/forms/{file}"));

        AssertAre(dumps, Raw);
        Assert.Equal((false, 0), (dumps[0].IsTruncated, dumps[0].StrayBytes));
    }

    [SeededProperty(20)]
    public void Every_family_gives_back_a_random_edid_without_its_padding(int seed, byte shape)
    {
        var extensions = shape % 5;
        var edid = RandomEdid(seed, extensions, overridden: extensions > 1 && seed % 2 == 0);
        byte[][] paddings = [[], Filled(128, 0x00), Filled(256, 0xFF), edid];

        AssertEveryFamily([.. edid, .. paddings[seed & 3]], Width(seed), edid);
    }

    [SeededProperty(20)]
    public void Every_family_gives_back_a_damaged_byte_as_it_is(int seed, ushort where, byte bit)
    {
        var edid = RandomEdid(seed, extensions: 1);
        var at = 20 + (where * 7 % 236);
        edid[at is 126 or 133 ? 127 : at] ^= (byte)(1 << (bit % 8));

        AssertEveryFamily(edid, Width(seed), edid);
    }

    [SeededProperty(10)]
    public void Every_family_gives_back_two_displays_pasted_one_after_the_other(int seed, byte shape)
    {
        var (first, second) = (RandomEdid(seed, shape % 3), RandomEdid(seed + 1, shape % 2));

        Assert.All(Families.All.Values, write =>
            AssertAre(Find($"{write(first, Width(seed))}\nand the other:\n{write(second, Width(seed))}"), first, second));
    }

    [Theory]
    [InlineData("0x{0:X2} ", "")]           // i2ctransfer
    [InlineData("{0:x} ", "")]              // printf("%x")
    [InlineData("{0:x2}:", "")]
    [InlineData("\\x{0:x2}", "char *edid = \"")]
    [InlineData("0{0:X2}h, ", "edid db ")]
    [InlineData("{0},", "{\"edid\": [")]
    [InlineData("{0:X2};", "12:30:05;00;")]
    [InlineData("| {0:X2} ", "")]
    [InlineData("{0:B8} ", "")]
    [InlineData("\e[32m{0:x2}\e[0m ", "")]
    [InlineData("1.5,7,0x50,0x{0:X2},Read,ACK\n", "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n")]
    public void Other_spellings_of_a_byte_are_read(string format, string lead) =>
        AssertAre(Find(lead + string.Concat(Raw.Select(value => string.Format(null, format, value)))), Raw);

    [Fact]
    public void Source_code_may_mix_decimal_with_hex_and_comment_each_field()
    {
        var fields = Raw[8..].Chunk(3).Select(field => $"  // 12 34\n  /* a note\n   * 56 */\n  {string.Join(", ", field)},\n");

        AssertAre(Find($"u8 edid[] = {{\n  0x{Families.Hex(Raw[..8], ", 0x")}, // header\n{string.Concat(fields)}}};"), Raw);
    }

    [Fact]
    public void A_table_may_have_two_addresses_margin_labels_and_page_breaks()
    {
        var table = Families.Rows(Raw, 1, (at, row) =>
            $"{(at % 40 == 3 ? "Page 2 of 30\nByte Field Value\nTiming" : "")} {at} {at:X2} Set to 00h {row[0]:X2} {row[0]:B8}");

        AssertAre(Find(table), Raw);
    }

    [Fact]
    public void Older_edid_decode_labels_each_field()
    {
        (string Label, Range Bytes)[] fields =
            [("header", ..8), ("serial number", 8..18), ("version", 18..20), ("descriptor 1", 20..127)];
        var rows = fields.Select(field => $"{field.Label}:  {Families.Hex(Raw[field.Bytes], " ")}\n");

        AssertAre(Find($"Extracted contents:\n{string.Concat(rows)}checksum: d9\n\nGamma: 2.20\n"), Raw);
    }

    [Fact]
    public void A_column_of_bytes_that_looks_like_offsets_for_one_row_is_still_bytes()
    {
        var edid = Raw;
        edid[16] = 15;

        AssertAre(Find(Families.All["edid-decode"](WithChecksums(edid), 16)), edid);
    }

    [Theory]
    [InlineData("binary")]
    [InlineData("hexdump -C")]
    [InlineData("hexdump")]
    [InlineData("xxd -p")]
    [InlineData("base64")]
    [InlineData("Intel HEX")]
    public void An_edid_inside_a_firmware_image_is_found(string family)
    {
        var edid = RandomEdid(1, extensions: 1);
        byte[] image = [.. Filled(501, 0x5A), .. Raw[..8], .. Filled(500, 0x5A), .. edid, .. Filled(15, 0x9A)];

        var dumps = family == "binary" ? EdidDumps.Find(image) : Find(Families.All[family](image, 16));

        AssertAre(dumps, edid);
        Assert.Equal(15, dumps[0].StrayBytes);
    }

    [Fact]
    public void An_edid_deep_in_a_log_is_found_among_other_drivers_lines()
    {
        const string Noise = "[    2.000001] pci 0000:00:1f.0: reg 0x10: [mem 0xffffff00-0xffffffff] at ffff8880 00 ff off\n";
        var dump = Families.All["dmesg"](Raw, 16).Split('\n').Select((line, index) => $"{line}\n{(index == 4 ? Noise : "")}");

        var dumps = Find(string.Concat([.. Enumerable.Repeat(Noise, 500), .. dump, Noise]));

        AssertAre(dumps, Raw);
        Assert.Equal((502, "eDP-1"), (dumps[0].Line, dumps[0].Connector));
    }

    [FactNeeding("sh", "hexdump", "xxd", "od", "base64", "objcopy")]
    public void What_the_real_tools_write_is_read()
    {
        string[] commands =
        [
            "hexdump $0", "hexdump -C $0", "hexdump -b $0", "hexdump -d $0", "xxd -a $0", "xxd -e $0", "xxd -b $0", "xxd -c1 $0",
            "xxd -g8 $0", "xxd -e -g8 $0", "xxd -i $0", "od $0", "od -w2 $0", "od -Ad -tx1z $0", "od -An -v -tu1 $0",
            "od -td1 $0",
            "base64 -w4 $0", "objcopy -I binary -O srec $0 $0.out; cat $0.out", "objcopy -I binary -O ihex $0 $0.out; cat $0.out",
        ];
        using var folder = new ScratchFolder();
        var edid = RandomEdid(7, extensions: 2);
        var path = folder.Write("edid.bin", [.. edid, .. Filled(640, 0)]);

        Assert.All(commands, command =>
        {
            using var tool = Process.Start(new ProcessStartInfo("sh", ["-c", command, path]) { RedirectStandardOutput = true });
            AssertAre(Find(tool.StandardOutput.ReadToEnd()), edid);
        });
    }

    [FactNeeding(Needs.Shared, "xz")]
    public void Real_edids_come_out_whole_as_binaries_and_from_their_reports() =>
        Assert.All(FieldEdids.All.Index(), field =>
        {
            AssertAre(EdidDumps.Find(field.Item.Bytes), field.Item.Bytes);
            if (field.Index % 40 < SeededPropertyAttribute.Scale)
            {
                AssertAre(EdidDumps.Find(Encoding.Latin1.GetBytes(field.Item.Report)), field.Item.Bytes);
            }
        });

    private static int Width(int seed) => new[] { 8, 16, 24, 32 }[(seed >> 2) & 3];

    private static void AssertEveryFamily(byte[] bytes, int width, byte[] expected)
    {
        AssertAre(EdidDumps.Find(bytes), expected);
        Assert.All(Families.All, family => AssertAre(Find(family.Value(bytes, width)), expected));
    }
}
