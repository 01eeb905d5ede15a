using PanelCheck.Fuzzing;

namespace PanelCheck.FuzzTargets.Guidance;

/// <summary>
/// A small coverage-guided fuzzer for <c>dotnet test</c>: an input that reaches something new is mutated further.
/// </summary>
/// <param name="tokens">Words and numbers worth writing into an input.</param>
internal sealed class GuidedRun(FuzzTarget target, TracedRun run, IReadOnlyList<byte[]> tokens, long seed)
{
    private readonly Rng random = Rng.For(seed, 0);
    private readonly HashSet<(int Edge, int Magnitude)> seen = [];
    private readonly List<byte[]> queue = [];

    public int Edges => seen.DistinctBy(feature => feature.Edge).Count();

    /// <exception cref="InvariantException">The target failed. The message holds the input.</exception>
    public void Try(byte[] input)
    {
        var before = seen.Count;
        try
        {
            seen.UnionWith(run(input));
        }
        catch (Exception error)
        {
            throw new InvariantException(
                $"{target.Name} copes with any input", $"{error}\nIn base64: {Convert.ToBase64String(input)}");
        }

        if (seen.Count > before)
        {
            queue.Add(input);
        }
    }

    public void Fuzz(int runs)
    {
        for (var done = 0; done < runs; done++)
        {
            var (input, other) = (random.Pick(queue), random.Pick(queue));
            var mutant = target.Mutate(random, input, other) ?? Splice(input, other);
            Try(mutant[..Math.Min(mutant.Length, FuzzTarget.MaxInputBytes)]);
        }
    }

    /// <summary>Replaces a short run by nothing, a token, noise or a piece of another input.</summary>
    private byte[] Splice(byte[] input, byte[] other)
    {
        var from = random.Between(0, other.Length);
        byte[] piece = random.Below(5) switch
        {
            0 => [],
            1 => random.Bytes(random.Between(1, 2)),
            2 => other[from..Math.Min(other.Length, from + random.Edgy(1, 128))],
            _ => random.Pick(tokens),
        };
        var at = random.Between(0, input.Length);
        var digits = input.Skip(at).TakeWhile(value => char.IsAsciiDigit((char)value)).Count();
        var end = Math.Min(input.Length, at + (digits > 0 ? digits : random.Pick(0, piece.Length, random.Edgy(1, 32))));
        return [.. input.AsSpan(..at), .. piece, .. input.AsSpan(end)];
    }
}
