namespace PanelCheck.Tests.Reports;

public sealed class OutputFileTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Runs.Commands), MemberType = typeof(Runs))]
    public void The_file_holds_the_report_and_the_user_gets_a_summary(string command)
    {
        var (printed, written) = (CliRun.Of(Runs.Of(command)), CliRun.Of([.. Runs.Of(command), "-o", At("report.txt")]));

        Assert.Equal((printed.Status, printed.Out, ""), (written.Status, File.ReadAllText(At("report.txt")), written.Out));
        Assert.Contains(printed.Out.TrimEnd().Split('\n')[^1], written.Error);
        Assert.Single(Directory.GetFiles(folder.Root));
    }

    [Theory]
    [InlineData("r.XML", null, "junit")]
    [InlineData("r.sarif", null, "sarif")]
    [InlineData("r.html", null, "html")]
    [InlineData("r.json", null, "json")]
    [InlineData("r.json", "sarif", "sarif")]
    public void The_extension_picks_the_format_unless_one_is_named(string name, string? named, string format)
    {
        CliRun.Of(["lint", Runs.Han, "-o", At(name), .. named is null ? [] : new[] { "--format", named }]);

        Assert.Equal(Runs.As(format, "lint", Runs.Han).Out, File.ReadAllText(At(name)));
    }

    [Fact]
    public void A_file_is_replaced_only_by_force_and_only_by_a_whole_report()
    {
        var path = folder.Write("report.txt", "mine");

        Assert.Contains("--force", CliRun.Of("lint", "-o", path).Error);
        Assert.Equal(2, CliRun.Of("edid", "-", "--panel", "absent", "-o", path, "--force").Status);
        Assert.Equal("mine", File.ReadAllText(path));
        Assert.Equal(1, CliRun.Of("lint", "-o", path, "--force").Status);
        Assert.Contains(Runs.Han, File.ReadAllText(path));
    }

    [Fact]
    public void A_missing_folder_is_refused_before_any_input_is_read()
    {
        var run = CliRun.Of("edid", "absent.bin", "-o", At("nowhere/report.txt"));

        Assert.Equal((2, $"panelcheck: {At("nowhere/report.txt")}: its folder does not exist"), (run.Status, run.Error.Trim()));
    }

    [Theory]
    [InlineData("in/file")]
    [InlineData("in/../in/file")]
    [InlineData("in")]
    [InlineData("link/file")]
    [InlineData("-", "--panel", "in/file")]
    [InlineData("-", "--waivers", "in/file")]
    public void Not_even_force_replaces_an_input(params string[] inputs)
    {
        var path = folder.Write("in/file", "mine");
        Directory.CreateSymbolicLink(At("link"), "in");

        var run = CliRun.Of(["edid", .. inputs.Select(input => input[0] == '-' ? input : At(input)), "-o", path, "--force"]);

        Assert.Equal((2, "mine"), (run.Status, File.ReadAllText(path)));
        Assert.Contains("among the inputs", run.Error);
    }

    [Fact]
    public void A_text_file_names_what_was_unreadable()
    {
        Assert.Equal(2, CliRun.Of("edid", "absent.bin", "-o", At("report.txt")).Status);
        Assert.Contains("absent.bin: no such file", File.ReadAllText(At("report.txt")));
    }

    [Fact]
    public void A_blank_sheet_goes_to_the_file_too()
    {
        CliRun.Of("measure", "--blank", "--panel", Runs.Han, "-o", At("sheet.csv"));

        Assert.Equal(CliRun.Of("measure", "--blank", "--panel", Runs.Han).Out, File.ReadAllText(At("sheet.csv")));
    }

    private string At(string name) => Path.Combine(folder.Root, name);
}
