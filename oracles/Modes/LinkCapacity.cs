using PanelCheck.Panels;
using static PanelCheck.Oracles.Wording;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>The fastest pixel clock that a panel's link can carry.</summary>
/// <param name="Basis">The sum, in words.</param>
/// <param name="Figures">The figures that it rests on.</param>
public sealed record LinkCapacity(Frequency PixelClock, string Basis, IReadOnlyList<Figure> Figures)
{
    // DisplayPort's 8b/10b coding leaves eight bits of ten for pixels.
    private const decimal CodingEfficiency = 0.8m;

    // An LVDS pair sends seven bits a clock. The fastest common receivers take 165 MHz.
    private const int LvdsBitsPerClock = 7;
    private const decimal FastestLvdsClockHertz = 165_000_000;

    /// <summary>Null where the model lacks the link's type, lanes, rate or colour depth.</summary>
    public static LinkCapacity? Of(PanelModel panel)
    {
        var (lanes, bits) = (panel.Get(Link.Lanes).Nominal, panel.Get(Link.BitsPerColor).Nominal);
        var rates = panel.Get(Link.LaneRate);
        var rate = rates.Max is null ? rates.Nominal : rates.Maximum;
        return (panel.LinkType, lanes.Value, rate.Value, bits.Value) switch
        {
            (LinkType.Lvds, > 0 and var channels, var stated, _)
                when (stated / LvdsBitsPerClock ?? FastestLvdsClockHertz) is var clock => new(
                Frequency.FromHertz(channels * clock),
                $"{lanes} LVDS channel{(channels == 1 ? "" : "s")} of at most {Number(clock / 1_000_000)} MHz",
                [lanes, rate]),
            (LinkType.Edp or LinkType.Dsi, > 0 and var count, { } speed, > 0 and var depth) => new(
                Frequency.FromHertz(count * speed * (panel.LinkType == LinkType.Edp ? CodingEfficiency : 1) / (3 * depth)),
                $"{lanes} lane{(count == 1 ? "" : "s")} of {rate} at {Number(3 * depth)} bits a pixel",
                [lanes, rate, bits]),
            _ => null,
        };
    }

    /// <summary>The keys of a model that its capacity rests on.</summary>
    internal static Account[] Keys(PanelModel panel) => panel.LinkType == LinkType.Lvds
        ? [ModelKeys.LinkType, Link.Lanes, Link.LaneRate]
        : [ModelKeys.LinkType, Link.Lanes, Link.LaneRate, Link.BitsPerColor];

    public override string ToString() => $"at most {Number(PixelClock.Megahertz)} MHz ({Basis})";
}
