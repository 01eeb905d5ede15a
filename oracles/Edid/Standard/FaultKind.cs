using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

internal readonly record struct Wording(string Message, string? Expected = null, string? Actual = null)
{
    public static implicit operator Wording(string message) => new(message);
}

/// <summary>A fault together with its EDID, which is all that a wording may draw on.</summary>
internal readonly ref struct FaultSite(EdidView edid, EdidFault fault)
{
    public EdidView Edid { get; } = edid;

    public int Offset => fault.Offset;

    public int Block => fault.Block;

    public int Actual => fault.Actual;

    public int Expected => fault.Expected;

    public ReadOnlySpan<byte> Bytes => Edid.Bytes.Slice(fault.Offset, fault.Length);

    public string Hex => BitConverter.ToString(Bytes.ToArray()).Replace('-', ' ');

    /// <summary>For example "EDID 1.3".</summary>
    public string Version => $"EDID 1.{Edid.Base.Revision}";
}

/// <summary>
/// One way of breaking a rule. Each is a static field beside the check that notes it, so there is no central list of codes.
/// </summary>
internal sealed class FaultKind
{
    private const int MostKinds = 1024;

    private static readonly FaultKind[] All = new FaultKind[MostKinds];
    private static int lastNumber;

    private readonly Func<FaultSite, Wording> word;

    private FaultKind(Rule? rule, Severity severity, Breach breach, Func<FaultSite, Wording> word)
    {
        (Rule, Severity, Breach, this.word) = (rule, severity, breach, word);
        Number = Interlocked.Increment(ref lastNumber);
        All[Number] = this;
    }

    /// <summary>In order of first use, and so only good within one process.</summary>
    public int Number { get; }

    public Rule? Rule { get; }

    public Severity Severity { get; }

    public Breach Breach { get; }

    public static FaultKind Numbered(int number) => All[number];

    /// <summary>Against the standard, within one block. The severity is the rule's unless a milder one is given.</summary>
    public static FaultKind InBlock(Rule rule, Func<FaultSite, Wording> word, Severity? severity = null) =>
        new(rule, severity ?? rule.Severity, Breach.Block, word);

    /// <summary>Against the standard, but no one block's fault.</summary>
    public static FaultKind AcrossBlocks(Rule rule, Func<FaultSite, Wording> word, Severity? severity = null) =>
        new(rule, severity ?? rule.Severity, Breach.Whole, word);

    /// <summary>Allowed, but doubtful or worth knowing.</summary>
    public static FaultKind Advice(Rule rule, Func<FaultSite, Wording> word, Severity severity = Severity.Info) =>
        new(rule, severity, Breach.None, word);

    /// <summary>Bytes that no rule covers. The message names them.</summary>
    public static FaultKind Unchecked(Func<FaultSite, string> what, string why) =>
        new(null, Severity.Info, Breach.None, at => new(what(at), Actual: why));

    public void AddTo(Assessment assessment, EdidView edid, EdidFault fault)
    {
        var words = word(new(edid, fault));
        if (Rule is null)
        {
            assessment.Skip(
                new NotChecked(words.Message, words.Actual ?? "") { Remedy = Remedy.None });
        }
        else
        {
            Place place = Location.OfBytes(fault.Offset, fault.Length);
            assessment.Add(
                new Finding(Rule, Severity, place, words.Message, words.Expected, words.Actual));
        }
    }
}
