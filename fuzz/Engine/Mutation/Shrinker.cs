using PanelCheck.Edid;

namespace PanelCheck.Fuzzing;

/// <summary>Makes a failing input as short, and as like <see cref="PlainEdid"/>, as it can be while it still fails.</summary>
internal sealed class Shrinker
{
    private readonly Func<byte[], bool> stillFails;
    private readonly HashSet<string> tried = [];
    private readonly int budget;
    private readonly bool isBaseSealed;
    private bool isSealed;
    private byte[] best;

    private Shrinker(byte[] input, Func<byte[], bool> stillFails, int budget)
    {
        (best, this.stillFails, this.budget) = (input, stillFails, budget);
        isBaseSealed = input.Length >= EdidBlock.Size && EdidBlock.Sum(input.AsSpan(0, EdidBlock.Size)) == 0;
        isSealed = input.Chunk(EdidBlock.Size).All(block => block.Length < EdidBlock.Size || EdidBlock.Sum(block) == 0);
    }

    /// <param name="budget">The most candidates to try.</param>
    public static byte[] Shrink(byte[] input, Func<byte[], bool> stillFails, int budget = 400)
    {
        var shrinker = new Shrinker(input, stillFails, budget);
        shrinker.Reseal();

        // One change can allow another that an earlier pass had to refuse.
        for (byte[]? before = null; before != shrinker.best;)
        {
            before = shrinker.best;
            shrinker.Shorten();
            shrinker.Simplify();
        }

        return shrinker.best;
    }

    /// <summary>A wrong checksum that has no part in the fault would only mislead.</summary>
    private void Reseal()
    {
        byte[] repaired = [.. best];
        Framing.Seal(repaired);
        isSealed = isSealed || Try(repaired);
    }

    private void Shorten()
    {
        if (best.Length >= EdidBlock.Size)
        {
            Try(PlainEdid.Bytes);
        }

        Try(best[..^(best.Length % EdidBlock.Size)]);
        for (var count = Framing.BlockCount(best) - 1; count >= 1; count /= 2)
        {
            for (var index = Framing.BlockCount(best) - count; index >= 1; index -= count)
            {
                // With the count put right or, where a wrong count is the cause, left alone.
                if (!Try(Framing.Splice(best, index, count, [])))
                {
                    Try([.. best.AsSpan(0, index * EdidBlock.Size), .. best.AsSpan((index + count) * EdidBlock.Size)]);
                }
            }
        }

        // What fails for lack of bytes needs few of them.
        for (var cut = best.Length % EdidBlock.Size / 2; cut >= 1; cut /= 2)
        {
            Try(best[..^cut]);
        }
    }

    private void Simplify()
    {
        var plain = PlainEdid.Bytes;
        Overwrite(0, plain[..BaseBlock.ExtensionCountOffset], halve: false);
        Overwrite(0, plain[..BaseBlock.DescriptorOffset(0)], halve: false);
        SimplifyDisplay(plain);
        foreach (var at in Enumerable.Range(0, BaseBlock.DescriptorCount).Reverse().Select(BaseBlock.DescriptorOffset))
        {
            if (!Overwrite(at, plain[at..(at + Descriptor.Size)], halve: false))
            {
                Overwrite(at, PlainEdid.Timing, halve: false);
            }
        }

        Overwrite(0, plain[..BaseBlock.DescriptorOffset(0)]);
        foreach (var block in Framing.Blocks(best, ExtensionTag.Cta861))
        {
            DropDataBlocks(block);
        }

        foreach (var at in best.Length >= EdidBlock.Size ? Framing.Descriptors(best).Reverse() : [])
        {
            if (at < EdidBlock.Size || !Overwrite(at, new byte[Descriptor.Size], halve: false))
            {
                Overwrite(at, Framing.IsTiming(best, at) ? PlainEdid.Timing : DescriptorEncoder.Dummy());
            }
        }

        for (var block = EdidBlock.Size; block < best.Length; block += EdidBlock.Size)
        {
            Overwrite(block + 1, new byte[EdidBlock.Size - 2]);
        }
    }

    /// <summary>
    /// The revision, screen size and features decide which descriptors conform, so a fault that
    /// needs a conformant EDID lets them change only together.
    /// </summary>
    private void SimplifyDisplay(byte[] plain)
    {
        if (best.Length < EdidBlock.Size)
        {
            return;
        }

        var display = BaseBlock.VersionOffset..BaseBlock.ChromaticityOffset;
        var descriptors = BaseBlock.DescriptorOffset(0)..BaseBlock.ExtensionCountOffset;
        byte[] plainer = [.. best];
        plain.AsSpan(display).CopyTo(plainer.AsSpan(display));
        plain.AsSpan(descriptors).CopyTo(plainer.AsSpan(descriptors));
        Try(plainer);
    }

    private void DropDataBlocks(int block)
    {
        foreach (var at in Framing.CtaDataBlocks(best, block).Reverse())
        {
            var (length, end) = (1 + (best[at] & CtaDataGenerator.LongestPayload), block + EdidBlock.ChecksumOffset);
            if (at + length <= end)
            {
                byte[] shorter =
                    [.. best.AsSpan(..at), .. best.AsSpan((at + length)..end), .. new byte[length], .. best.AsSpan(end)];
                shorter[block + 2] -= (byte)length;
                Try(shorter);
            }
        }
    }

    /// <summary>Writes plainer bytes over a run; where that cures the fault, tries each half.</summary>
    private bool Overwrite(int at, byte[] plainer, bool halve = true)
    {
        plainer = plainer[..Math.Clamp(best.Length - at, 0, plainer.Length)];
        if (plainer.Length == 0 || best.AsSpan(at).StartsWith(plainer)
            || Try([.. best.AsSpan(..at), .. plainer, .. best.AsSpan(at + plainer.Length)]))
        {
            return true;
        }

        if (halve && plainer.Length / 2 is > 0 and var half)
        {
            Overwrite(at + half, plainer[half..]);
            Overwrite(at, plainer[..half]);
        }

        return false;
    }

    private bool Try(byte[] candidate)
    {
        if (isSealed)
        {
            Framing.Seal(candidate);
        }
        else if (isBaseSealed && candidate.Length >= EdidBlock.Size)
        {
            EdidBlock.Seal(candidate.AsSpan(0, EdidBlock.Size));
        }

        var fails = !candidate.AsSpan().SequenceEqual(best) && tried.Count < budget
            && tried.Add(Convert.ToBase64String(candidate)) && stillFails(candidate);
        best = fails ? candidate : best;
        return fails;
    }
}
