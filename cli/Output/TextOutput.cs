using System.Globalization;
using System.Text;

namespace PanelCheck.Cli.Output;

/// <summary>The values are ANSI graphic rendition codes.</summary>
internal enum Style
{
    Plain = 0,
    Bold = 1,
    Dim = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
    Cyan = 36,
}

/// <summary>Writes text for people. Nothing that passes through it can drive a terminal.</summary>
internal sealed class TextOutput(Stream stream, bool colour)
{
    private const int Width = 110;

    /// <summary>For text that holds nothing from an input, or is escaped already.</summary>
    public TextWriter Writer { get; } = new StreamWriter(stream, new UTF8Encoding(false), 1 << 12) { NewLine = "\n" };

    /// <summary>For output that is a file's content rather than text for people. It comes after all text so far.</summary>
    public Stream Stream
    {
        get
        {
            Writer.Flush();
            return ((StreamWriter)Writer).BaseStream;
        }
    }

    /// <summary>Spells out control and direction characters, which could forge output, and what XML forbids.</summary>
    public static string Defuse(string text) => text.AsSpan().ContainsAnyExceptInRange(' ', '~')
        ? string.Concat(text.Select((c, index) =>
            !IsUnsafe(text, index) ? c.ToString() : c <= 0xFF ? $"\\x{(int)c:X2}" : $"\\u{(int)c:X4}"))
        : text;

    public TextOutput Write(string text, Style style = Style.Plain)
    {
        Writer.Write(colour && style != Style.Plain ? $"\e[{(int)style}m{Defuse(text)}\e[0m" : Defuse(text));
        return this;
    }

    public void Line(string text = "", Style style = Style.Plain) => Write(text, style).Writer.WriteLine();

    /// <summary>Wraps text at spaces; later lines start under the first, after <paramref name="lead"/>.</summary>
    public void Paragraph(string lead, string text, Style style = Style.Plain)
    {
        var room = Math.Max(Width - lead.Length, Width / 2);
        while (text.Length > room && text.LastIndexOf(' ', room) is > 0 and var cut)
        {
            Write(lead, Style.Dim).Line(text[..cut], style);
            (lead, text) = (new string(' ', lead.Length), text[(cut + 1)..]);
        }

        Write(lead, Style.Dim).Line(text, style);
    }

    /// <summary>Aligns rows in columns; the first row is the heading.</summary>
    public void Table(IEnumerable<string[]> rows, string indent = "  ")
    {
        var cells = rows.Select(row => Array.ConvertAll(row, Defuse)).ToList();
        var widths = cells[0].Select((_, column) => cells.Max(row => row[column].Length)).ToArray();
        foreach (var (index, row) in cells.Index())
        {
            var line = string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column])));
            Write(indent).Line(line.TrimEnd(), index == 0 ? Style.Dim : Style.Plain);
        }
    }

    public void WriteBytes(ReadOnlySpan<byte> bytes) => Stream.Write(bytes);

    public void Flush() => Writer.Flush();

    private static bool IsUnsafe(string text, int index) => char.GetUnicodeCategory(text[index]) switch
    {
        UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator
            or UnicodeCategory.ParagraphSeparator => true,
        UnicodeCategory.Surrogate => !char.IsSurrogatePair(text, index) && !(index > 0 && char.IsSurrogatePair(text, index - 1)),
        _ => text[index] >= '\uFFFE',
    };
}
