namespace PanelCheck.Import.Edids;

/// <param name="IsAddressed">Whether the row prints this address; if not, its place among the others gives it.</param>
internal sealed record PlacedRow(EdidRow Row, bool IsAddressed);

/// <summary>Gives rows their addresses: the rising order that agrees best with those printed, in hex or decimal.</summary>
internal static class AddressOrder
{
    public const int BlockSize = 128;
    public const int MostBytes = 4 * BlockSize;

    private const int MostRows = 1500;
    private const int GapCost = 30;

    public static PlacedRow?[] Place(IEnumerable<EdidRow> rows)
    {
        var placed = new PlacedRow?[MostBytes];
        foreach (var block in rows.Take(MostRows).GroupBy(row => row.Block))
        {
            for (var step = BestChain(block); step is not null; step = step.Previous)
            {
                if (placed[step.Address] is not { IsAddressed: true } && (step.IsAddressed || placed[step.Address] is null))
                {
                    placed[step.Address] = new(step.Row, step.IsAddressed);
                }
            }
        }

        // One half of a row is no guess where another row has given the other.
        bool HasTwin(int address) =>
            placed.Skip(address - 1).Take(3).Count(other => other?.Row.Citation == placed[address]!.Row.Citation) > 1;
        return [.. placed.Select((row, address) => row is { Row.SharesValue: true } && !HasTwin(address)
            ? row with { Row = row.Row with { SharesValue = false } }
            : row)];
    }

    /// <summary>Dynamic programming over "the best chain so far that ends at each address".</summary>
    private static Step? BestChain(IEnumerable<EdidRow> rows)
    {
        var ending = new Step?[MostBytes];
        foreach (var row in rows)
        {
            var printed = row.Lead.SelectMany(word => new[] { ByteText.Hex(word), ByteText.Decimal(word) }).OfType<int>()
                .ToArray();
            var quality = row.Support(row.Candidates[0]);
            Step? previous = null, earlier = null;
            for (var address = 0; address < MostBytes; address++)
            {
                // An extension block may count from zero again.
                var merit = printed.Contains(address) ? row.IsHalf ? 30 : 40 : printed.Contains(address % BlockSize) ? 25 : 0;
                var start = merit > 0 ? -GapCost : int.MinValue / 2;
                var (from, score) = address == 0 ? (null, 0)
                    : previous is not null && previous.Score >= (earlier?.Score ?? 0) + start ? (previous, previous.Score)
                    : (earlier, (earlier?.Score ?? 0) + start);
                earlier = previous?.Score > (earlier?.Score ?? 0) ? previous : earlier;
                previous = ending[address];
                score += merit + quality;
                if (score > (previous?.Score ?? 0))
                {
                    ending[address] = new(row, address, merit > 0, score, from);
                }
            }
        }

        return ending.MaxBy(step => step?.Score);
    }

    private sealed record Step(EdidRow Row, int Address, bool IsAddressed, int Score, Step? Previous);
}
