using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace PanelCheck.Oracles.Parsers;

/// <summary>What a parser did with one EDID.</summary>
/// <param name="Status">Its exit status, 128 plus the number for a signal; null if it had to be stopped.</param>
internal sealed partial record ParserRun(int? Status, string Output = "", string Errors = "")
{
    private const int LongestComplaint = 200;
    private const int MostObjectsTried = 20;

    /// <summary>The line of standard error that says most: a sanitizer's summary, an exception's message, or the last.</summary>
    public string Complaint
    {
        get
        {
            var lines = Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            var line = Array.FindLast(lines, Headline().IsMatch) ?? lines.LastOrDefault() ?? "";
            return line.Length > LongestComplaint ? $"{line[..LongestComplaint]}..." : line;
        }
    }

    /// <summary>The complaint's plain words, without the numbers and names that change from one input to the next.</summary>
    public string Gist => string.Join(' ', PlainWord().Matches(Complaint).Select(word => word.Value).Take(8));

    /// <summary>
    /// Python, Java and Node end with status 1 on an uncaught exception, which is also the status of a refusal.
    /// </summary>
    public bool ShowsStackTrace => StackTrace().IsMatch(Errors);

    /// <summary>The first JSON object that starts a line of the output, or its <c>edid</c> member if it has one.</summary>
    public JsonElement? Fields()
    {
        foreach (var start in ObjectStart().Matches(Output).Take(MostObjectsTried))
        {
            try
            {
                var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(Output[(start.Index + start.Length - 1)..]));
                var printed = JsonElement.ParseValue(ref reader);
                return printed.TryGetProperty("edid", out var edid) && edid.ValueKind == JsonValueKind.Object ? edid : printed;
            }
            catch (Exception error) when (error is JsonException or InvalidOperationException)
            {
                // A line of log that happens to start with a brace.
            }
        }

        return null;
    }

    [GeneratedRegex(@"^(SUMMARY: |panic: |thread '|Exception in |Unhandled exception|[\w.]*(Error|Exception)\b)")]
    private static partial Regex Headline();

    [GeneratedRegex(@"(?<![\w'""\\])(?![a-f]+\b)[A-Za-z][a-z]+([A-Z][a-z]+)*(?![\w'""])")]
    private static partial Regex PlainWord();

    [GeneratedRegex(@"^(Traceback \(|[ \t]+at [^\n]*:[0-9]+)", RegexOptions.Multiline)]
    private static partial Regex StackTrace();

    [GeneratedRegex(@"^[ \t\uFEFF]*\{", RegexOptions.Multiline)]
    private static partial Regex ObjectStart();
}
