using PanelCheck.Cli.Edid;
using PanelCheck.Edid;

namespace PanelCheck.Cli.Html;

/// <summary>An EDID's bytes, in runs that explain themselves on hover or focus and that show their findings.</summary>
internal sealed class ByteMap
{
    private const int MostBlocks = 8, BytesPerRow = 16, MostTipLines = 8;

    private readonly Section section;
    private readonly byte[] bytes;
    private readonly IReadOnlyList<EdidField> fields;
    private readonly List<(NumberedFinding Item, int Offset, int Length)> marks = [];

    public ByteMap(Section section, byte[] edid)
    {
        (this.section, bytes, fields) = (section, new EdidView(edid).WithoutPadding.ToArray(), EdidFields.Of(edid));
        foreach (var item in section.Findings)
        {
            if (item.Finding.Locations is [{ Bytes: var (first, last) }, ..])
            {
                marks.Add((item, first, last - first + 1));
            }
        }
    }

    /// <param name="heading">Names a block, given its index.</param>
    public void Write(Func<int, string> heading)
    {
        var blocks = (bytes.Length + EdidBlock.Size - 1) / EdidBlock.Size;
        for (var block = 0; block < Math.Min(blocks, MostBlocks); block++)
        {
            section.Heading($"EDID {heading(block)}");
            WriteBlock(block * EdidBlock.Size, Math.Min(bytes.Length, (block + 1) * EdidBlock.Size));
            var lines = Markup.Join(
                fields.Where(field => field.Block == block).GroupBy(field => field.Group),
                group => $"<dt>{group.Key}</dt><dd>{string.Join(", ", group.Select(field => field.Phrase))}</dd>");
            section.Add($"""<dl class="decode">{lines}</dl>""");
        }

        section.NoteCut(MostBlocks, blocks, "blocks");
    }

    private static bool Covers(int offset, int length, int at) => at >= offset && at < offset + length;

    private static Markup Line(NumberedFinding item) =>
        $"""<span class="line">{item.Tag} {item.Status.Word}: {item.Finding.Message}</span>""";

    private void WriteBlock(int start, int end)
    {
        // A new run starts wherever a field, a finding or an area starts or ends.
        var cuts = fields.Select(field => (field.Offset, field.Length)).Concat(marks.Select(mark => (mark.Offset, mark.Length)))
            .SelectMany(span => new[] { span.Offset, span.Offset + span.Length })
            .Concat(EdidAreas.Starts).Where(cut => cut > start && cut < end)
            .Append(start).Append(end).Distinct().Order().ToList();
        var runs = new Markup();
        var (isShaded, area) = (true, "");
        foreach (var (from, to) in cuts.Zip(cuts.Skip(1)))
        {
            var here = fields.Where(field => Covers(field.Offset, field.Length, from)).ToList();
            var (title, meaning) = EdidAreas.At(from) ?? (here is [var first, ..] ? first.Group : area, "");
            (isShaded, area) = (title == area ? isShaded : !isShaded, title);
            var isKnown = here.Count > 0 || meaning.Length > 0;
            runs.Add(Run(from, to, here, isKnown ? title : "framing, padding or an unused field", meaning, isShaded));
        }

        var columns = Markup.Join(Enumerable.Range(0, BytesPerRow), column => $"<i>{column:X}</i>");
        var rows = Markup.Join(Enumerable.Range(start, end - start).Chunk(BytesPerRow), row => $"<i>{row[0]:X2}</i>");
        var key = Markup.Join(
            marks.Where(mark => mark.Offset >= start && mark.Offset < end).Take(MostTipLines),
            mark => $"""
                <span class="line">{mark.Item.Link} <code>{mark.Item.Finding.Rule.Id}</code> at 0x{mark.Offset:X2}</span>
                """);
        section.Add($"""
            <div class="wide"><div class="map"><div class="columns" aria-hidden="true">{columns}</div>
            <div class="rows" aria-hidden="true">{rows}</div><div class="bytes">{runs}</div>
            <div class="key"><span class="line hint">Point at a byte, or reach it with Tab, to see what it means.</span>{key}
            <span class="line note">A solid underline is an error, a dashed one a warning, and a dotted one info or waived.</span>
            </div></div></div>
            """);
    }

    private Markup Run(int from, int to, List<EdidField> here, string title, string meaning, bool isShaded)
    {
        var found = marks.FindAll(mark => Covers(mark.Offset, mark.Length, from));
        var cells = Markup.Join(Enumerable.Range(from, to - from), at =>
        {
            var numbers = string.Join(',', found.Where(mark => mark.Offset == at).Take(2).Select(mark => mark.Item.Number));
            return $"<i{(numbers.Length == 0 ? null : Markup.Of($" data-findings=\"{numbers}\""))}>{bytes[at]:X2}</i>";
        });
        var (id, place) = (section.NewId(), to - from == 1 ? $"byte 0x{from:X2}" : $"bytes 0x{from:X2}-0x{to - 1:X2}");
        var values = Markup.Join(here.Take(MostTipLines), field =>
            $"""<span class="line">{(field.Name.Length == 0 ? field.Group : field.Name)}: <b>{field.Value}</b></span>""");
        return $"""
            <span class="run{(isShaded ? " shaded" : "")}{(found is [var worst, ..] ? $" {worst.Item.Status.Class}" : "")}"
            tabindex="0" role="group" aria-label="{place}" aria-describedby="{id}">{cells}<span class="tip" role="tooltip"
            id="{id}"><span class="line"><b>{title}</b>, {place}</span>{values}
            {Markup.Join(found.Take(3), mark => Line(mark.Item))}<span class="line note">{meaning}</span></span></span>
            """;
    }
}
