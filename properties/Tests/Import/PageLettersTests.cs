using PanelCheck.Import.Layout;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;

namespace PanelCheck.Tests.Import;

/// <summary>Our collector of letters, against PdfPig's own pages.</summary>
public class PageLettersTests
{
    [Fact]
    public void Accents_hidden_text_and_turned_forms_give_the_librarys_own_letters() => Assert.Equal(
        "cafe\u0301\u0301 hiddenVDDVDD",
        AgreedText(Repository.Corpus("regressions/pdfs/turned-text-in-forms.pdf")));

    [FactNeeding(Needs.Shared)]
    public void A_vendors_datasheet_gives_the_librarys_own_letters() =>
        Assert.Contains("N116BGE", AgreedText(Repository.Shared("datasheets/more/N116BGE-EA2.pdf")));

    private static string AgreedText(string path)
    {
        using var document = PdfDocument.Open(path, new ParsingOptions { SkipMissingFonts = true });
        document.AddPageFactory<PageLetters.Result, PageLetters>();
        var ours = Enumerable.Range(1, document.NumberOfPages)
            .SelectMany(number => document.GetPage<PageLetters.Result>(number).Letters).ToList();

        Assert.Equal(document.GetPages().SelectMany(page => page.Letters).Select(Used), ours.Select(Used));
        return string.Concat(ours.Select(letter => letter.Value));
    }

    private static object Used(Letter letter) => (
        letter.Value, letter.StartBaseLine, letter.EndBaseLine, letter.TextOrientation,
        letter.PointSize, letter.FontName, letter.RenderingMode);
}
