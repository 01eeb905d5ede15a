using System.IO.Enumeration;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Oracles;

/// <summary>What an assessment is about, as waivers name it.</summary>
/// <param name="Source">The path or name that it was read from.</param>
/// <param name="Name">What it is called apart from that: a datasheet's panel, an EDID's connector, a driver's entry.</param>
/// <param name="Panel">The panel that it was held against.</param>
public sealed record WaiverSubject(string Source, string? Name = null, string? Panel = null);

/// <summary>Sets accepted findings aside, and remembers which waivers it had no use for. For one thread at a time.</summary>
public sealed class WaiverList(IEnumerable<Waiver> waivers)
{
    private readonly ILookup<string, Waiver> byRule = waivers.ToLookup(waiver => waiver.Rule, StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<Waiver> used = new(ReferenceEqualityComparer.Instance);

    public static Rule Unused { get; } = new(
        "waiver-unused", Severity.Warning, "Every waiver matches a finding.",
        "A waiver that matches nothing is misspelt or out of date, and would hide the fault if it came back.");

    /// <exception cref="InputException">The file cannot be read, or is not a valid waiver file.</exception>
    public static WaiverList Load(string path) => Parse(InputFile.ReadText(path, WaiverFile.MaxBytes), path);

    /// <inheritdoc cref="Load"/>
    public static WaiverList Parse(string text, string file) =>
        new(WaiverFile.Parse(text, file, [.. RuleBook.All.Except([Unused]).Select(rule => rule.Id)]));

    /// <summary>A copy of the assessment in which the accepted findings have moved to <see cref="Assessment.Waived"/>.</summary>
    public Assessment Apply(Assessment assessment, WaiverSubject subject) => assessment.Waiving(finding =>
    {
        var fitting = byRule[finding.Rule.Id].Where(waiver => Covers(waiver, subject, finding)).ToList();
        used.UnionWith(fitting);
        return fitting.FirstOrDefault();
    });

    /// <summary>A finding for each waiver that has matched nothing so far.</summary>
    public Assessment CheckAllUsed()
    {
        var result = new Assessment { Judged = byRule.Sum(all => all.Count()) };
        foreach (var waiver in byRule.SelectMany(all => all).Where(waiver => !used.Contains(waiver)).OrderBy(idle => idle.Line))
        {
            var where = waiver.Where is null ? "" : $" at '{waiver.Where}'";
            var panel = waiver.Panel is null ? "" : $" against {waiver.Panel}";
            result.Add(Unused.At(
                waiver.Line is { } line ? Location.OfLine(line) : Location.Named(waiver.Rule),
                $"The waiver of {waiver.Rule}{where} for '{waiver.Subject}'{panel} matches no finding."));
        }

        return result;
    }

    private static bool Covers(Waiver waiver, WaiverSubject subject, Finding finding) =>
        (waiver.Panel is null || IsNamed(subject.Panel, waiver.Panel))
        && (waiver.Where is null || HoldsWords(finding.Where, waiver.Where))
        && Names(subject, waiver.Subject);

    private static bool Names(WaiverSubject subject, string pattern)
    {
        // The commands add a position after a comma, which an edit of the input would change.
        string[] names = subject.Name is { } name ? [name, name.Split(", ")[0]] : [];
        return IsPath(subject.Source, pattern)
            || Array.Exists(names, name => IsNamed(name, pattern) || IsPath($"{subject.Source} ({name})", pattern));
    }

    private static bool IsNamed(string? name, string pattern) => name is not null
        && (pattern.AsSpan().ContainsAny('*', '?') ? Fits(name, pattern) : Spelling.Fold(name) == Spelling.Fold(pattern));

    /// <summary>The whole path or its last parts, so that a waiver holds wherever the command is run from.</summary>
    private static bool IsPath(string path, string pattern)
    {
        (path, pattern) = (path.Replace('\\', '/'), pattern.Replace('\\', '/'));
        pattern = pattern.StartsWith("./", StringComparison.Ordinal) ? pattern[2..] : pattern;
        return Fits(path, pattern) || Fits(path, $"*/{pattern}");
    }

    private static bool Fits(string text, string pattern) => FileSystemName.MatchesSimpleExpression(pattern, text);

    /// <summary>"T1" is not in "T12 at 5 ms", nor "section 5" in "section 5.2".</summary>
    private static bool HoldsWords(string text, string words)
    {
        bool IsInWord(int at) => at >= 0 && at < text.Length && (char.IsLetterOrDigit(text[at]) || text[at] is '_' or '.');
        return Enumerable.Range(0, text.Length).Any(start =>
            text.AsSpan(start).StartsWith(words, StringComparison.OrdinalIgnoreCase)
            && !IsInWord(start - 1) && !IsInWord(start + words.Length));
    }
}
