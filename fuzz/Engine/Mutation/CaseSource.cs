using PanelCheck.Edid;
using PanelCheck.Oracles.Edid;
using PanelCheck.Panels;

namespace PanelCheck.Fuzzing;

/// <summary>An EDID of at least a whole base block to start from, and the panel that it is for, if that is known.</summary>
internal sealed record SeedEdid(string Name, byte[] Bytes, PanelModel? Panel = null)
{
    public static IEnumerable<SeedEdid> Of(IEnumerable<PanelModel> panels) =>
        from panel in panels
        where panel.Edid?.Bytes.Length >= EdidBlock.Size
        select new SeedEdid(panel.Name, panel.Edid!.Bytes.ToArray(), panel);
}

/// <param name="Recipe">Where it came from and what was done to it, for people.</param>
internal sealed record FuzzCase(byte[] Bytes, string Recipe, PanelModel? Panel);

/// <summary>
/// An endless, numbered list of EDIDs. Each depends on the seed and its number alone, so any thread may make any.
/// </summary>
/// <param name="maxBytes">At least one block.</param>
internal sealed class CaseSource(long seed, IReadOnlyList<SeedEdid> seeds, int maxBytes = int.MaxValue)
{
    private const int Attempts = 8;

    public CaseSource(long seed)
        : this(seed, [.. SeedEdid.Of(PanelCatalog.All)])
    {
    }

    public FuzzCase this[long index]
    {
        get
        {
            var random = Rng.For(seed, index);
            while (true)
            {
                // Refusals and wrong values show only on conformant EDIDs, and crashes mostly on damaged ones.
                var made = random.Below(20) switch
                {
                    < 5 => Generated(random),
                    < 9 => Conformant(() => Mutated(random, mutator => [mutator.ChangeValue()])),
                    < 10 => AtLimit(random),
                    < 18 => Mutated(random, mutator => Rng.Repeat(random.Pick(1, 1, 1, 2, 2, 4), mutator.Change)),
                    _ => Misread(random),
                };
                if (made?.Bytes.Length <= maxBytes)
                {
                    return made;
                }
            }
        }
    }

    private static FuzzCase Generated(Rng random) => new(EdidGenerator.Next(random), "generated", null);

    private static FuzzCase Careless(Rng random)
    {
        var bytes = EdidGenerator.Next(random);
        Slips.Apply(random, bytes);
        Framing.Seal(bytes);
        return new(bytes, "generated with a slip", null);
    }

    /// <summary>The first attempt that conforms, or else the last.</summary>
    private static FuzzCase Conformant(Func<FuzzCase> make)
    {
        var made = make();
        for (var attempt = 1; attempt < Attempts && !EdidOracle.Check(made.Bytes).Conformant; attempt++)
        {
            made = make();
        }

        return made;
    }

    private FuzzCase Start(Rng random) => seeds.Count > 0 && random.OneIn(2) && random.Pick(seeds) is var chosen
        ? new(chosen.Bytes, chosen.Name, chosen.Panel)
        : random.OneIn(4) ? Careless(random)
        : Generated(random);

    private FuzzCase Mutated(Rng random, Func<Mutator, string[]> mutate)
    {
        var start = Start(random);
        var mutator = new Mutator(random, start.Bytes, () => Start(random).Bytes);
        var steps = mutate(mutator);
        var isSealed = !random.OneIn(20);
        if (isSealed)
        {
            Framing.Seal(mutator.Bytes);
        }

        return new(
            mutator.Bytes, $"{start.Recipe}: {string.Join(", ", steps)}{(isSealed ? "" : ", old checksums")}", start.Panel);
    }

    private FuzzCase? AtLimit(Rng random)
    {
        var start = Start(random);
        if (start.Panel is null || DatasheetLimits.Approach(random, start.Bytes, start.Panel) is not var (name, bytes))
        {
            return null;
        }

        Framing.Seal(bytes);
        return new(bytes, $"{start.Recipe}: {name}", start.Panel);
    }

    private FuzzCase Misread(Rng random)
    {
        var start = Start(random);
        var (name, bytes) = Misreads.Apply(random, start.Bytes);
        return new(bytes, $"{start.Recipe}: {name}", start.Panel);
    }
}
