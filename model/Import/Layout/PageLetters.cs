using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Geometry;
using UglyToad.PdfPig.Graphics;
using UglyToad.PdfPig.Graphics.Operations;
using UglyToad.PdfPig.Outline.Destinations;
using UglyToad.PdfPig.Parser;
using UglyToad.PdfPig.PdfFonts;
using UglyToad.PdfPig.Tokenization.Scanner;
using UglyToad.PdfPig.Tokens;
using UglyToad.PdfPig.Util;

namespace PanelCheck.Import.Layout;

/// <summary>
/// Collects a page's letters, and stops where its forms (drawings that are called by name) nest
/// too deep. PdfPig's own pages follow a loop of forms until the stack overflows, which ends the
/// process, and they cannot be given a limit.
/// </summary>
internal sealed class PageLetters(
    IPdfTokenScanner scanner, IResourceStore resources, ILookupFilterProvider filters,
    IPageContentParser parser, ParsingOptions options)
    : BasePageFactory<PageLetters.Result>(scanner, resources, filters, parser, options)
{
    public const int MostLevels = 100;

    protected override Result ProcessPage(
        int pageNumber, DictionaryToken dictionary, NamedDestinations namedDestinations,
        MediaBox mediaBox, CropBox cropBox, UserSpaceUnit userSpaceUnit,
        PageRotationDegrees rotation, TransformationMatrix initialMatrix,
        IReadOnlyList<IGraphicsStateOperation> operations) =>
        new Collector(this, pageNumber, cropBox, userSpaceUnit, rotation, initialMatrix)
            .Process(pageNumber, operations ?? []);

    internal sealed record Result(IReadOnlyList<Letter> Letters, bool IsTooDeep);

    /// <summary>Runs a page's operations, and draws nothing but text.</summary>
    private sealed class Collector(
        PageLetters pdf, int page, CropBox cropBox, UserSpaceUnit unit,
        PageRotationDegrees rotation, TransformationMatrix initialMatrix)
        : BaseStreamProcessor<Result>(
            page, pdf.ResourceStore, pdf.PdfScanner, pdf.PageContentParser, pdf.FilterProvider,
            cropBox, unit, rotation, initialMatrix, pdf.ParsingOptions)
    {
        private readonly List<Letter> letters = [];
        private int level;
        private bool isTooDeep;

        public override Result Process(
            int pageNumberCurrent, IReadOnlyList<IGraphicsStateOperation> operations)
        {
            ProcessOperations(operations);
            return new(letters, isTooDeep);
        }

        /// <summary>Called for the page, and from within for each form that is drawn.</summary>
        protected override void ProcessOperations(IReadOnlyList<IGraphicsStateOperation> operations)
        {
            isTooDeep |= level++ > MostLevels;
            foreach (var operation in operations.TakeWhile(_ => !isTooDeep))
            {
                operation.Run(this);
            }

            level--;
        }

        public override void RenderGlyph(
            IFont font, CurrentGraphicsState currentState, double fontSize, double pointSize,
            int code, string unicode, long currentOffset, in TransformationMatrix renderingMatrix,
            in TransformationMatrix textMatrix, in TransformationMatrix transformationMatrix,
            CharacterBoundingBox characterBoundingBox)
        {
            // An accent may be drawn on its own, after the letter that it belongs to.
            if (currentOffset > 0 && Diacritics.IsInCombiningDiacriticRange(unicode)
                && letters is [.., var last] && last.TextSequence == TextSequence
                && Diacritics.TryCombineDiacriticWithPreviousLetter(unicode, last.Value, out var both))
            {
                letters[^1] = LetterIn(last.BoundingBox, both);
                return;
            }

            var cell = new PdfRectangle(0, 0, characterBoundingBox.Width, 1);
            var onPage = PerformantRectangleTransformer.Transform(
                renderingMatrix, textMatrix, transformationMatrix, cell);
            letters.Add(LetterIn(onPage, unicode));

            // The cell stands on the baseline. The shape of the ink in it is of no use here.
            Letter LetterIn(PdfRectangle box, string text) => new(
                text, box, box, box.BottomLeft, box.BottomRight, box.Width, fontSize, font,
                currentState.FontState.TextRenderingMode, currentState.CurrentStrokingColor,
                currentState.CurrentNonStrokingColor, pointSize, TextSequence);
        }

        public override PdfPoint? CloseSubpath() => null;
        public override void BeginSubpath() { }
        public override void StrokePath(bool close) { }
        public override void FillPath(FillingRule fillingRule, bool close) { }
        public override void FillStrokePath(FillingRule fillingRule, bool close) { }
        public override void MoveTo(double x, double y) { }
        public override void BezierCurveTo(double x2, double y2, double x3, double y3) { }
        public override void BezierCurveTo(double x1, double y1, double x2, double y2, double x3, double y3) { }
        public override void LineTo(double x, double y) { }
        public override void Rectangle(double x, double y, double width, double height) { }
        public override void EndPath() { }
        public override void ClosePath() { }
        public override void ModifyClippingIntersect(FillingRule clippingRule) { }
        public override void BeginMarkedContent(NameToken name, NameToken? propertyDictionaryName, DictionaryToken? properties) { }
        public override void EndMarkedContent() { }
        public override void PaintShading(NameToken shadingName) { }
        protected override void ClipToRectangle(PdfRectangle rectangle, FillingRule clippingRule) { }
        protected override void RenderInlineImage(InlineImage inlineImage) { }
        protected override void RenderXObjectImage(XObjectContentRecord xObjectContentRecord) { }
    }
}
