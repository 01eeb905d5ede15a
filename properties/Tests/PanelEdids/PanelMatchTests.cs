using System.Text;
using PanelCheck.Edid;
using PanelCheck.Fuzzing;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Tests.PanelEdids;

public class PanelMatchTests
{
    [Theory]
    [InlineData("B156XW04-V6", Likeness.Same)]
    [InlineData("B156XW04-V8", Likeness.Same)]
    [InlineData("B156XTK01.0", Likeness.Same)]
    [InlineData("G156HAN01.0", Likeness.Possible)]
    [InlineData("G156XTN02.0", Likeness.Possible)]
    public void A_datasheets_edid_points_to_its_own_panel_alone(string name, Likeness likeness)
    {
        var match = Assert.Single(PanelMatch.Among(PanelCatalog.All, Repository.DatasheetEdid(name)));

        Assert.Equal((name, likeness), (match.Panel.Name, match.Likeness));
    }

    [Fact]
    public void Two_panels_with_one_product_code_are_told_apart_by_name()
    {
        var edid = Repository.DatasheetEdid("B156XW04-V6");
        "B156XTN04.6"u8.CopyTo(edid.AsSpan(0x71));
        var twin = BuiltIn.V6 with { Name = "B156XTN04.6" };

        Assert.Equal(
            [("B156XTN04.6", Likeness.Same), ("B156XW04-V6", Likeness.OtherModel)],
            PanelMatch.Among([BuiltIn.V6, twin], edid).Select(match => (match.Panel.Name, match.Likeness)));
    }

    [Fact]
    public void A_product_code_alone_leaves_doubt()
    {
        var edid = Repository.DatasheetEdid("B156XW04-V6");
        edid[0x6F] = 0x10;
        var match = PanelMatch.Of(BuiltIn.V6, edid);

        Assert.Equal(Likeness.Possible, match.Likeness);
        Assert.Contains("vendors reuse codes", match.Reason);
    }

    [Fact]
    public void The_quick_search_of_the_catalog_finds_what_asking_each_whole_model_does()
    {
        var (random, seen) = (new Rng(1), new HashSet<Likeness>());
        for (var round = 0; round < 600; round++)
        {
            var edid = Repository.DatasheetEdid(random.Pick(BuiltIn.Auo).Name);
            edid[BaseBlock.ProductCodeOffset] += random.Pick<byte>(0, 1, 1);
            edid[BaseBlock.ScreenSizeOffset] += random.Pick<byte>(0, 9);
            if (random.OneIn(4))
            {
                edid[random.Between(0x5F, 0x6B)] = (byte)random.Pick('0', 'v', 'K', '2');
            }
            else
            {
                var name = random.Pick(PanelCatalog.Names);
                var at = random.Below(name.Length);
                name = name.Remove(at, random.Below(2)).Insert(at, random.Pick("", "0", "V", "v", " ", ".", "7", "x"));
                name = name[..Math.Min(name.Length, Descriptor.DataSize)];
                DescriptorEncoder.Text(random.OneIn(2) ? name : name.ToLowerInvariant())
                    .CopyTo(edid, BaseBlock.DescriptorOffset(3));
            }

            var asked = PanelCatalog.All.Select(panel => PanelMatch.Of(panel, edid))
                .Where(match => match.Likeness > Likeness.Unrelated)
                .Where(match => !match.Reason.Contains("sibling models too, and the datasheet does not give the code"))
                .OrderByDescending(match => match.Likeness).ToList();

            Assert.Equal(
                asked.Select(match => (match.Panel.Name, match.Likeness, match.Reason)),
                PanelMatch.AmongBuiltIn(edid, EdidInventory.Of(edid))
                    .Select(match => (match.Panel.Name, match.Likeness, match.Reason)));
            seen.UnionWith(asked.Select(match => match.Likeness));
        }

        Assert.Equal(3, seen.Count);
    }

    [FactNeeding(Needs.Shared, "xz")]
    public Task Real_edids_with_these_product_codes_are_told_apart()
    {
        var rows =
            from edid in FieldEdids.All
            from match in PanelMatch.Among(BuiltIn.Auo, edid.Bytes)
            let errors = PanelEdidOracle.Check(match.Panel, edid.Bytes)
                .Findings.Where(finding => finding.Severity == Severity.Error)
            select (match.Panel.Name, match.Likeness, Model: ModelOf(edid), Errors: string.Join(
                ' ', errors.Select(e => e.Rule.Id).Distinct()));
        var lines = rows.CountBy(row => $"{row.Name} {row.Likeness,-10} {row.Model,-12} {row.Errors}".TrimEnd())
            .OrderBy(pair => pair.Key, StringComparer.Ordinal).ToList();

        Assert.Equal(43, lines.Sum(pair => pair.Value));
        return Verify(string.Join('\n', lines.Select(pair => $"{pair.Value} x {pair.Key}")))
            .UseDirectory("Snapshots").UseFileName("field-matches");
    }

    private static string ModelOf(FieldEdid edid) =>
        Encoding.Latin1.GetString(edid.Bytes, 0, 128) is var text
            && text.IndexOf("B156", StringComparison.Ordinal) is >= 0 and var at
            ? string.Concat(text[at..].TakeWhile(letter => letter is >= ' ' and <= '~')).Trim()
            : "(no name)";
}
