using PanelCheck.Edid;
using PanelCheck.Panels;
using static PanelCheck.Oracles.Edid.EdidOracle;

namespace PanelCheck.Oracles;

/// <summary>Who an EDID says it is, against the datasheet.</summary>
internal static class PanelIdentityRules
{
    private static readonly Rule Name = new(
        "edid-model-name", Severity.Error,
        "The model string in the EDID is the panel's name.",
        "Drivers, quirk tables and incoming inspection pick a panel by this string. It is a warning where the same name is only "
        + "spelt otherwise.");

    private static readonly Rule Code = new(
        "edid-product-code", Severity.Warning,
        "The manufacturer and product code are those of the datasheet's EDID.",
        "Kernels choose power-sequence delays by this code. Computer makers do put their own on a panel.");

    private static readonly Rule Date = new(
        "edid-date", Severity.Info,
        "The EDID's year is no more than one before the datasheet's first edition.",
        "An EDID older than its panel was probably copied from an earlier model.");

    public static IReadOnlyList<Rule> All { get; } = [Name, Code, Date];

    public static void Check(EdidView edid, PanelModel panel, Assessment result)
    {
        CheckName(edid, panel, result);
        CheckCode(edid.Base, panel, result);
        if ((panel.FirstIssued ?? panel.Issued) is not { } issued)
        {
            result.Skip("the EDID's date", "the model has no date");
        }
        else if (edid.Base.Year < issued.Year - 1)
        {
            result.Add(Date.At(
                Where(BaseBlock.YearOffset, 1),
                $"The EDID is dated {edid.Base.Year}, but the datasheet dates from {issued.Year}.",
                $"{issued.Year - 1} or later",
                $"{edid.Base.Year}"));
        }
    }

    public static string CodeOf(BaseBlock block) => $"{block.Manufacturer} 0x{block.ProductCode:X4}";

    /// <summary>The model string of the datasheet's own EDID, which need not be the panel's name.</summary>
    public static ListedName? PrintedName(PanelModel panel) =>
        panel.Edid is { } printed ? ModelName.BestFit(printed.Bytes.Span, panel).Name : null;

    private static void CheckName(EdidView edid, PanelModel panel, Assessment result)
    {
        var (fit, name) = ModelName.BestFit(edid.Bytes, panel);
        if (name is null)
        {
            result.Skip("model name", "the EDID holds none, and a product code alone does not identify a panel");
            return;
        }

        var where = Where(name.Offset, name.Length);
        switch (fit)
        {
            case var _ when panel.Name == PanelModel.Unnamed:
                result.Skip("model name", $"the EDID says '{name.Text}', but the datasheet's own name is unknown");
                break;
            case NameFit.Family:
                result.Skip("exact model", $"'{name.Text}' fits {panel.Name}, but its sibling models too");
                break;
            case NameFit.Respelt:
                var respelt = $"The EDID spells the panel's name '{name.Text}'.";
                result.Add(Name.At(where, respelt, panel.Name, name.Text).AtMost(Severity.Warning));
                break;
            case NameFit.Different:
                var finding = Name.At(where, $"The EDID names another model, '{name.Text}'.", panel.Name, name.Text);
                result.Add(PrintedName(panel)?.Text == name.Text ? finding.Saying("The datasheet prints it so.") : finding);
                break;
        }
    }

    private static void CheckCode(BaseBlock block, PanelModel panel, Assessment result)
    {
        if (panel.Edid is not { } printed)
        {
            result.Skip("product code", "the datasheet has no EDID");
        }
        else if (CodeOf(new BaseBlock(printed.Bytes.Span)) is var expected && expected != CodeOf(block))
        {
            result.Add(Code.At(
                Where(BaseBlock.ManufacturerOffset, 4),
                $"The product code differs from that of the EDID in {printed.Citation}.",
                expected,
                CodeOf(block)));
        }
    }
}
