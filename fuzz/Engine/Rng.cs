namespace PanelCheck.Fuzzing;

/// <summary>SplitMix64. Unlike <see cref="Random"/>, it gives the same numbers on every version of .NET.</summary>
internal sealed class Rng(ulong state)
{
    /// <summary>The numbers for one case of a run, which no other case's depend on.</summary>
    public static Rng For(long seed, long index) => new(new Rng(new Rng((ulong)seed).Next() ^ (ulong)index).Next());

    public int Below(int count) => (int)(((Next() >> 32) * (uint)count) >> 32);

    /// <summary>Both ends included.</summary>
    public int Between(int least, int most) => least + Below(most - least + 1);

    public bool OneIn(int count) => Below(count) == 0;

    public byte Byte() => (byte)Next();

    public byte[] Bytes(int count) => Repeat(count, Byte);

    /// <summary>A byte with any of the mask's bits, and no others.</summary>
    public byte Bits(int mask) => (byte)(Byte() & mask);

    public byte EdgyByte() => (byte)Edgy(0, byte.MaxValue);

    public static T[] Repeat<T>(int count, Func<T> make) => [.. Enumerable.Range(0, count).Select(_ => make())];

    public T Pick<T>(params IReadOnlyList<T> items) => items[Below(items.Count)];

    /// <summary>Not by OrderBy with random keys, which draws differently under Native AOT.</summary>
    public T[] Shuffled<T>(IEnumerable<T> items)
    {
        T[] order = [.. items];
        for (var last = order.Length - 1; last > 0; last--)
        {
            var other = Below(last + 1);
            (order[last], order[other]) = (order[other], order[last]);
        }

        return order;
    }

    /// <summary>
    /// A value in the range, half the time at an end or beside a power of two, where carries and signs go wrong.
    /// </summary>
    public int Edgy(int least, int most)
    {
        var power = 1 << Below(int.Log2(Math.Max(most, 1)) + 1);
        var value = Below(8) switch
        {
            0 => least + Below(2),
            1 => most - Below(2),
            2 or 3 => power + Between(-1, 1),
            _ => Between(least, most),
        };
        return value >= least && value <= most ? value : Between(least, most);
    }

    private ulong Next()
    {
        var mixed = state += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }
}
