namespace PanelCheck.Tests;

public class CompletionTests
{
    [Theory]
    [InlineData("panelcheck li", "lint")]
    [InlineData("  /opt/bin/panelcheck com", "compare completion")]
    [InlineData("panelcheck edid dump.bin --pa", "--panel")]
    [InlineData("panelcheck edid dump.bin --panel g156", "G156HAN01.0 G156XTN02.0")]
    [InlineData("panelcheck compare B156XW04-V6 B156XT", "B156XTK01.0")]
    [InlineData("panelcheck lint --fail-on ", "error info warning")]
    [InlineData("panelcheck export B156XW04-V8 --as d", "devicetree drm")]
    [InlineData("panelcheck rules power-t", "power-total")]
    [InlineData("panelcheck edid ", "")]
    [InlineData("panelcheck sequence \"unclosed ", "")]
    public void A_line_is_offered_the_words_that_can_end_it(string line, string endings)
    {
        var run = CliRun.Of("complete-line", "--", line);

        Assert.Equal((0, endings, ""), (run.Status, run.Out.Trim().Replace('\n', ' '), run.Error));
    }

    [Theory]
    [InlineData("bash")]
    [InlineData("zsh")]
    [InlineData("fish")]
    public void Each_script_calls_the_hidden_command(string shell)
    {
        Assert.Contains("panelcheck complete-line -- ", CliRun.Of("completion", shell).Out);
        Assert.DoesNotContain("complete-line", CliRun.Of("--help").Out);
    }
}
