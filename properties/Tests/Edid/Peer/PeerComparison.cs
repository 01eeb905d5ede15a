using PanelCheck.Oracles;
using PanelCheck.Oracles.Edid;

namespace PanelCheck.Tests.Edid;

/// <summary>A failure or warning of edid-decode. The block is null for one about the whole EDID.</summary>
internal sealed record PeerMessage(int? Block, bool IsFailure, string Text);

/// <summary>A message of edid-decode, known by a few of its words, and the faults that may stand for it.</summary>
/// <param name="Ours">None for a message that is deliberately not matched.</param>
internal sealed record PeerFault(string Words, params FaultKind[] Ours)
{
    /// <summary>The EDIDs where the message may come without our fault.</summary>
    public Func<FieldEdid, bool> MayLack { get; init; } = _ => false;

    /// <summary>The EDIDs where our fault may come without the message.</summary>
    public Func<FieldEdid, bool> MayAdd { get; init; } = _ => false;

    /// <summary>Our fault points at bytes of another block than the one that the message stands under.</summary>
    public bool InAnotherBlock { get; init; }
}

/// <summary>Holds one standard's faults against edid-decode's report, one by one and in both directions.</summary>
/// <param name="Rules">Those whose faults must each have a message.</param>
/// <param name="CoversBlock">Whether a block is this standard's.</param>
/// <param name="WholePrefix">How this standard's messages about the whole EDID start.</param>
internal sealed record PeerComparison(
    IReadOnlyList<PeerFault> Table, IReadOnlyList<Rule> Rules, Func<FieldEdid, int, bool> CoversBlock, string WholePrefix)
{
    public static IEnumerable<PeerMessage> Messages(string report)
    {
        var (block, isFailure) = ((int?)null, (bool?)null);
        foreach (var line in report[report.LastIndexOf("\n-----", StringComparison.Ordinal)..].Split('\n'))
        {
            isFailure = line switch { "Warnings:" => false, "Failures:" => true, _ => isFailure };
            if (line.StartsWith("Block ", StringComparison.Ordinal) || line == "EDID:")
            {
                block = line == "EDID:" ? null : int.Parse(line[6..line.IndexOf(',')], null);
            }
            else if (isFailure is { } failure && line is [' ', ' ', not ' ', ..])
            {
                yield return new(block, failure, line[2..]);
            }
        }
    }

    public IEnumerable<string> Differences(FieldEdid edid)
    {
        var ours = EdidOracle.Check(edid.Bytes).Faults;
        var theirs = Messages(edid.Report)
            .Where(message => message.Block is { } block
                ? CoversBlock(edid, block)
                : message.Text.StartsWith(WholePrefix, StringComparison.Ordinal))
            .Select(message => (Message: message, Row: Table.FirstOrDefault(row => message.Text.Contains(row.Words))))
            .ToList();

        var missed = theirs.Where(peer => peer.Row is not { Ours: [] } && peer.Row?.MayLack(edid) != true
            && !ours.Any(fault => Matches(peer.Message, peer.Row, fault)));
        var added = ours.Where(fault => Rules.Contains(fault.Rule) && CoversBlock(edid, fault.Block)
            && !theirs.Exists(peer => Matches(peer.Message, peer.Row, fault))
            && !Table.Any(row => row.Ours.Contains(fault.Kind) && row.MayAdd(edid)));
        return missed.Select(peer => $"{edid.Name} lacks: {peer.Message.Text}")
            .Concat(added.Select(fault => $"{edid.Name} adds: {fault.Rule.Id} at {fault.Where}"));
    }

    public void AssertNoDifference(IEnumerable<FieldEdid> edids)
    {
        var differences = edids.SelectMany(Differences).ToList();
        Assert.True(differences.Count == 0, $"{differences.Count} differences:\n{string.Join('\n', differences.Take(40))}");
    }

    private static bool Matches(PeerMessage message, PeerFault row, EdidFault fault) => row?.Ours.Contains(fault.Kind) == true
        && message.IsFailure == (fault.Breach != Breach.None)
        && (message.Block is null || row.InAnotherBlock || message.Block == fault.Block);
}
