using System.Collections.Concurrent;
using System.Diagnostics;
using PanelCheck.Import;
using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;
using Xunit.Abstractions;

namespace PanelCheck.Tests.Import;

/// <summary>The importer on real datasheets, which are not ours to commit.</summary>
public class VendorDatasheetTests(ITestOutputHelper output)
{
    private static readonly ConcurrentDictionary<string, PanelModel> Imported = new();

    /// <summary>Each error was compared with the page that it cites.</summary>
    public static TheoryData<string, string> Pdfs => new()
    {
        { "B116XW03_V0", "pin-function timing-period-sum" },
        { "B173QTN01.4", "timing-clock-note" },
        { "G121EAN01.2", "" },
        { "LP097QX1-SPC1", "geometry-pitch geometry-pitch pin-function pin-function timing-period-sum" },
        { "LP129QE1-SPA1", "pin-function pin-function" },
        { "N116BGE-EA2", "" },
    };

    [FactNeeding(Needs.Shared)]
    public void At_least_90_percent_of_the_limits_in_the_five_texts_are_right_and_under_1_percent_wrong()
    {
        var scores = BuiltIn.Auo.Select(truth => Score.Of(Import($"{truth.Name}.txt"), truth)).ToList();
        var (right, wrong, total) =
            (scores.Sum(one => one.Right.Count), scores.Sum(one => one.Wrong.Count), scores.Sum(one => one.Total));
        var report = string.Join('\n', scores
            .SelectMany(one => one.Wrong.Select(row => $"wrong: {row}").Concat(one.Missed.Select(row => $"missed: {row}")))
            .Prepend($"{right} right, {wrong} wrong and {total - right - wrong} missed of {total}"));
        output.WriteLine(report);

        Assert.True(right * 10 >= total * 9 && wrong * 100 < total, report);
    }

    [TheoryNeeding(Needs.Shared)]
    [MemberData(nameof(BuiltIn.AuoNames), MemberType = typeof(BuiltIn))]
    public void A_text_gives_the_edid_pins_and_findings_of_its_model(string name)
    {
        var (imported, truth) = (Import($"{name}.txt"), PanelCatalog.Load(name));

        // The one rule left out compares the pin table with a circuit figure.
        static IEnumerable<(string, Severity)> Verdicts(PanelModel panel) => Lint.Of(panel).Assessment.Findings
            .Select(finding => (finding.Rule.Id, finding.Severity)).Where(found => found.Id != "pin-named-twice").Order();
        Assert.Equal(name, imported.Name);
        Assert.Equal(truth.Edid.Bytes.ToArray(), imported.Edid.Bytes.ToArray());
        Assert.Equal(truth.Connector.Pins.Select(pin => pin.Role), imported.Connector.Pins.Select(pin => pin.Role));
        Assert.Equal(Verdicts(truth), Verdicts(imported));
        AssertLintsTheSameFromItsFile(imported);
    }

    [TheoryNeeding(Needs.Shared)]
    [MemberData(nameof(Pdfs))]
    public void A_pdf_gives_its_edid_and_only_true_errors(string name, string errors)
    {
        var (panel, hex) = (Import($"more/{name}.pdf"), Repository.Shared($"datasheets/more/{name}.edid.hex"));

        Assert.Equal(Spelling.Fold(name), Spelling.Fold(panel.Name));
        Assert.Equal(
            File.Exists(hex) ? Spelling.Fold(File.ReadAllText(hex)) : null,
            panel.Edid is { } edid ? Convert.ToHexString(edid.Bytes.Span) : null);
        Assert.Equal(errors, string.Join(' ', Lint.Of(panel).Assessment.Findings
            .Where(finding => finding.Severity == Severity.Error).Select(finding => finding.Rule.Id)));
        AssertLintsTheSameFromItsFile(panel);
    }

    [TheoryNeeding(Needs.Shared, "pdftotext")]
    [InlineData("LP129QE1-SPA1", "-layout", 70)]
    [InlineData("LP129QE1-SPA1", "-q", 15)]
    [InlineData("N116BGE-EA2", "-layout", 90)]
    public void The_text_of_a_pdf_never_contradicts_the_pdf(string name, string option, int fewestRight)
    {
        string[] arguments = [option, Repository.Shared($"datasheets/more/{name}.pdf"), "-"];
        using var converter = Process.Start(new ProcessStartInfo("pdftotext", arguments) { RedirectStandardOutput = true });
        var (text, pdf) = (DatasheetImporter.Read(converter.StandardOutput.ReadToEnd(), name).Panel, Import($"more/{name}.pdf"));

        var score = Score.Of(text, pdf);

        Assert.Empty(score.Wrong);
        Assert.InRange(score.Right.Count, fewestRight, score.Total);
        Assert.Equal(option == "-layout" ? pdf.Edid.Bytes.ToArray() : null, text.Edid?.Bytes.ToArray());
    }

    [FactNeeding(Needs.Shared)]
    public void A_scan_with_a_stamp_on_every_page_needs_ocr() =>
        Assert.Contains("needs OCR", Assert.Throws<InputException>(() => Import("more/LP133WF1-SPA1.pdf")).Message);

    private static PanelModel Import(string file) =>
        Imported.GetOrAdd(file, _ => DatasheetImporter.Load(Repository.Shared($"datasheets/{file}")).Panel);

    private static void AssertLintsTheSameFromItsFile(PanelModel panel)
    {
        var (direct, loaded) =
            (Lint.Of(panel).Assessment, Lint.Of(PanelFile.Parse(PanelFile.Write(panel), "written")).Assessment);

        Assert.Equal(direct.Findings, loaded.Findings);
        Assert.Equal(direct.NotChecked, loaded.NotChecked);
    }
}
