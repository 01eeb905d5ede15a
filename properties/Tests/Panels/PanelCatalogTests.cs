using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Tests.Panels;

public class PanelCatalogTests
{
    [Theory]
    [MemberData(nameof(BuiltIn.Names), MemberType = typeof(BuiltIn))]
    public void A_built_in_model_is_named_as_its_file(string name) => Assert.Equal(name, PanelCatalog.Load(name).Name);

    [Theory]
    [MemberData(nameof(BuiltIn.AuoNames), MemberType = typeof(BuiltIn))]
    public void A_built_in_model_holds_the_edid_in_the_corpus(string name) =>
        Assert.Equal(Repository.DatasheetEdid(name), PanelCatalog.Load(name).Edid.Bytes.ToArray());

    [Fact]
    public void The_quick_identities_are_those_of_the_parsed_models()
    {
        static (string, string, string) Identity(PanelModel panel) =>
            (panel.Name, string.Join('|', panel.PartNumbers), Convert.ToHexString(panel.Edid?.Bytes.ToArray() ?? []));

        Assert.Equal(PanelCatalog.All.Select(Identity), PanelCatalog.Identities.Select(Identity));
    }

    [TheoryNeeding(Needs.Shared)]
    [MemberData(nameof(BuiltIn.AuoNames), MemberType = typeof(BuiltIn))]
    public void The_corpus_holds_the_edid_that_came_with_the_datasheet(string name) => Assert.Equal(
        File.ReadAllText(Repository.Shared($"datasheets/{name}.edid.hex")),
        File.ReadAllText(Repository.Corpus($"edid/{name}.edid.hex")));

    [Theory]
    [InlineData("b156xw04 v.6")]
    [InlineData("B156XW04_V6")]
    [InlineData("b156xw04v6")]
    public void A_name_is_found_whatever_its_case_and_punctuation(string typed) =>
        Assert.Equal("B156XW04-V6", PanelCatalog.Load(typed).Name);

    [Theory]
    [InlineData("G156HAN10.0", "Did you mean 'G156HAN01.0'?")]
    [InlineData("B156XW04", "Did you mean 'B156XW04-V6' or 'B156XW04-V8'?")]
    [InlineData("LP097QX1", "built-in panel. 'panelcheck panels' lists them.")]
    [InlineData("missing.toml", "no such file")]
    public void An_unknown_name_is_refused_with_any_near_miss(string typed, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => PanelCatalog.Load(typed)).Message);
}
