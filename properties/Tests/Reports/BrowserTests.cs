using System.Diagnostics;
using PanelCheck.Panels;

namespace PanelCheck.Tests.Reports;

/// <summary>Writes a page for each command, and has properties/Browser look at them in Chromium.</summary>
public class BrowserTests
{
    [FactNeeding("chromium", "node", Needs.Playwright)]
    public async Task The_pages_work_in_Chromium()
    {
        using var folder = new ScratchFolder();
        void Page(string name, params string[] call) => CliRun.Of([.. call, "-o", Path.Combine(folder.Root, $"{name}.html")]);
        foreach (string command in Runs.Commands)
        {
            Page(command, Runs.Of(command));
        }

        const string Script = "</style></title></svg><script>alert(1)</script><img src=x>";
        var waivers = folder.Write(
            "waivers.toml", $"format = 1\n[[waiver]]\nrule = 'edid-model-name'\nsubject = '*'\nreason = '{Script}'");
        var model = folder.Write("model.toml", PanelCatalog.TextOf(Runs.Han)
            .Replace($"\"{Runs.Han}\"", $"'{Script}'").Replace("\nT8 =", "\n'\"><img src=x>' ="));
        Page("hostile-edid", "edid", Runs.HostileEdid(folder), Script, "--panel", Runs.Han, "--waivers", waivers);
        Page("hostile-sequence", "sequence", Repository.Corpus("captures/saleae2-analog.csv"), "--panel", model);
        Page("hostile-compare", "compare", Runs.Han, model);
        Page("batch", "edid", Repository.Corpus("edid/forms"));

        using var node = Process.Start(new ProcessStartInfo("node", ["--test-reporter=tap", "report.test.js"])
        {
            WorkingDirectory = Repository.At("properties/Browser"),
            Environment = { ["PANELCHECK_PAGES"] = folder.Root },
            RedirectStandardOutput = true,
        });
        var log = await node.StandardOutput.ReadToEndAsync();
        await node.WaitForExitAsync();

        Assert.True(node.ExitCode == 0, log);
        Assert.Matches(@"# pass [1-9]\d+\n# fail 0\n# cancelled 0\n# skipped 0", log);
    }
}
