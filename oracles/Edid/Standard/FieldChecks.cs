namespace PanelCheck.Oracles.Edid;

/// <summary>One condition on a structure's bytes. The message is given the byte that the finding points at.</summary>
internal sealed record FieldCheck(int Index, Func<ReadOnlySpan<byte>, bool> IsWrong, Func<byte, string> Message)
{
    public static FieldCheck Reserved(int index, int mask) =>
        new(index, bytes => (bytes[index] & mask) != 0, value => $"sets the reserved bits 0x{value & mask:X2}");

    /// <summary>A field whose codes above <paramref name="last"/> are reserved.</summary>
    public static FieldCheck Code(int index, int mask, int last, string name)
    {
        var shift = int.TrailingZeroCount(mask);
        return new(
            index, bytes => (bytes[index] & mask) >> shift > last,
            value => $"gives {name} the reserved code {(value & mask) >> shift}");
    }

    public static FieldCheck Zeros(int index, int length) => When(
        index, bytes => bytes.Slice(index, length).ContainsAnyExcept((byte)0), $"has data in {length} bytes that must be 0");

    public static FieldCheck When(int index, Func<ReadOnlySpan<byte>, bool> isWrong, string message) =>
        new(index, isWrong, _ => message);
}

/// <summary>The checks of a rare structure with many small fields, as a table. Together they are one kind of fault.</summary>
internal sealed class FieldChecks
{
    private readonly FieldCheck[] checks;

    /// <param name="subject">What each message is said of, such as "The DI-EXT block".</param>
    public FieldChecks(Rule rule, Breach breach, string subject, params FieldCheck[] checks)
    {
        Wording Word(FaultSite at) => $"{subject} {checks[at.Expected].Message(at.Bytes[0])}.";
        (this.checks, Kind) = (checks, breach == Breach.None ? FaultKind.Advice(rule, Word) : FaultKind.InBlock(rule, Word));
    }

    public FaultKind Kind { get; }

    /// <param name="bytes">The whole structure: the caller has checked its length.</param>
    public void Check(ref EdidScan scan, ReadOnlySpan<byte> bytes, int offset)
    {
        for (var row = 0; row < checks.Length; row++)
        {
            if (checks[row].IsWrong(bytes))
            {
                scan.Add(Kind, offset + checks[row].Index, expected: row);
            }
        }
    }
}
