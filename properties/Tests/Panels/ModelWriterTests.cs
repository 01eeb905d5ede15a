using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Panels;
using PanelCheck.Tests.Datasheets;

namespace PanelCheck.Tests.Panels;

public class ModelWriterTests
{
    [Theory]
    [MemberData(nameof(BuiltIn.Names), MemberType = typeof(BuiltIn))]
    public void A_built_in_model_loads_as_it_was_written(string name) => AssertRoundTrip(PanelCatalog.Load(name));

    [SeededProperty(20)]
    public Property Any_model_loads_as_it_was_written() =>
        Prop.ForAll(GeneratedDatasheet.Any.ToArbitrary(), sheet => AssertRoundTrip(sheet.With()));

    [SeededProperty(50)]
    public void Any_text_stays_text_in_a_value_or_a_comment(NonNull<string> text)
    {
        var written = PanelFile.Write(new PanelModel("P1") { Vendor = text.Get }, text.Get);

        Assert.Equal(text.Get, PanelFile.Parse(written, "written").Vendor);
        Assert.DoesNotContain(written, letter => char.IsControl(letter) && letter != '\n');
    }

    private static void AssertRoundTrip(PanelModel panel) =>
        Assert.Equal(Parts(panel), Parts(PanelFile.Parse(PanelFile.Write(panel), "written")));

    /// <summary>Everything in a model, in a form that compares by value.</summary>
    private static object[] Parts(PanelModel panel) =>
    [
        (panel.Name, panel.Vendor, panel.Version, panel.FirstIssued, panel.Issued, panel.IsPreliminary, panel.LinkType),
        (panel.HasFrc, panel.IsDataEnableOnly, panel.ClockNote, panel.Edid?.Citation, panel.Edid?.Doubt),
        (panel.Connector?.Part, panel.Connector?.Mate, panel.Connector?.PinCount, panel.Connector?.Citation),
        Convert.ToHexString(panel.Edid?.Bytes.ToArray() ?? []),
        .. panel.PartNumbers, .. panel.UniformityDefinitions, .. panel.LvdsMapping.SelectMany(pair => pair),
        .. panel.Connector?.Pins ?? [],
        .. panel.Shipments.Select(shipment => (shipment with { Layers = null }, string.Join(',', shipment.Layers))),
        .. panel.Sequence.Intervals.Select(interval => interval with { Limit = null }),
        .. panel.AllRows.Select(row => (row.Parameter.Key, row.Minimum, row.Typical, row.Maximum, row.Condition, row.Citation)),
    ];
}
