using System.Text.Json.Nodes;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace PanelCheck.Tests.Released;

/// <summary>Files written for release 0.1.0 mean what they did then. Never edit them.</summary>
public class ReleasedFileTests
{
    private static readonly string Waivers = Kept("waivers/G156HAN01.0.toml");

    private static readonly Waiver[] Accepted =
    [
        new("pin-supply-range", "G156HAN01.0", "The board supplies 12 V, which is within both ranges.")
        {
            Line = 5,
        },
        new("timing-clock-note", "G156HAN01.0", "The note does not fit this panel's resolution. We follow the table.")
        {
            Line = 10,
        },
        new("edid-model-name", "G156HAN01.0", "Our driver matches the product code, not the name.")
        {
            Where = "0x71-0x7D",
            Line = 17,
        },
    ];

    public static TheoryData<string> Models =>
        ["B156XTK01.0", "B156XW04-V6", "B156XW04-V8", "G156HAN01.0", "G156XTN02.0"];

    [Theory]
    [MemberData(nameof(Models))]
    public void A_released_model_opens_whole(string name) =>
        Assert.Equal(SavedMeaning(name), ModelMeaning.Of(PanelFile.Load(Model(name))));

    /// <summary>Or the test above would not notice that value being dropped.</summary>
    [Theory]
    [MemberData(nameof(Models))]
    public void Every_value_in_a_released_model_bears_on_its_meaning(string name)
    {
        var (text, meaning) = (File.ReadAllText(Model(name)), SavedMeaning(name));
        var values = SyntaxParser.Parse(text).Descendants().OfType<ValueSyntax>()
            .Where(value => value is not (ArraySyntax or InlineTableSyntax)).ToList();

        Assert.NotEmpty(values);
        Assert.Empty(values.Where(IsIgnored).Select(value => $"line {value.Span.Start.Line + 1}: {value}"));

        bool IsIgnored(ValueSyntax value)
        {
            var (start, end) = (value.Span.Start.Offset, value.Span.End.Offset + 1);
            try
            {
                var changed = PanelFile.Parse(text[..start] + Changed(text[start..end]) + text[end..], name);
                return ModelMeaning.Of(changed).SequenceEqual(meaning);
            }
            catch (InputException error) when (!error.Message.Contains("not valid TOML"))
            {
                // Such as a unit that does not exist: what is refused was read.
                return false;
            }
        }
    }

    [Fact]
    public void The_released_waivers_open_whole() => Assert.Equal(
        Accepted,
        WaiverFile.Parse(File.ReadAllText(Waivers), Waivers, [.. Accepted.Select(waiver => waiver.Rule)]));

    [Fact]
    public void The_released_waivers_still_match_their_findings()
    {
        var plain = Assert.Single(CliRun.Json("lint", Model("G156HAN01.0")).Reports);
        var run = CliRun.Json("lint", Model("G156HAN01.0"), "--waivers", Waivers);

        // An unused waiver would add a second report.
        var waived = Assert.Single(run.Reports);
        Assert.Equal(Accepted.Select(waiver => waiver.Rule).Order(), Errors(plain).Order());
        Assert.Equal(
            Accepted.Select(waiver => (waiver.Rule, waiver.Reason)).Order(),
            waived["waived"].AsArray().Select(one => ((string)one["rule"], (string)one["reason"])).Order());
        Assert.Equal(0, run.Status);

        static IEnumerable<string> Errors(JsonNode report) => report["findings"].AsArray()
            .Where(finding => (string)finding["severity"] == "error")
            .Select(finding => (string)finding["rule"]);
    }

    /// <summary>Another value of the same kind: 2.5 gives 2.6, and "VDD" gives "VDDX".</summary>
    private static string Changed(string value)
    {
        var digit = value.AsSpan().LastIndexOfAnyInRange('0', '9');
        return value switch
        {
            "true" => "false",
            "false" => "true",
            _ when digit < 0 => value.Insert(value.Length - 1, "X"),
            _ => value.Remove(digit, 1).Insert(digit, $"{(value[digit] - '0') % 9 + 1}"),
        };
    }

    private static string[] SavedMeaning(string name) => File.ReadAllLines(Kept($"meanings/{name}.txt"));

    private static string Model(string name) => Kept($"models/{name}.toml");

    private static string Kept(string path) => Repository.Corpus($"released/0.1.0/{path}");
}
