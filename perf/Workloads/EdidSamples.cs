using PanelCheck.Edid;
using PanelCheck.Formats.Edids;
using PanelCheck.Fuzzing;
using PanelCheck.Panels.Input;

namespace PanelCheck.Perf;

public enum EdidLength
{
    OneBlock,
    Longer,
}

/// <summary>Enough different EDIDs, in no order, that the branch predictor cannot learn them.</summary>
internal sealed class EdidSamples
{
    private const int Generated = 10_000;

    private readonly byte[][] edids;

    private EdidSamples(byte[][] edids, string origin)
    {
        var random = new Rng(1);
        this.edids = [.. edids.OrderBy(_ => random.Below(int.MaxValue))];
        Description = $"{edids.Length} {origin}, {edids.Count(IsOneBlock)} of them 128 bytes long";
    }

    public string Description { get; }

    /// <summary>The EDIDs of a folder's files, or generated ones for null.</summary>
    /// <exception cref="InputException">A file holds no EDID, or the folder lacks one of the lengths.</exception>
    public static EdidSamples Of(string? folder)
    {
        if (folder is null)
        {
            return new(Rng.Repeat(Generated, new EverydayEdids(new Rng(2)).Next), "generated EDIDs");
        }

        var found = Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
            .Select(path => EdidDumps.Read(path)[0]).Where(dump => !dump.IsTruncated)
            .Select(dump => dump.Bytes.ToArray()).ToArray();
        return found.Any(IsOneBlock) && !found.All(IsOneBlock)
            ? new(found, $"EDIDs from {folder}")
            : throw new InputException(folder, "the measurements need both 128-byte EDIDs and longer ones");
    }

    /// <summary>Copies that lie in memory in the order given, repeated if there are too few.</summary>
    public byte[][] Take(int count, EdidLength? length = null)
    {
        var chosen = Array.FindAll(edids, edid => length is null || IsOneBlock(edid) == (length == EdidLength.OneBlock));
        return [.. Enumerable.Range(0, count).Select(index => chosen[index % chosen.Length].ToArray())];
    }

    private static bool IsOneBlock(byte[] edid) => edid.Length == EdidBlock.Size;
}
