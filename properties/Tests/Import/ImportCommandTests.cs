using System.IO.Compression;
using System.Text;
using PanelCheck.Panels;
using static PanelCheck.Tests.Import.SampleDatasheet;

namespace PanelCheck.Tests.Import;

public sealed class ImportCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Lint_tells_a_datasheet_by_its_content_and_says_what_it_checked_and_could_not_read()
    {
        var run = CliRun.Json("lint", folder.Write("sheet.bin", Save(Whole.Replace("|824|", "|825|"), Form.Pdf)));

        var report = Assert.Single(run.Reports);
        Assert.Equal((1, "XY156AB01"), (run.Status, (string)report["panel"]));
        Assert.Equal(Convert.ToHexStringLower(EdidBytes), (string)report["edid"]["hex"]);
        Assert.Contains("timing", report["checked"].AsArray().Select(check => (string)check));
        Assert.DoesNotContain("packing", report["checked"].AsArray().Select(check => (string)check));
        Assert.Contains(report["importNotes"].AsArray(), note => ((string)note["message"]).Contains("PWM duty"));
    }

    [Fact]
    public void Without_a_file_the_model_goes_to_standard_output_and_lint_reads_it_back()
    {
        var run = CliRun.WithInput(
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Whole.Replace('|', '\t'))], "import", "-");

        Assert.Contains("# left unknown:", run.Out);
        Assert.Contains("voltage = { min = 3.0, typ = 3.3, max = 3.6, unit = \"V\", line = 20 }", run.Out);
        Assert.Equal("XY156AB01", (string)CliRun.Json("lint", folder.Write("model.txt", run.Out)).Reports[0]["panel"]);
    }

    [Fact]
    public void A_file_is_replaced_only_with_force_and_never_by_a_failed_import()
    {
        var (sheet, model) = (folder.Write("sheet.md", Save(Whole, Form.Markdown)), folder.Write("panel.toml", "mine"));

        Assert.Contains("--force", CliRun.Of("import", sheet, "-o", model).Error);
        Assert.Equal(2, CliRun.Of("import", folder.Write("letter.txt", "Dear Sir"), "-o", model, "--force").Status);
        Assert.Contains("among the inputs", CliRun.Of("import", sheet, "-o", sheet, "--force").Error);
        Assert.Contains("folder does not exist", CliRun.Of("import", sheet, "-o", Path.Combine(folder.Root, "no", "x")).Error);
        Assert.Equal("mine", File.ReadAllText(model));
        Assert.Equal(0, CliRun.Of("import", sheet, "-o", model, "--force").Status);
        Assert.Equal("XY156AB01", PanelFile.Load(model).Name);
        Assert.Equal(3, Directory.GetFiles(folder.Root).Length);
    }

    [Theory]
    [InlineData("scanned", "ocrmypdf")]
    [InlineData("cut short", "damaged")]
    [InlineData("encrypted", "password")]
    [InlineData("unrelated", "does not read as an LCD panel's datasheet")]
    [InlineData("binary", "neither a PDF nor text")]
    [InlineData("long", "the limit is 300")]
    [InlineData("swelling", "unpacks to more than")]
    public void A_file_that_cannot_be_read_is_told_why(string kind, string cause)
    {
        var zeros = new string('0', 64);
        var bytes = kind switch
        {
            "scanned" => Save("stamp", Form.Pdf),
            "cut short" => Save(Tables, Form.Pdf)[..200],
            "encrypted" =>
                RawPdf([], $"/ID [<00> <00>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <{zeros}> /U <{zeros}> >>"),
            "unrelated" =>
                Save(string.Join('\n', Enumerable.Range(1, 9).Select(step => $"Stir the soup {step} times.")), Form.Pdf),
            "long" => Save(new string('\n', 60 * 301), Form.Pdf),
            "swelling" => RawPdf(new byte[40 << 20], ""),
            _ => [.. Enumerable.Range(0, 999).Select(index => (byte)(index % 3))],
        };

        var run = CliRun.Of("lint", folder.Write("file", bytes));

        Assert.Equal(2, run.Status);
        Assert.Contains(cause, run.Error);
    }

    [Theory]
    [InlineData("panels", "sheet.PDF", Form.Pdf, "'panelcheck import'")]
    [InlineData("panels", "sheet.txt", Form.Tabs, "'panelcheck import'")]
    [InlineData("edid", "sheet", Form.Pdf, "'panelcheck lint'")]
    public void A_datasheet_in_the_wrong_place_is_shown_the_right_one(string command, string file, Form form, string advice)
    {
        var run = CliRun.Of(command, folder.Write(file, Save(Tables, form)));

        Assert.Equal(2, run.Status);
        Assert.Contains(advice, run.Error);
    }

    [Theory]
    [InlineData("/Y Do", "nest more than 100 deep")]
    [InlineData("/Y\0Do", "nest more than 100 deep")]
    [InlineData("q   Q", "scanned")]
    public void Drawings_that_call_each_other_are_refused_but_may_name_each_other(string commands, string cause)
    {
        var pdf = File.ReadAllText(Repository.Corpus("regressions/pdfs/forms-that-draw-each-other.pdf"));

        Assert.Contains(cause, CliRun.Of("lint", folder.Write("file", pdf.Replace("/Y Do", commands))).Error);
    }

    /// <summary>A PDF of one page with this content, compressed.</summary>
    private static byte[] RawPdf(byte[] content, string trailer)
    {
        using var packed = new MemoryStream();
        using (var zip = new ZLibStream(packed, CompressionLevel.Fastest, leaveOpen: true))
        {
            zip.Write(content);
        }

        string[] objects =
        [
            "<< /Type /Catalog /Pages 2 0 R >>", "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
            "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 99 99] /Contents 4 0 R >>",
            $"<< /Length {packed.Length} /Filter /FlateDecode >>\n"
            + $"stream\n{Encoding.Latin1.GetString(packed.ToArray())}\nendstream",
        ];
        var (body, index) = ("%PDF-1.4\n", "xref\n0 5\n0000000000 65535 f \n");
        foreach (var (number, text) in objects.Index())
        {
            index += $"{body.Length:D10} 00000 n \n";
            body += $"{number + 1} 0 obj\n{text}\nendobj\n";
        }

        return Encoding.Latin1.GetBytes(
            $"{body}{index}trailer\n<< /Size 5 /Root 1 0 R {trailer} >>\nstartxref\n{body.Length}\n%%EOF");
    }
}
