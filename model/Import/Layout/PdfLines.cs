using System.Runtime.ExceptionServices;
using PanelCheck.Panels.Input;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Exceptions;

namespace PanelCheck.Import.Layout;

/// <summary>Reads a PDF's text layer. Nothing else names PdfPig, which therefore loads only for a PDF.</summary>
internal static class PdfLines
{
    private const int MostPages = 300;
    private const int MostLetters = 2_000_000;
    private const int FewestLettersOnAPage = 60;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    public static Sheet Read(byte[] bytes, string name)
    {
        // The library cannot be interrupted, so it gets a thread that can be left behind.
        Sheet? sheet = null;
        ExceptionDispatchInfo? failure = null;
        using var abandoned = new CancellationTokenSource();
        var token = abandoned.Token;
        var worker = new Thread(Work, maxStackSize: 64 << 20) { IsBackground = true };
        worker.Start();
        if (!worker.Join(Patience))
        {
            abandoned.Cancel();
            throw new InputException(name, $"this PDF was not read within {Patience.TotalSeconds} seconds, the limit");
        }

        failure?.Throw();
        return sheet!;

        void Work()
        {
            try
            {
                sheet = ToSheet(ReadPages(bytes, name, token), name);
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
        }
    }

    private static List<PageText> ReadPages(byte[] bytes, string name, CancellationToken token)
    {
        try
        {
            var options = new ParsingOptions { SkipMissingFonts = true, FilterProvider = new BoundedFilters(name) };
            using var document = PdfDocument.Open(bytes, options);
            if (document.NumberOfPages > MostPages)
            {
                throw new InputException(name, $"this PDF has {document.NumberOfPages} pages, and the limit is {MostPages}");
            }

            document.AddPageFactory<PageLetters.Result, PageLetters>();
            var pages = new List<PageText>();
            for (int number = 1, letters = 0; number <= document.NumberOfPages && !token.IsCancellationRequested; number++)
            {
                pages.Add(ReadPage(document, number, name));
                if ((letters += pages[^1].Letters.Count) > MostLetters)
                {
                    throw new InputException(name, $"this PDF has more than {MostLetters:N0} letters, the limit");
                }
            }

            return pages.Exists(page => !page.IsDamaged) ? pages : throw Damaged(name);
        }
        catch (PdfDocumentEncryptedException)
        {
            throw new InputException(
                name, "this PDF is encrypted and needs a password: run 'qpdf --password=... --decrypt in.pdf out.pdf' first");
        }
        catch (Exception error) when (error is not InputException)
        {
            // The library reports a malformed file with exceptions of any type.
            throw Damaged(name);
        }
    }

    private static InputException Damaged(string name) =>
        new(name, "this PDF is damaged or cut short: fetch it again, or mend it with 'qpdf in.pdf out.pdf'");

    private static PageText ReadPage(PdfDocument document, int number, string name)
    {
        try
        {
            var (letters, isTooDeep) = document.GetPage<PageLetters.Result>(number);
            if (isTooDeep)
            {
                throw new InputException(name, $"this PDF's drawings nest more than {PageLetters.MostLevels} deep, the limit");
            }

            // Margin labels and watermarks run another way than the page's text.
            var upright = letters.GroupBy(letter => letter.TextOrientation).Where(run => run.Key != TextOrientation.Other)
                .MaxBy(run => run.Count());
            var hidden = letters.Count(letter => letter.RenderingMode == TextRenderingMode.Neither);
            return new(number, [.. upright?.Select(Place).Where(IsOnPage) ?? []], IsOcr: hidden * 2 > letters.Count);
        }
        catch (Exception error) when (error is not (InputException or PdfDocumentEncryptedException))
        {
            return new(number, [], IsDamaged: true);
        }
    }

    private static bool IsOnPage(Glyphs letter) =>
        Math.Abs(letter.Left) + Math.Abs(letter.Right) + Math.Abs(letter.Baseline) < 50_000;

    private static Glyphs Place(Letter letter)
    {
        var (start, end) = (letter.StartBaseLine, letter.EndBaseLine);
        var (left, right, baseline) = letter.TextOrientation switch
        {
            TextOrientation.Rotate180 => (-start.X, -end.X, start.Y),
            TextOrientation.Rotate90 => (-start.Y, -end.Y, -start.X),
            TextOrientation.Rotate270 => (start.Y, end.Y, start.X),
            _ => (start.X, end.X, -start.Y),
        };

        // Type 3 fonts state no usable size.
        var size = letter.PointSize is > 2 and < 200 ? letter.PointSize : Math.Clamp((right - left) * 2, 6, 14);
        return new(letter.Value, left, right, baseline, size, letter.FontName ?? "");
    }

    private static Sheet ToSheet(List<PageText> pages, string name)
    {
        var decoders = pages.SelectMany(page => page.Letters).GroupBy(letter => letter.Font, letter => letter.Text)
            .ToDictionary(font => font.Key, font => ScrambledText.DecoderFor(string.Concat(font)));
        var lines = pages.SelectMany(page => PageLines.Of(
            page.Letters.Select(
                letter => decoders[letter.Font] is { } decode ? letter with { Text = decode(letter.Text) } : letter),
            page.Number, page.IsOcr)).ToList();

        // A stamp that a download site puts on every page is no text layer.
        var ownLetters = lines.DistinctBy(line => line.Text).Sum(line => line.Text.Length);
        if (ownLetters < pages.Count * FewestLettersOnAPage && !pages.Exists(page => page.IsDamaged))
        {
            throw new InputException(
                name,
                "this PDF is scanned: its pages are pictures with no text. It needs OCR first: run "
                + "'ocrmypdf --force-ocr in.pdf out.pdf', and give PanelCheck out.pdf");
        }

        var scrambled = pages.Find(page => page.Letters.Exists(letter => decoders[letter.Font] is not null));
        return new(lines, IsExact: !pages.Exists(page => page.IsOcr))
        {
            Notes =
            [
                .. scrambled is null ? [] : new[] { ScrambledText.Recovered(scrambled.Number) },
                .. pages.Where(page => page.IsDamaged)
                    .Select(page => new ImportNote(NoteKind.Missing, "The page is damaged.", new(Page: page.Number))),
            ],
        };
    }

    private sealed record PageText(int Number, List<Glyphs> Letters, bool IsOcr = false, bool IsDamaged = false);
}
