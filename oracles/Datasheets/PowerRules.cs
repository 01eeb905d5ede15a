using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>Powers against their parts, and against current times voltage.</summary>
internal static class PowerRules
{
    /// <summary>Currents are rounded too, to figures such as 260 mA whose last digit means nothing.</summary>
    private const decimal CurrentSlack = 0.02m;

    private static readonly Rule Total = new(
        "power-total", Severity.Warning,
        "The total power is the logic power plus the backlight power, with or without touch.",
        "A supply or a thermal design sized from one figure is wrong for the other. Until the vendor says "
        + "which, use the larger.");

    private static readonly Rule Product = new(
        "power-current", Severity.Warning,
        "A supply's power is its current times its typical voltage.",
        "A regulator or fuse sized from the smaller figure may trip. It is info where another allowed "
        + "voltage explains the figure.");

    public static IReadOnlyList<Rule> All { get; } = [Total, Product];

    private static Column[] Columns => [Column.Typical, Column.Maximum];

    public static void Check(PanelModel panel, Ledger ledger)
    {
        CheckTotal(panel, ledger);
        if (!CheckProduct(panel.Get(Supply.Power), panel.Get(Supply.Current), panel.Get(Supply.Voltage), ledger))
        {
            ledger.Skip(
                "logic power against current",
                Reason.InModel("no column has both, or there is no typical voltage"));
        }

        CheckProduct(
            panel.Get(Backlight.Power), panel.Get(Backlight.Current), panel.Get(Backlight.Voltage),
            ledger);
    }

    private static void CheckTotal(PanelModel panel, Ledger ledger)
    {
        var (total, logic, backlight) = (panel.Get(Supply.TotalPower), panel.Get(Supply.Power), panel.Get(Backlight.Power));
        var compared = false;
        foreach (var column in Columns)
        {
            var (stated, first, second, touch) =
                (total[column], logic[column], backlight[column], panel.Get(Touch.ActivePower)[column]);
            if (stated.Value is null || first.Value + second.Value is not { } sum)
            {
                continue;
            }

            compared = true;
            ledger.Judged(total, logic, backlight);
            if (!Rounding.Explains(stated, sum, first, second)
                && !Rounding.Explains(stated, sum + (touch.Value ?? 0), first, second))
            {
                ledger.Add(Total.At(
                    Place.Of(total, logic, backlight),
                    $"The {column.Name()} total power is {stated}, but logic {first} + backlight {second} is "
                    + $"{total.Unit.Format(sum)}.",
                    total.Unit.Format(sum),
                    stated.ToString()).Noting(stated, first, second));
            }
        }

        if (!compared)
        {
            ledger.Skip(
                "total power against logic and backlight",
                Reason.InModel("no column has all three"));
        }
    }

    /// <returns>Whether any column could be compared.</returns>
    private static bool CheckProduct(Limit power, Limit current, Limit voltage, Ledger ledger)
    {
        var compared = false;
        foreach (var column in Columns)
        {
            if ((power[column].Value, current[column].Value, voltage.Typical.Value) is not ({ } watts, { } amperes, { } volts))
            {
                continue;
            }

            compared = true;
            ledger.Judged(power, current, voltage);
            bool Explains(Figure level) =>
                amperes * level.Value is { } product
                    && Math.Abs(watts - product) <= (power[column].Resolution / 2) + (product * CurrentSlack);
            if (!Explains(voltage.Typical))
            {
                var product = power.Unit.Format(amperes * volts, 2);
                var finding = Product.At(
                    Place.Of(power, current),
                    $"The {column.Name()} {power.Parameter.Title} is {power[column]}, but {current[column]} at "
                    + $"{voltage.Typical} is {product}.",
                    product,
                    power[column].ToString()).Noting(power[column], current[column], voltage.Typical);
                ledger.Add(voltage.Figures.FirstOrDefault(Explains) is { } other
                    ? finding.Saying($"It holds at {other}.").AtMost(Severity.Info)
                    : finding);
            }
        }

        return compared;
    }
}
