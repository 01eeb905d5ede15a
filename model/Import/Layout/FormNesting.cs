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

namespace PanelCheck.Import.Layout;

/// <summary>
/// Tells whether a page's forms (drawings that are called by name) nest too deep. PdfPig would follow a loop of them until the
/// stack overflows, which ends the process. The calls are followed by its own parser, so that none can be hidden from this.
/// </summary>
internal sealed class FormNesting(
    IPdfTokenScanner scanner, IResourceStore resources, ILookupFilterProvider filters, IPageContentParser parser,
    ParsingOptions options)
    : BasePageFactory<FormNesting.Verdict>(scanner, resources, filters, parser, options)
{
    public const int MostLevels = 100;

    protected override Verdict ProcessPage(
        int pageNumber, DictionaryToken dictionary, NamedDestinations namedDestinations, MediaBox mediaBox, CropBox cropBox,
        UserSpaceUnit userSpaceUnit, PageRotationDegrees rotation, TransformationMatrix initialMatrix,
        IReadOnlyList<IGraphicsStateOperation> operations) =>
        new Calls(this, pageNumber, cropBox, userSpaceUnit).Process(pageNumber, operations ?? []);

    internal sealed record Verdict(bool IsTooDeep);

    /// <summary>Follows a page's calls, and draws nothing.</summary>
    private sealed class Calls(FormNesting pdf, int page, CropBox cropBox, UserSpaceUnit unit) : BaseStreamProcessor<Verdict>(
        page, pdf.ResourceStore, pdf.PdfScanner, pdf.PageContentParser, pdf.FilterProvider, cropBox, unit, default,
        TransformationMatrix.Identity, pdf.ParsingOptions)
    {
        private int level;
        private bool isTooDeep;

        public override Verdict Process(int pageNumberCurrent, IReadOnlyList<IGraphicsStateOperation> operations)
        {
            ProcessOperations(operations);
            return new(isTooDeep);
        }

        protected override void ProcessOperations(IReadOnlyList<IGraphicsStateOperation> operations)
        {
            isTooDeep |= level++ > MostLevels;
            foreach (var call in operations.OfType<InvokeNamedXObject>().TakeWhile(_ => !isTooDeep))
            {
                call.Run(this);
            }

            level--;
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

        public override void RenderGlyph(
            IFont font, CurrentGraphicsState currentState, double fontSize, double pointSize, int code, string unicode,
            long currentOffset, in TransformationMatrix renderingMatrix, in TransformationMatrix textMatrix,
            in TransformationMatrix transformationMatrix, CharacterBoundingBox characterBoundingBox)
        { }
    }
}
