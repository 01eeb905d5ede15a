using System.Text;
using PanelCheck.Formats.Edids;
using PanelCheck.Panels.Input;
using static PanelCheck.Tests.Dumps.Samples;

namespace PanelCheck.Tests.Dumps;

public class DamageTests
{
    private static readonly string[] Usual = ["hexdump -C", "hexdump", "xxd", "xxd -p", "dmesg", "i2cdump", "C array", "base64"];

    [Fact]
    public void Any_one_damaged_byte_of_the_header_is_kept() => Assert.All(Enumerable.Range(0, 8), at =>
    {
        var edid = Raw;
        edid[at] ^= 0xFF;
        AssertFoundAsItIs(edid);
    });

    [Fact]
    public void A_wiped_header_is_known_by_the_rest_of_its_block()
    {
        byte[] edid = [.. Filled(8, 0), .. Raw[8..]];

        AssertAre(EdidDumps.Find(edid), edid);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(7)]
    [InlineData(12)]
    [InlineData(60)]
    public void A_read_that_repeated_a_byte_is_not_shifted_back(int repeated) =>
        AssertFoundAsItIs([.. Raw[..(repeated + 1)], .. Raw[repeated..127]]);

    [Fact]
    public void A_read_that_lost_its_first_bytes_is_found() => AssertFoundAsItIs([.. Raw[2..], 0xFF, 0xFF]);

    [Theory]
    [InlineData(48)]
    [InlineData(128)]
    [InlineData(200)]
    public void A_truncated_dump_is_marked_and_gains_no_bytes_from_the_text_after_it(int length)
    {
        var cut = RandomEdid(3, extensions: 1)[..length];

        Assert.All(Families.All.Values, write =>
        {
            var dumps = Find(write(cut, 16) + "\nde facto, 12 be\n");
            AssertAre(dumps, cut);
            Assert.True(dumps[0].IsTruncated);
        });
    }

    [Fact]
    public void The_override_declares_blocks_that_the_count_does_not()
    {
        var dump = Assert.Single(EdidDumps.Find(RandomEdid(3, extensions: 3, overridden: true).AsMemory(0, 256)));

        Assert.Equal((true, 512), (dump.IsTruncated, dump.DeclaredLength));
    }

    [Fact]
    public void A_row_that_the_offsets_show_to_be_missing_ends_the_dump() =>
        AssertAre(Find(string.Join('\n', Families.All["xxd"](Raw, 16).Split('\n').Where((_, row) => row != 5))), Raw[..80]);

    [Fact]
    public void An_unreadable_cell_ends_a_table_and_its_address_is_not_taken_for_it() =>
        AssertAre(Find(Families.All["datasheet table"](Raw, 1).Replace("\t3E\t", "\t\uFF13\uFF25\t")), Raw[..0x40]);

    [Fact]
    public void A_star_without_offsets_is_not_filled_in() =>
        AssertAre(Find($"{Families.All["one line"](Raw[..48], 16)}*\n{Families.All["one line"](Raw[64..], 16)}"), Raw[..48]);

    [Theory]
    [InlineData(64)]
    [InlineData(128)]
    public void A_truncated_edid_does_not_swallow_the_next(int length)
    {
        var cut = RandomEdid(3, extensions: 1)[..length];

        AssertAre(EdidDumps.Find((byte[])[.. cut, .. Raw]), cut, Raw);
        AssertAre(Find(Families.All["xrandr"](cut, 16) + Families.All["xrandr"](Raw, 16)), cut, Raw);
    }

    [Fact]
    public void A_declared_block_is_kept_even_if_blank_or_mirrored()
    {
        var first = RandomEdid(3, extensions: 1)[..128];

        AssertFoundAsItIs([.. first, .. Filled(128, 0)]);
        AssertFoundAsItIs([.. first, .. first]);
    }

    [Fact]
    public void A_real_extension_that_the_count_forgets_is_kept() =>
        AssertFoundAsItIs([.. Raw, .. RandomEdid(3, extensions: 1)[128..]]);

    [Theory]
    [InlineData("", "empty")]
    [InlineData("Every EDID starts with 00 FF FF FF FF FF FF 00, a face of coffee.\n", "no EDID found")]
    [InlineData("\0\0\0\0", "every byte is 00")]
    [InlineData("\u001f\u008b\b", "compressed")]
    [InlineData("\0ÿÿÿÿÿÿ\0\u0006", "truncated: the EDID ends after 9 bytes")]
    public void What_holds_no_edid_is_refused_with_the_cause(string content, string cause) =>
        Assert.Contains(cause, Refusal(Encoding.Latin1.GetBytes(content)));

    [Fact]
    public void An_extension_alone_is_refused_as_one() =>
        Assert.Contains("base block is missing", Refusal(RandomEdid(3, extensions: 1)[128..]));

    [Fact]
    public void A_gigabyte_is_refused_unread()
    {
        using var folder = new ScratchFolder();
        using var file = File.Open(folder.Write("disk.img", Raw), FileMode.Open);
        file.SetLength(1 << 30);

        Assert.Contains("larger than 32 MiB", Assert.Throws<InputException>(() => EdidDumps.Read(file, "disk.img")).Cause);
        Assert.Equal(0, file.Position);
    }

    [SeededProperty(10)]
    public void Mangled_text_never_throws_nor_gives_an_empty_dump(int seed)
    {
        const string Marks = "0f*\n :,/x=\\'-";
        var random = new Random(seed);
        Assert.All(Families.All.Values, write =>
        {
            var text = new StringBuilder(write(RandomEdid(seed, extensions: 1), 16));
            for (var edit = 0; edit < 6; edit++)
            {
                var at = random.Next(Math.Min(text.Length - 20, 40 << edit));
                text.Remove(at, random.Next(12)).Insert(at, Marks[random.Next(Marks.Length)]);
            }

            Assert.DoesNotContain(Find(text.ToString(0, random.Next(text.Length))), dump => dump.Bytes.IsEmpty);
        });
    }

    private static string Refusal(byte[] content) => Assert.Throws<InputException>(() => EdidDumps.Read(content, "in")).Cause;

    private static void AssertFoundAsItIs(byte[] edid)
    {
        AssertAre(EdidDumps.Find(edid), edid);
        Assert.All(Usual, family => AssertAre(Find(Families.All[family](edid, 16)), edid));
    }
}
