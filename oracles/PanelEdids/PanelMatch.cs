using PanelCheck.Edid;
using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Whether an EDID came from a panel, from least to most likely.</summary>
public enum Likeness
{
    /// <summary>Neither product code nor name is the panel's.</summary>
    Unrelated,

    /// <summary>Another model that has the same product code.</summary>
    OtherModel,

    /// <summary>Nothing speaks against it, but the EDID does not settle it.</summary>
    Possible,
    Same,
}

/// <summary>Identifies a panel by product code and name string together, since vendors reuse codes.</summary>
/// <param name="Reason">What speaks for or against it, as the end of a sentence.</param>
public sealed record PanelMatch(PanelModel Panel, Likeness Likeness, string Reason)
{
    /// <summary>The panels that have anything to do with the EDID, the likeliest first.</summary>
    public static IReadOnlyList<PanelMatch> Among(IEnumerable<PanelModel> panels, ReadOnlySpan<byte> edid) =>
        Among(panels, edid, EdidInventory.Of(edid), whole: panel => panel);

    public static PanelMatch Of(PanelModel panel, ReadOnlySpan<byte> edid) => Of(panel, edid, whole: panel => panel);

    /// <summary>
    /// Like <see cref="Among(IEnumerable{PanelModel}, ReadOnlySpan{byte})"/> on the whole catalog, but the matches hold only
    /// their panels' <see cref="PanelCatalog.Identities"/>, and a model is parsed only if its limits have to settle the matter.
    /// </summary>
    internal static IReadOnlyList<PanelMatch> AmongBuiltIn(ReadOnlySpan<byte> edid, EdidInventory inventory) =>
        Among(PanelCatalog.Identities, edid, inventory, whole: identity => PanelCatalog.Find(identity.Name) ?? identity);

    private static List<PanelMatch> Among(
        IEnumerable<PanelModel> panels, ReadOnlySpan<byte> edid, EdidInventory inventory, Func<PanelModel, PanelModel> whole)
    {
        var matches = new List<PanelMatch>();
        foreach (var panel in panels)
        {
            var hasToDoWithIt = HasCode(edid, panel)
                || (ModelName.MayBeNamed(edid, inventory.Names, panel)
                    && ModelName.BestFit(edid, panel).Fit >= NameFit.Respelt);
            if (hasToDoWithIt && Of(panel, edid, whole) is { Likeness: > Likeness.Unrelated } match)
            {
                matches.Add(match);
            }
        }

        return matches.Count > 1 ? [.. matches.OrderByDescending(match => match.Likeness)] : matches;
    }

    private static bool HasCode(ReadOnlySpan<byte> edid, PanelModel panel)
    {
        var block = new BaseBlock(edid);
        return panel.Edid is { } printed && new BaseBlock(printed.Bytes.Span) is var own && own.ProductCode == block.ProductCode
            && own.Manufacturer.ToString() == block.Manufacturer.ToString();
    }

    private static PanelMatch Of(PanelModel panel, ReadOnlySpan<byte> edid, Func<PanelModel, PanelModel> whole)
    {
        var code = PanelIdentityRules.CodeOf(new BaseBlock(edid));
        var (fit, name) = ModelName.BestFit(edid, panel);
        var named = fit >= NameFit.Respelt;
        if (!HasCode(edid, panel))
        {
            var foreign = PanelIdentityRules.WhyForeign(edid, panel);
            return (foreign, fit) switch
            {
                (not null, _) => new(panel, Likeness.Unrelated, foreign),
                (_, >= NameFit.Respelt) => new(
                    panel, Likeness.Possible,
                    $"the name '{name?.Text}' is this panel's, but the datasheet does "
                    + $"not give the code {code}"),
                (_, NameFit.Family) => new(
                    panel, Likeness.Possible,
                    $"'{name?.Text}' fits sibling models too, and the datasheet does "
                    + $"not give the code {code}"),
                (_, NameFit.Different) when panel.Name != PanelModel.Unnamed =>
                    new(panel, Likeness.Unrelated, $"it is named '{name?.Text}'"),
                _ => new(
                    panel, Likeness.Possible,
                    "neither a name nor an EDID in the datasheet settles it"),
            };
        }

        if (named)
        {
            return new(panel, Likeness.Same, $"the code {code} and the name '{name?.Text}' agree");
        }

        // Where the datasheet's own EDID names another model, the panel may well ship with that string.
        var asPrinted = name is not null && PanelIdentityRules.PrintedName(panel) is { } own
            && ModelName.Fit(name, own.Text) >= NameFit.Family;
        if (fit == NameFit.Different && !asPrinted)
        {
            return new(panel, Likeness.OtherModel, $"it has the code {code} too, but is named '{name?.Text}'");
        }

        var misfit = PanelEdidOracle.Check(whole(panel), edid).Findings
            .FirstOrDefault(finding => finding.Severity == Severity.Error && PanelDisplayRules.All.Contains(finding.Rule));
        return misfit is not null
            ? new(panel, Likeness.OtherModel, $"it has the code {code} too, but breaks {misfit.Rule.Id}")
            : new(panel, Likeness.Possible, fit switch
            {
                NameFit.NoModel => $"the code {code} agrees, but vendors reuse codes and the EDID holds no name",
                NameFit.Family => $"the code {code} agrees, but '{name?.Text}' fits sibling models too",
                _ => $"the code {code} and '{name?.Text}' fit the datasheet's EDID, but that names another model",
            });
    }
}
