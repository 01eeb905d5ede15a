using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Oracles;

/// <summary>What the fitted panel's cable puts on each pin of the replacement.</summary>
internal static class PinComparison
{
    private static readonly Rule Connector = new(
        "replace-connector", Severity.Error,
        "The connectors have as many pins.",
        "The cable does not plug in. Another part number with as many pins is info: many makers' parts mate.");

    private static readonly Rule Supply = new(
        "replace-pin-supply", Severity.Error,
        "No supply of the board lands on another kind of pin.",
        "The plug fits, and the first power-on destroys the panel or the board's fuse.");

    private static readonly Rule Function = new(
        "replace-pin-function", Severity.Error,
        "Each pin that the replacement needs gets the same signal from the board.",
        "The plug fits, but the panel stays dark, or two outputs drive each other.");

    private static readonly Rule Spare = new(
        "replace-pin-spare", Severity.Warning,
        "Spare and optional pins are used alike.",
        "A pin marked NC may be a factory test input, and an optional input that floats leaves its feature off or undefined.");

    public static IReadOnlyList<Rule> Rules { get; } = [Connector, Supply, Function, Spare];

    public static void Compare(PanelPair pair)
    {
        if ((pair.Fitted.Connector, pair.Replacement.Connector) is not ({ Pins.Count: > 0 } old, { Pins.Count: > 0 } next))
        {
            pair.Ledger.Skip(
                "connector and pins", Reason.InModel("a model has no pin table"), ModelKeys.Pins,
                ModelKeys.PinCount,
                ModelKeys.ConnectorPart);
            return;
        }

        var where = pair.Where(old.Citation, next.Citation);
        var (oldCount, nextCount) = (CountOf(old), CountOf(next));
        pair.Rows.Add(new("connector", $"{oldCount} pins {old.Part}".Trim(), $"{nextCount} pins {next.Part}".Trim(), null));
        pair.Ledger.Judged(ModelKeys.PinCount);
        if (oldCount != nextCount)
        {
            var message = $"The cable has {oldCount} pins, and the replacement {nextCount}.";
            pair.Ledger.Add(Connector.At(where, message, $"{nextCount} pins", $"{oldCount} pins"));
            pair.Ledger.Skip(
                "pins", Reason.OutOfReach("the cable does not fit"), ModelKeys.Pins,
                ModelKeys.ConnectorPart);
            return;
        }

        CompareParts(pair, old.Part, next.Part, where);

        var facing = old.Pins.Join(next.Pins, pin => pin.Number, pin => pin.Number, (board, panel) => (board, panel));
        ComparePins(pair, [.. facing], oldCount, where);
    }

    private static void CompareParts(PanelPair pair, string? old, string? next, Place where)
    {
        if (old is null || next is null)
        {
            pair.Ledger.Skip(Reason.InModel("a model lacks it"), ModelKeys.ConnectorPart);
            return;
        }

        pair.Ledger.Judged(ModelKeys.ConnectorPart);
        if (Spelling.Fold(old) != Spelling.Fold(next))
        {
            pair.Ledger.Add(Connector.At(where, "The connectors are different parts: check that the plug mates.", next, old)
                .AtMost(Severity.Info));
        }
    }

    private static int CountOf(Connector connector) => connector.PinCount ?? connector.Pins.Max(pin => pin.Number);

    private static void ComparePins(
        PanelPair pair, List<(Pin Board, Pin Panel)> pins, int count, Place where)
    {
        var known = pins.FindAll(pin => (pin.Board.Role != PinRole.Unknown && pin.Panel.Role != PinRole.Unknown)
            || (Spelling.Fold(pin.Board.Name) is { Length: > 0 } name && name == Spelling.Fold(pin.Panel.Name)));
        if (Enumerable.Range(1, count).Except(known.Select(pin => pin.Board.Number)).ToList() is [_, ..] unknown)
        {
            pair.Ledger.Skip(
                Wording.Pins(unknown), Reason.InModel("a model does not give the function"),
                ModelKeys.Pins);
        }

        known.ForEach(_ => pair.Ledger.Judged(ModelKeys.Pins));

        // Each supply gets a finding of its own, since each can do damage.
        var clashes = known.Select(pin => (pin.Board, pin.Panel, Rule: Judge(pin.Board, pin.Panel)))
            .Where(pin => pin.Rule is not null)
            .GroupBy(pin => (pin.Rule, Supply: pin.Rule == Supply ? pin.Board.Name : null));
        foreach (var clash in clashes)
        {
            var numbers =
                new Location { Pins = [.. clash.Select(pin => pin.Board.Number).Distinct().Order()] };
            var landings = clash.GroupBy(pin => $"{pin.Board.Name} on {pin.Panel.Name}", pin => pin.Board.Number)
                .Select(landing => $"{landing.Key} ({Wording.Pins(landing)})");
            pair.Ledger.Add(clash.Key.Rule!.At(
                new Place([numbers, .. where.Locations]),
                $"The board puts {string.Join(", ", landings)}.",
                string.Join(", ", clash.Select(pin => pin.Panel.Name).Distinct()),
                string.Join(", ", clash.Select(pin => pin.Board.Name).Distinct())));
        }
    }

    private static Rule? Judge(Pin board, Pin panel)
    {
        var (sent, taken) = (MeaningOf(board), MeaningOf(panel));
        var isOptional = taken.Role is PinRole.SelfTest or PinRole.DcrEnable or PinRole.ColorManagementEnable
            or PinRole.TouchSignal or PinRole.TouchSupply;
        return (sent, taken) switch
        {
            _ when sent.Role == taken.Role => sent.IsOtherWireThan(taken) ? Function : null,
            ({ IsSupply: true }, { Role: PinRole.NotConnected }) => Spare,
            ({ IsSupply: true }, _) => Supply,
            (_, { Role: PinRole.NotConnected }) => null,
            ({ Role: PinRole.NotConnected }, _) when isOptional || taken.Role == PinRole.Ground => Spare,
            ({ Role: PinRole.Ground }, { IsSupply: false }) when isOptional => Spare,
            _ => Function,
        };
    }

    private static PinMeaning MeaningOf(Pin pin) => PinMeaning.OfName(pin.Name) with { Role = pin.Role };
}
