using PanelCheck.Edid;
using PanelCheck.Panels;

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

    private static readonly Rule OtherPanel = new(
        "edid-other-panel", Severity.Error,
        "The EDID is not another maker's, and its product code or its name is the panel's.",
        "The limits of this datasheet say nothing about another panel. It is a warning where the maker's code may be a "
        + "computer maker's, and the datasheet has no EDID to settle it.");

    private static readonly Rule Date = new(
        "edid-date", Severity.Info,
        "The EDID's year is no more than one before the datasheet's first edition.",
        "An EDID older than its panel was probably copied from an earlier model.");

    public static IReadOnlyList<Rule> All { get; } = [Name, Code, OtherPanel, Date];

    public static void Check(EdidView edid, PanelModel panel, Ledger ledger)
    {
        CheckName(edid, panel, ledger);
        CheckCode(edid.Base, panel, ledger);
        CheckOrigin(edid, panel, ledger);
        if ((panel.FirstIssued ?? panel.Issued) is not { } issued)
        {
            ledger.Skip("the EDID's date", Reason.InModel("the model has no date"));
            return;
        }

        ledger.Judged(ModelKeys.Issued);
        if (edid.Base.Year < issued.Year - 1)
        {
            ledger.Add(Date.At(
                Location.OfBytes(BaseBlock.YearOffset, 1),
                $"The EDID is dated {edid.Base.Year}, but the datasheet dates from {issued.Year}.",
                $"{issued.Year - 1} or later",
                $"{edid.Base.Year}"));
        }
    }

    public static string CodeOf(BaseBlock block) => $"{block.Manufacturer} 0x{block.ProductCode:X4}";

    /// <summary>The model string of the datasheet's own EDID, which need not be the panel's name.</summary>
    public static ListedName? PrintedName(PanelModel panel) =>
        panel.Edid is { } printed ? ModelName.BestFit(printed.Bytes.Span, panel).Name : null;

    /// <summary>
    /// The panel's maker, by its name or else by its datasheet's EDID; null for one that is not
    /// known.
    /// </summary>
    public static string? MakerOf(PanelModel panel) => PanelMakers.OfName(panel.Vendor)
        ?? (panel.Edid is { } printed
        ? PanelMakers.OfCode($"{new BaseBlock(printed.Bytes.Span).Manufacturer}")
        : null);

    /// <summary>Why an EDID cannot be the panel's, whatever else fits; null where it may be.</summary>
    public static string? WhyForeign(ReadOnlySpan<byte> edid, PanelModel panel)
    {
        var block = new BaseBlock(edid);
        var own = panel.Edid is { } printed ? new BaseBlock(printed.Bytes.Span) : default;
        var hasOwnMaker =
            panel.Edid is not null && $"{own.Manufacturer}" == $"{block.Manufacturer}";
        if (!hasOwnMaker && (PanelMakers.OfCode($"{block.Manufacturer}"), MakerOf(panel)) is ({ } maker, { } expected)
            && maker != expected)
        {
            return $"{block.Manufacturer} is another panel maker than {expected}";
        }

        return panel.Edid is not null && CodeOf(own) != CodeOf(block) && ModelName.BestFit(edid, panel).Fit < NameFit.Family
            ? "neither the product code nor the name is this panel's"
            : null;
    }

    private static void CheckOrigin(EdidView edid, PanelModel panel, Ledger ledger)
    {
        var (where, code) =
            (Location.OfBytes(BaseBlock.ManufacturerOffset, 4), $"{edid.Base.Manufacturer}");
        var (fit, maker) = (ModelName.BestFit(edid.Bytes, panel).Fit, MakerOf(panel));
        if (maker is null && panel.Edid is null)
        {
            ledger.Skip(
                Reason.InModel("the model has no EDID, and no vendor whose code is known"),
                ModelKeys.Vendor);
            return;
        }

        ledger.Judged(ModelKeys.Vendor);

        // Another model's name has an error of its own.
        if (fit == NameFit.Different && panel.Name != PanelModel.Unnamed)
        {
            return;
        }

        if (WhyForeign(edid.Bytes, panel) is { } why)
        {
            var finding = OtherPanel.At(
                where, $"This is not {panel.Name}: {why}.", panel.Name, CodeOf(edid.Base));
            ledger.Add(finding.Noting(panel.Edid));
        }
        else if (panel.Edid is null && fit < NameFit.Family && PanelMakers.OfCode(code) != maker)
        {
            var message =
                $"The maker's code is not that of {panel.Vendor}, and no name says "
                + $"that this is {panel.Name}.";
            ledger.Add(OtherPanel.At(where, message, maker, code).AtMost(Severity.Warning));
        }
    }

    private static void CheckName(EdidView edid, PanelModel panel, Ledger ledger)
    {
        var (fit, name) = ModelName.BestFit(edid.Bytes, panel);
        if (name is null)
        {
            ledger.Skip(
                Reason.OutOfReach(
                    "the EDID holds none, and a product code alone does not identify a panel"),
                    ModelKeys.Name);
            return;
        }

        var where = Location.OfBytes(name.Offset, name.Length);
        switch (fit)
        {
            case var _ when panel.Name == PanelModel.Unnamed:
                ledger.Skip(
                    Reason.InModel(
                        $"the EDID says '{name.Text}', but the datasheet's own name is unknown"),
                        ModelKeys.Name);
                return;
            case NameFit.Family:
                var reason = Reason.OutOfReach(
                    $"'{name.Text}' fits {panel.Name}, but its sibling models too");
                ledger.Skip("exact model", reason, ModelKeys.Name);
                return;
            case NameFit.Respelt:
                var respelt = $"The EDID spells the panel's name '{name.Text}'.";
                ledger.Add(Name.At(where, respelt, panel.Name, name.Text).AtMost(Severity.Warning));
                break;
            case NameFit.Different:
                var finding = Name.At(where, $"The EDID names another model, '{name.Text}'.", panel.Name, name.Text);
                ledger.Add(
                    PrintedName(panel)?.Text == name.Text
                        ? finding.Saying("The datasheet prints it so.")
                        : finding);
                break;
        }

        ledger.Judged(ModelKeys.Name);
    }

    private static void CheckCode(BaseBlock block, PanelModel panel, Ledger ledger)
    {
        if (panel.Edid is not { } printed)
        {
            ledger.Skip(
                "product code", Reason.InModel("the datasheet has no EDID"), ModelKeys.Edid);
            return;
        }

        ledger.Judged(ModelKeys.Edid);
        if (CodeOf(new BaseBlock(printed.Bytes.Span)) is var expected && expected != CodeOf(block))
        {
            ledger.Add(Code.At(
                Location.OfBytes(BaseBlock.ManufacturerOffset, 4),
                $"The product code differs from that of the EDID in {printed.Citation}.",
                expected,
                CodeOf(block)));
        }
    }
}
