using System.Text.RegularExpressions;

namespace PanelCheck.Formats.Source;

/// <summary>
/// Finds the named fields in C initialisers, device trees and coreboot's devicetree.cb. It is no compiler: it takes
/// fragments, and passes over whatever is not an assignment.
/// </summary>
internal sealed partial class SourceCode
{
    private const int DeepestNesting = 64;
    private const int MostBlocks = 100_000;
    private const int LongestHeading = 160;

    private readonly List<SourceBlock> blocks = [];
    private readonly Dictionary<string, string> macros = [];
    private bool isPatch;

    public SourceCode(PastedText paste)
    {
        Paste = paste;
        Text = BlankComments(paste.Text);
        ReadBlocks();
    }

    public PastedText Paste { get; }

    /// <summary>The text with spaces for its comments, so that offsets stay the same.</summary>
    public string Text { get; }

    /// <summary>Those with fields, in the order that they open. Fields outside any brace have a block of their own.</summary>
    public IEnumerable<SourceBlock> Blocks => blocks.Where(block => block.Fields.Any());

    /// <summary>The entries of <c>{ a, b }</c>, the cells of <c>&lt;a b&gt;</c>, or the one value.</summary>
    public static string[] Cells(SourceField field) => field.Value switch
    {
        ['{', .. var list, '}'] => list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries),
        ['<', .. var cells, '>'] => [.. Cell().Matches(cells).Select(cell => cell.Value)],
        var one => [one.Trim('"')],
    };

    public long? Evaluate(string expression) => Arithmetic.Evaluate(expression, macros);

    public long[] Numbers(SourceField field) => Array.ConvertAll(Cells(field), cell => Evaluate(cell) ?? throw Paste.Error(
        field.Offset,
        $"cannot work out {field.Name} from {PastedText.Quote(cell)}: use whole numbers, sums, or macros defined here"));

    public long Number(SourceField field) =>
        Numbers(field) is [var one] ? one : throw Paste.Error(field.Offset, $"{field.Name} takes one number");

    private string BlankComments(string text)
    {
        var code = text.ToCharArray();
        var lastClose = text.LastIndexOf("*/", StringComparison.Ordinal);
        for (var at = 0; CommentStart().Match(text, at) is { Success: true } start;)
        {
            at = start.Index + start.Length;
            if (start.Value == "/*" && lastClose < at)
            {
                continue;
            }

            at = start.Value == "/*" ? text.IndexOf("*/", at, StringComparison.Ordinal) + 2 : at;
            code.AsSpan(start.Index..at).Fill(' ');
            if (start.Groups["macro"].Success)
            {
                macros[start.Groups["macro"].Value] = start.Groups["body"].Value;
            }
        }

        return new(code);
    }

    private void ReadBlocks()
    {
        var open = new Stack<SourceBlock>([Open(null, "", 0)]);
        var previousEnd = 0;
        foreach (Match piece in Piece().Matches(Text))
        {
            if (piece.Groups["name"] is { Success: true } name)
            {
                Assign(open, new(name.Value, piece.Groups["value"].Value.Trim(), name.Index));
            }
            else if (piece.Groups["hunk"].Success)
            {
                Cut(open);
                isPatch = true;
                open = new([Open(null, "", piece.Index)]);
            }
            else if (piece.Value == "{")
            {
                var heading =
                    Text[Math.Max(previousEnd, piece.Index - LongestHeading)..piece.Index].TrimEnd(' ', '\t', '\n', '=', '"');
                open.Push(open.Count <= DeepestNesting
                    ? Open(open.Peek(), heading, piece.Index)
                    : throw Paste.Error(piece.Index, $"braces are nested more than {DeepestNesting} deep"));
            }
            else
            {
                // A fragment may close a brace that it never opened: what follows belongs to something else.
                open.Pop();
                if (open.Count == 0)
                {
                    open.Push(Open(null, "", piece.Index));
                }
            }

            previousEnd = piece.Index + piece.Length;
        }

        Cut(isPatch ? open : []);
    }

    private static void Cut(IEnumerable<SourceBlock> unfinished)
    {
        foreach (var block in unfinished)
        {
            block.IsCut = true;
        }
    }

    private void Assign(Stack<SourceBlock> open, SourceField field)
    {
        // A driver's own statements, such as desc->delay.enable = ms, set nothing that can be known here.
        if (Text.AsSpan(0, field.Offset).EndsWith("->") && Evaluate(field.Value) is null)
        {
            return;
        }

        // Outside braces, a repeated field starts the next fragment, so that neither hides the other.
        if (open.Count == 1 && open.Peek().Has(field.Name))
        {
            open.Pop();
            open.Push(Open(null, "", field.Offset));
        }

        open.Peek().Set(field);
    }

    private SourceBlock Open(SourceBlock? parent, string heading, int offset)
    {
        blocks.Add(blocks.Count < MostBlocks
            ? new(this, parent, heading, offset) { IsCut = isPatch && parent is null }
            : throw Paste.Error(offset, $"more than {MostBlocks} pairs of braces, the limit for one input"));
        return blocks[^1];
    }

    // "/*/" is a shell pattern. '#' starts coreboot's comments and the preprocessor's lines, but also #address-cells.
    [GeneratedRegex(
        @"/\*(?!/)|//.*|\#[ \t]*define[ \t]+(?<macro>\w+)[ \t]+(?<body>(?:(?!/[/*]).)*)"
        + @"|\#if[ \t]+0\b[^#]*\#(?:endif|else)|\#(?![a-z-]{1,40}-cells).*")]
    private static partial Regex CommentStart();

    [GeneratedRegex(
        """
        [{}] | (?<hunk> (?<![^\n]) @@ [ ] .* )
        | (?<![\w-]) (?<=(?:^|[{};\n])[ \t]{0,80}) (?<name>[a-z][a-z0-9-]{0,63}) [ \t]{0,80} ;   # a device tree's flag
        | (?<![\w-]) (?<name>[A-Za-z_][\w.-]{0,63}) "? \s{0,80} = (?!=) (?>\s{0,80}) (?<value>
              \{ [^{}=]{0,2000} \}                                                # a list, not a nested block
            | < [^;{}=]{0,2000} >                                                 # cells
            | " [^"{\n]{0,200} "
            | (?![{"]) (?: (?![A-Za-z_][\w-]{0,63}[ \t]{0,80}=) [^,;{}=\n]        # an expression, up to the next field
                | (?<=[-+*|(][ \t]{0,80}) \n | \n (?=[ \t]{0,80}[-+*|]) ){1,1000} )
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Piece();

    [GeneratedRegex(@"\((?:[^()]|\([^()]*\))*\)|[^\s<>,]+")]
    private static partial Regex Cell();
}
