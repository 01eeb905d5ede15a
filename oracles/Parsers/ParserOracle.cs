namespace PanelCheck.Oracles.Parsers;

/// <param name="Signature">The same for inputs that seem to meet the same bug.</param>
internal sealed record ParserFault(string Signature, Finding Finding);

/// <param name="Compared">The printed fields that could fairly be compared.</param>
/// <param name="Unreadable">The printed fields that have a known name but another shape.</param>
internal sealed record ParserVerdict(
    IReadOnlyList<ParserFault> Faults, IReadOnlyCollection<string> Compared, IReadOnlyCollection<string> Unreadable);

/// <summary>Judges one run of somebody's EDID parser.</summary>
/// <param name="ReadsExtensions">Whether it is known to list the timings of CTA-861 blocks, and so must list them all.</param>
/// <param name="CrashMarks">Text on standard error that makes a run a crash, whatever its status.</param>
internal sealed record ParserOracle(bool ReadsExtensions, IReadOnlyList<string> CrashMarks)
{
    private const string Program = "the parser";

    // It ends a program with status 1, which would pass for a refusal.
    private const string SanitizerMark = "ERROR: AddressSanitizer";

    public static ParserVerdict Nothing { get; } = new([], [], []);

    public ParserVerdict Judge(KnownEdid edid, ParserRun run)
    {
        var given = edid.IsConformant ? "a conformant EDID" : "a damaged or unusual EDID";
        var said = run.Complaint.Length > 0 ? $" It said: {run.Complaint}" : "";
        var mark = CrashMarks.Append(SanitizerMark).FirstOrDefault(text => run.Errors.Contains(text, StringComparison.Ordinal));
        return run.Status switch
        {
            null => Only(ParserRules.Hang, "", $"The parser did not finish with {given}.", "an answer in time", "none"),
            not (0 or 1) and int status => Only(
                ParserRules.Crash, $"{status} {run.Gist}", $"The parser crashed on {given}.{said}", "status 0 or 1",
                Ending(status)),
            _ when mark is not null => Only(
                ParserRules.Crash, $"{run.Status} {run.Gist}", $"The parser crashed on {given}.{said}", $"no '{mark}'",
                $"'{mark}'"),
            1 when edid.IsConformant => Only(
                ParserRules.Refusal, run.Gist, $"The parser refused a conformant EDID.{said}", "status 0", "status 1"),
            0 when run.Fields() is { } fields => new FieldComparison(edid, ReadsExtensions).Of(fields),
            _ => Nothing,
        };
    }

    private static ParserVerdict Only(Rule rule, string cause, string message, string expected, string actual) =>
        Nothing with { Faults = [new($"{rule.Id} {cause}", rule.At(Program, message, expected, actual))] };

    private static string Ending(int status) => (status - 128) switch
    {
        4 => "SIGILL",
        6 => "SIGABRT",
        8 => "SIGFPE",
        9 => "SIGKILL",
        11 => "SIGSEGV",
        > 0 and < 32 and var signal => $"signal {signal}",
        _ => $"status {status}",
    };
}
