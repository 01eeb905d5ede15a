using PanelCheck.Import.Edids;
using PanelCheck.Import.Layout;
using PanelCheck.Import.Readers;
using PanelCheck.Panels.Input;

namespace PanelCheck.Import;

/// <summary>Reads a panel's datasheet into a model. docs/importing.md says what is read, and how far to trust it.</summary>
public static class DatasheetImporter
{
    private const int MostCharacters = 2 << 20;
    private const int MostLines = 50_000;
    private const int FewestRows = 4;

    /// <summary>In this order: later readers use what earlier ones found, and a table's figure outranks a summary's.</summary>
    private static readonly Action<Draft>[] Readers =
    [
        IdentityReader.Read, PinReader.Read, LinkReader.Read, LimitsReader.Read, TimingReader.Read, GeometryReader.Read,
        SummaryReader.Read, RemarksReader.Read, SequenceReader.Read, ReliabilityReader.Read, PackingReader.Read,
        EdidAppendix.Read,
    ];

    /// <summary>The size of the largest file that is read. OCR makes a scan several times as large.</summary>
    public static int MaxBytes => 256 << 20;

    /// <summary>Whether the bytes are a PDF, whose mark may follow a mail or web header.</summary>
    public static bool IsPdf(ReadOnlySpan<byte> bytes) => bytes[..Math.Min(bytes.Length, 1024)].IndexOf("%PDF-"u8) >= 0;

    /// <inheritdoc cref="Read(byte[], string)"/>
    public static ImportedDatasheet Load(string path) => Read(InputFile.ReadBytes(path, MaxBytes), path);

    /// <summary>Reads a PDF, or text in any usual encoding.</summary>
    /// <exception cref="InputException">The input cannot be read, is past a limit, or is no panel's datasheet.</exception>
    public static ImportedDatasheet Read(byte[] bytes, string name) =>
        IsPdf(bytes) ? Read(PdfLines.Read(bytes, name), name) : Read(TextDecoding.Decode(bytes), name);

    /// <summary>Reads text or Markdown from OCR or pdftotext.</summary>
    /// <inheritdoc cref="Read(byte[], string)" path="/exception"/>
    public static ImportedDatasheet Read(string text, string name)
    {
        if (text.AsSpan().Count('\0') * 100 > text.Length)
        {
            throw new InputException(name, "this is neither a PDF nor text; a picture of a datasheet needs OCR first");
        }

        return text.Length > MostCharacters
            ? throw new InputException(name, $"this text has more than {MostCharacters:N0} characters, the limit for a datasheet")
            : Read(TextLines.Read(text), name);
    }

    private static ImportedDatasheet Read(Sheet sheet, string name)
    {
        if (sheet.Lines.Count > MostLines)
        {
            throw new InputException(name, $"this has more than {MostLines:N0} lines, the limit for a datasheet");
        }

        var draft = new Draft(Outline.Apply(sheet));
        Array.ForEach(Readers, read => read(draft));
        var panel = draft.InFileOrder();

        // Any chip's datasheet has supplies and ratings; only a panel's has these.
        var isPanel = panel.Edid is not null || draft.Has(Panels.Parameters.Geometry.HorizontalPixels)
            || panel.Limits.Count(limit => limit.Parameter.Table is "optical" or "timing" or "backlight") >= FewestRows;
        return isPanel
            ? new(panel, [.. draft.Notes.Concat(Review.Of(draft)).Distinct().OrderBy(note => note.Kind)])
            : throw new InputException(
                name,
                draft.Notes.Find(note => note.Kind == NoteKind.Missing && note.Citation != default)?.ToString()
                ?? "this does not read as an LCD panel's datasheet: it has no resolution, EDID, or optical or timing table. "
                + "If its tables are pictures, it needs OCR first");
    }
}
