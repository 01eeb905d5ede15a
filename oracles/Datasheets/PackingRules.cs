using PanelCheck.Panels;
using static PanelCheck.Oracles.Wording;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>Cartons and pallets against what goes in and on them.</summary>
internal static class PackingRules
{
    private static readonly Rule Count = new(
        "packing-count", Severity.Warning,
        "A shipment's cartons and modules are what its layout gives.",
        "Orders and freight are worked out from these counts.");

    private static readonly Rule Weight = new(
        "packing-weight", Severity.Warning,
        "A full carton's weight covers its modules' weight.",
        "Freight and lifting limits are planned from the carton's weight.");

    private static readonly Rule Fit = new(
        "packing-fit", Severity.Warning,
        "The module fits in the carton, and a layer of cartons on the pallet.",
        "The packing section belongs to another panel.");

    public static IReadOnlyList<Rule> All { get; } = [Count, Weight, Fit];

    public static void Check(PanelModel panel, Ledger ledger)
    {
        CheckWeight(panel, ledger);
        Parameter[] module = [Geometry.OutlineWidth, Geometry.OutlineHeight];
        Parameter[] carton = [Packing.CartonLength, Packing.CartonWidth, Packing.CartonHeight];
        if ((Sizes(panel, module), Sizes(panel, carton)) is ([_, ..] inner, [_, ..] outer))
        {
            ledger.Judged([.. module, .. carton]);
            CheckFit(
                "The module", inner, "carton", outer, Place.Of(panel.Get(Packing.CartonLength)),
                ledger);
        }

        foreach (var shipment in panel.Shipments)
        {
            CheckCounts(shipment, panel.CountOf(Packing.ModulesPerCarton), ledger);
        }

        foreach (var shipment in panel.Shipments.DistinctBy(shipment => (shipment.Across, shipment.Along)))
        {
            if (Sizes(panel, Packing.CartonLength, Packing.CartonWidth) is [var longer, var shorter]
                && Sizes(panel, Packing.PalletLength, Packing.PalletWidth) is [_, _] pallet)
            {
                ledger.Judged(
                    Packing.CartonLength, Packing.CartonWidth, Packing.PalletLength,
                    Packing.PalletWidth);
                var (few, many) = (Math.Min(shipment.Across, shipment.Along), Math.Max(shipment.Across, shipment.Along));
                decimal[] sideways = [longer * few, shorter * many], lengthways = [longer * many, shorter * few];
                CheckFit($"A layer of {few} x {many} cartons", Fits(lengthways, pallet) ? lengthways : sideways, "pallet", pallet,
                    Place.Of(shipment.Citation), ledger);
            }
        }
    }

    private static void CheckCounts(Shipment shipment, int? perCarton, Ledger ledger)
    {
        var cartons = shipment.Across * shipment.Along * shipment.Layers.Sum(layers => (long)layers);
        var layout = $"{shipment.Across} x {shipment.Along} cartons in {string.Join(" + ", shipment.Layers)} layers";
        if (shipment.Cartons is not null)
        {
            ledger.Judged(ModelKeys.Shipments);
        }

        if (shipment.Modules is not null && perCarton is not null)
        {
            ledger.Judged(ModelKeys.Shipments, Packing.ModulesPerCarton);
        }

        if (shipment.Cartons is { } statedCartons && statedCartons != cartons)
        {
            ledger.Add(Count.At(
                Place.Of(shipment.Citation),
                $"By {shipment.Name}: {layout} make {cartons}, not {statedCartons}.",
                $"{cartons} cartons", $"{statedCartons} cartons"));
        }

        if ((shipment.Modules, cartons * perCarton) is ({ } stated, { } modules)
            && stated != modules && stated != (long?)shipment.Cartons * perCarton)
        {
            ledger.Add(Count.At(
                Place.Of(shipment.Citation),
                $"By {shipment.Name}: {cartons} cartons of {perCarton} hold {modules} modules, not {stated}.",
                $"{modules} modules", $"{stated} modules"));
        }
    }

    private static void CheckWeight(PanelModel panel, Ledger ledger)
    {
        var (carton, module) = (panel.Get(Packing.CartonWeight), panel.Get(Geometry.Weight));
        var count = panel.CountOf(Packing.ModulesPerCarton);
        foreach (var column in new[] { Column.Typical, Column.Maximum })
        {
            if (module[column].Value * count is not { } contents || carton[column].Value is null)
            {
                continue;
            }

            ledger.Judged(carton, module, Packing.ModulesPerCarton);
            if (contents - carton[column].Value > carton[column].Resolution / 2)
            {
                ledger.Add(Weight.At(
                    Place.Of(carton, module),
                    $"The {column.Name()} carton weight is {carton[column]}, but {count} modules of {module[column]} alone "
                    + $"weigh {carton.Unit.Format(contents)}.",
                    $"at least {carton.Unit.Format(contents)}",
                    carton[column].ToString()).Noting(carton[column], module[column]));
            }
        }
    }

    private static void CheckFit(
        string subject, decimal[] inner, string holder, decimal[] outer, Place where, Ledger ledger)
    {
        static string Box(decimal[] sides) => $"{string.Join(" x ", sides.Select(side => Number(side)))} mm";
        if (!Fits(inner, outer))
        {
            var message = $"{subject}, {Box(inner)}, is too large for the {holder}, {Box(outer)}.";
            ledger.Add(Fit.At(where, message, $"within {Box(outer)}", Box(inner)));
        }
    }

    private static bool Fits(decimal[] inner, decimal[] outer) =>
        inner.OrderDescending().Zip(outer.OrderDescending()).All(side => side.First <= side.Second);

    /// <summary>The sides, longest first; none if any is unknown.</summary>
    private static decimal[] Sizes(PanelModel panel, params Parameter[] sides) =>
        sides.Select(side => panel.Get(side).Nominal.Value).OfType<decimal>().OrderDescending().ToArray() is var known
            && known.Length == sides.Length
            ? known
            : [];
}
