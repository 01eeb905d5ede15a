using System.Text;
using System.Text.RegularExpressions;
using PanelCheck.Formats.Captures.Waveforms;

namespace PanelCheck.Formats.Captures.Files;

/// <summary>A value change dump (IEEE 1364, clause 18): its one-bit and real variables. x and z count as low.</summary>
internal sealed partial class VcdFile : SampledFile
{
    private const int MostWords = 100_000, DeepestScope = 200;

    private readonly TextSource text;
    private readonly List<(string Code, Channel Channel)> variables = [];
    private readonly List<string> scopes = [];
    private readonly List<string> command = [];
    private double? tick, period;
    private long lastHeaderLine;

    public VcdFile(TextSource text)
        : base(text.Name)
    {
        this.text = text;
        text.ReadLines(ReadHeaderLine);
        if (lastHeaderLine == 0 || tick is null)
        {
            throw Error(lastHeaderLine == 0
                ? "the dump has no $enddefinitions"
                : "the dump has no $timescale, so its times have no unit");
        }

        Channels = variables.ConvertAll(variable => variable.Channel with { Period = period });
    }

    public override IReadOnlyList<Channel> Channels { get; }

    public static bool Matches(string[] head) => Array.Exists(head, Keyword().IsMatch);

    protected override void Play(SampleSink?[] sinks, Action<double> progress)
    {
        var watched = sinks.Index().Where(sink => sink.Item is not null).Select(sink => (variables[sink.Index].Code, sink.Item!));
        var changes = new VcdChanges(Name, tick ?? 1, watched);
        text.ReadLines(
            (line, number) =>
            {
                if (number >= lastHeaderLine)
                {
                    changes.Read(number > lastHeaderLine ? line : line[Math.Max(0, line.IndexOf("$enddefinitions"u8))..], number);
                }

                return true;
            },
            progress);
        changes.Finish();
    }

    private bool ReadHeaderLine(ReadOnlySpan<byte> line, long number)
    {
        foreach (var word in Encoding.UTF8.GetString(line).Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (word == "$enddefinitions")
            {
                lastHeaderLine = number;
                return false;
            }

            if (word == "$end")
            {
                Declare(number);
                command.Clear();
            }
            else if ((command.Count > 0 || word[0] == '$') && command.Count < MostWords)
            {
                command.Add(word);
            }
        }

        return true;
    }

    private void Declare(long line)
    {
        switch (command)
        {
            case ["$timescale", .. var words]:
                var scale = Timescale().Match(string.Concat(words));
                tick = Numbers.Parse(scale.Groups[1].Value) * Numbers.MillisecondsIn(scale.Groups[2].Value) is > 0 and var length
                    ? length
                    : throw Error("the $timescale must read like '1 us'", line);
                break;
            case ["$comment", "Acquisition", .., "at", var rate, var unit]:
                period = 1000 / Numbers.Rate(rate + unit);
                break;
            case ["$scope", .., var scope]:
                scopes.Add(scopes.Count < DeepestScope
                    ? Channel.Shortened(scope)
                    : throw Error($"scopes nest deeper than {DeepestScope}, the limit", line));
                break;
            case ["$upscope"] when scopes.Count > 0:
                scopes.RemoveAt(scopes.Count - 1);
                break;
            case ["$var", var type, var width, var code, _, ..] when width == "1" || type == "real":
                var name = string.Join(' ', command[4..]);
                var path = string.Join('.', [.. scopes, name]);
                variables.Add(variables.Count < MostChannels
                    ? (code, new(name) { OtherName = path, Depth = scopes.Count, IsHeld = true })
                    : throw Error($"more than {MostChannels} variables, the limit; dump the panel's nets alone", line));
                break;
        }
    }

    [GeneratedRegex(@"^\s*\$(timescale|var|scope|enddefinitions)\b")]
    private static partial Regex Keyword();

    [GeneratedRegex("^([0-9.]{1,12})([a-z]+)$", RegexOptions.IgnoreCase)]
    private static partial Regex Timescale();
}
