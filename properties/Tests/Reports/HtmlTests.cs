using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using PanelCheck.Cli.Html;
using PanelCheck.Fuzzing;
using PanelCheck.Panels;
using PanelCheck.Tests.Captures;

namespace PanelCheck.Tests.Reports;

/// <summary>What can be told from a page's source. <see cref="BrowserTests"/> has the rest.</summary>
public class HtmlTests
{
    public static TheoryData<string> Captures =>
        ["white-flash.txt", "iverilog.vcd", "saleae2-analog.csv", "saleae2-digital.csv", "sigrok-mixed.sr"];

    [Theory]
    [MemberData(nameof(Runs.Commands), MemberType = typeof(Runs))]
    public void The_page_has_every_finding_and_gap(string command)
    {
        var (run, json) = (Runs.As("html", Runs.Of(command)), CliRun.Json(Runs.Of(command)));
        var texts = json.Reports.SelectMany(report => report["findings"].AsArray().Select(finding => (string)finding["message"])
            .Concat(report["notChecked"].AsArray().Select(gap => (string)gap["why"])).Append((string)report["source"]));

        Assert.Equal(json.Status, run.Status);
        Assert.All(texts, text => Assert.Contains(WebUtility.HtmlEncode(text), Sound(run)));
    }

    [Fact]
    public void An_unreadable_input_is_no_pass()
    {
        var page = Sound(Runs.As("html", "edid", "absent.bin"));

        Assert.Contains("Nothing was checked: absent.bin: no such file", page);
        Assert.DoesNotContain("badge pass", page);
    }

    [Theory]
    [MemberData(nameof(Captures))]
    public void Each_kind_of_capture_draws_each_signal_high_and_low(string file)
    {
        string[] call = ["sequence", Repository.Corpus($"captures/{file}"), "--panel", Runs.Han];
        var waves = Waves(Chart(Sound(Runs.As("html", call)), "The whole capture"));

        Assert.Equal(CliRun.Json(call).Reports[0]["channels"].AsArray().Count, waves.Count);
        Assert.All(waves, wave => Assert.InRange(wave.Max(point => point.Y) - wave.Min(point => point.Y), 20, 40));
    }

    [Fact]
    public void A_list_of_events_claims_no_volts() =>
        Assert.DoesNotContain(" V<", Chart(Sound(Runs.As("html", Runs.Of("sequence"))), "The whole capture"));

    [Fact]
    public void A_long_capture_keeps_a_glitch_of_one_sample_and_the_shape_of_a_short_ramp()
    {
        // Of 100,000 samples, the glitch is one and the ramp twenty; an even thinning would leave the ramp one or two.
        double Volts(double time) => (3.3 * Bench.Ramp(time, 100, 1)) - (0.2 * Bench.High(time, 3000, 3000.01));
        var csv = Encoding.UTF8.GetBytes(Bench.Csv(5000, 0.05, ("VDD", Volts)));
        var page = Sound(CliRun.WithInput(csv, "sequence", "-", "--panel", Runs.Han, "--format", "html"));

        var whole = Waves(Chart(page, "The whole capture"))[0];
        var (top, bottom) = (whole.Min(point => point.Y), whole.Max(point => point.Y));
        var deepest = whole.Where(point => point.X > whole[^1].X / 2).Max(point => point.Y);
        Assert.Equal(0.2 / 3.3, (deepest - top) / (bottom - top), tolerance: 0.005);
        Assert.InRange(whole.Count, 5, 100);
        Assert.Equal(21, Waves(Chart(page, "Power-on"))[0].DistinctBy(point => point.Y).Count(), tolerance: 1.0);
    }

    [Fact]
    public void A_large_batch_is_cut_where_it_says_and_a_late_failure_is_still_drawn()
    {
        using var folder = new ScratchFolder();
        var edid = Repository.DatasheetEdid("B156XW04-V8");
        var good = folder.Write("good.bin", edid);
        edid[^1]++;

        var page = Sound(Runs.As(
            "html", ["edid", .. Enumerable.Repeat(good, HtmlFormat.MostListed + 7), folder.Write("bad.bin", edid)]));

        Assert.Equal(HtmlFormat.MostDrawn + 1, Regex.Count(page, "class=\"map\""));
        Assert.Equal(HtmlFormat.MostListed - HtmlFormat.MostDrawn, Regex.Count(page, "<details>"));
        Assert.Contains("Another 7 are only counted", page);
        Assert.Matches("fail</span> [^<]*bad.bin</h2>", page);
    }

    [Fact]
    public void Any_mutated_edid_can_be_drawn()
    {
        var cases = new CaseSource(1, [.. SeedEdid.Of(PanelCatalog.All)], int.MaxValue);
        var pages = Enumerable.Range(0, 100 * SeededPropertyAttribute.Scale)
            .Select(index => CliRun.WithInput(cases[index].Bytes, "edid", "-", "--panel", Runs.Han, "--format", "html"));

        Assert.All(pages, run => Assert.Equal(run.Status != 2, Sound(run).Contains("class=\"map\"", StringComparison.Ordinal)));
    }

    /// <summary>The page, once it is known to be whole, with no number that is not one and no link that leads nowhere.</summary>
    private static string Sound(CliRun run)
    {
        static List<string> All(string page, string pattern) =>
            [.. Regex.Matches(page, pattern).Select(match => match.Groups[1].Value)];
        var ids = All(run.Out, " id=\"([^\"]*)\"");
        Assert.EndsWith("</html>\n", run.Out);
        Assert.DoesNotMatch("NaN|Infinity", run.Out);
        Assert.Distinct(ids);
        Assert.Empty(All(run.Out, "href=\"#([^\"]*)\"").Except(ids));
        return run.Out;
    }

    private static string Chart(string page, string label) =>
        Regex.Match(page, $"aria-label=\"{label}\">.*?</svg>", RegexOptions.Singleline).Value;

    private static List<List<(double X, double Y)>> Waves(string chart)
    {
        static double Number(string digits) => double.Parse(digits, CultureInfo.InvariantCulture);
        return
        [
            .. Regex.Matches(chart, "class=\"wave\" points=\"([^\"]*) \"").Select(wave => wave.Groups[1].Value.Split(' ')
                .Select(point => point.Split(',')).Select(point => (Number(point[0]), Number(point[1]))).ToList()),
        ];
    }
}
