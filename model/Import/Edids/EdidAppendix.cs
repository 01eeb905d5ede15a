using System.Text;
using PanelCheck.Formats.Edids;
using PanelCheck.Import.Layout;
using PanelCheck.Import.Vocabulary;
using PanelCheck.Panels;
using static PanelCheck.Import.Edids.AddressOrder;

namespace PanelCheck.Import.Edids;

/// <summary>
/// Recovers the EDID that a datasheet prints. Every byte is one that some cell shows: none comes from the checksum.
/// </summary>
internal static class EdidAppendix
{
    private const int ExtensionCount = 126;
    private const int FirstDescriptor = 54;
    private const int DescriptorSize = 18;
    private const int MostOpenBytes = 3;

    public static void Read(Draft draft)
    {
        var lines = draft.Sheet.Lines.Where(line => line.Topic is not (Topic.Margin or Topic.Revisions)).ToList();
        var edid = EdidTable.Find(lines) is { } table ? FromTable(table, draft) : FromGrid(lines);
        draft.Panel = draft.Panel with { Edid = edid };
    }

    /// <summary>Some appendices print a plain dump, many bytes to a line.</summary>
    private static PrintedEdid? FromGrid(List<Line> lines)
    {
        var start = lines.FindIndex(line => line.Text.Contains("00 FF FF FF FF FF FF 00", StringComparison.OrdinalIgnoreCase));
        var text = string.Join('\n', lines.Skip(start).Take(40).Select(line => line.Text));
        return start >= 0 && EdidDumps.Find(Encoding.UTF8.GetBytes(text)) is [{ IsTruncated: false } dump, ..]
            && dump.Bytes.Length % BlockSize == 0
            ? new(dump.Bytes, lines[start].Citation)
            : null;
    }

    private static PrintedEdid? FromTable(EdidTable table, Draft draft)
    {
        var placed = Place(table.Rows());
        var citation = placed.FirstOrDefault(row => row is not null)?.Row.Citation ?? default;
        var lost = Enumerable.Range(0, BlockSize).Where(address => placed[address] is null).ToList();
        if (lost.Count > 0)
        {
            var listed = string.Join(", ", lost.Take(8).Select(Hex)) + (lost.Count > 8 ? $" and {lost.Count - 8} more" : "");
            draft.Note(NoteKind.Missing, $"The EDID is left unknown: its table gives no value for {listed}.", citation);
            return null;
        }

        var announced = 1 + placed[ExtensionCount]!.Row.Candidates[0];
        var blocks = placed.Chunk(BlockSize).Take(announced).TakeWhile(block => block.All(row => row is not null))
            .Select(block => block.OfType<PlacedRow>().ToArray()).ToList();
        var rows = blocks.SelectMany(block => block).ToList();
        var settled = blocks.ConvertAll(Settle);
        var bytes = settled.SelectMany(block => block).ToArray();
        var isOrdered = rows.Count(row => row.IsAddressed) * 2 < rows.Count;
        var isConfirmed = settled.TrueForAll(SumsToZero);
        if (isOrdered && !(isConfirmed && KeepsItsOrder(bytes)))
        {
            draft.Note(NoteKind.Missing,
                "The EDID is left unknown: its rows have lost their addresses, and their order is in doubt.", citation);
            return null;
        }

        var conflicts = Report(rows, bytes, table, isOrdered, draft);
        var isGuessed =
            rows.Exists(row => row.Row.SharesValue || (!draft.Sheet.IsExact && row.Row.Support(row.Row.Candidates[0]) < 3));
        var isCutShort = blocks.Count < announced && placed.Skip(rows.Count).Count(row => row is { IsAddressed: true }) > 8;
        return new(bytes, citation)
        {
            Conflicts = conflicts,
            Doubt = isCutShort ? "its extension block could be read only in part"
                : isOrdered ? "its rows have lost their addresses, and are taken in the order of the text"
                : isGuessed && !isConfirmed ? "some bytes rest on one damaged cell, and the checksum does not confirm them"
                : null,
        };
    }

    /// <summary>Where a few rows each print two values, the checksum may confirm one choice among them.</summary>
    private static byte[] Settle(PlacedRow[] block)
    {
        var first = Array.ConvertAll(block, row => (byte)row.Row.Candidates[0]);
        var open = block.Index().Where(row => row.Item.Row.Candidates.Count > 1).ToList();
        IEnumerable<byte[]> choices = [first];
        foreach (var (address, row) in open.Count <= MostOpenBytes ? open : [])
        {
            choices = choices.SelectMany(
                bytes => row.Row.Candidates.Select(
                    byte[] (value) => [.. bytes[..address], (byte)value, .. bytes[(address + 1)..]]));
        }

        return choices.Where(SumsToZero).ToList() is [var only] ? only : first;
    }

    /// <summary>No checksum shows that rows have changed places, but the fixed bytes of the descriptors may.</summary>
    private static bool KeepsItsOrder(byte[] bytes) => bytes.Length == (bytes[ExtensionCount] + 1) * BlockSize
        && bytes[FirstDescriptor..ExtensionCount].Chunk(DescriptorSize).All(slot => slot is not [0, 0, not 0, ..]);

    private static bool SumsToZero(byte[] block) => block.Sum(value => value) % 256 == 0;

    /// <summary>Notes each repair, and gives the rows in which a true copy's columns disagree.</summary>
    private static List<EdidConflict> Report(List<PlacedRow> rows, byte[] bytes, EdidTable table, bool isOrdered, Draft draft)
    {
        var conflicts = new List<EdidConflict>();
        foreach (var (address, (row, isAddressed)) in rows.Index())
        {
            var cells = row.Readings.Where(reading => reading.Notation != Notation.Character).ToList();
            var (printed, value) = (string.Join(", ", cells), bytes[address]);
            if (draft.Sheet.IsExact && cells.Exists(cell => cell.Value is { } other && other != value))
            {
                conflicts.Add(new(address, printed, row.Citation));
                continue;
            }

            string?[] faults =
            [
                row.SharesValue ? "two rows are run together with one value" : row.IsHalf ? "two rows are run together" : null,
                isAddressed || isOrdered ? null : "its address is lost",
                cells.Count < table.Columns.Count
                    || cells.Exists(cell => cell.Value != value || cell.Text.AsSpan().ContainsAny('O', 'o'))
                    ? $"its cells read {printed}"
                    : null,
            ];
            if (string.Join("; ", faults.OfType<string>()) is { Length: > 0 } why)
            {
                var kind = row.SharesValue || row.Candidates.Count > 1 ? NoteKind.Doubt : NoteKind.Repair;
                draft.Note(kind, $"EDID byte {Hex(address)} is taken as {value:X2}: {why}.", row.Citation);
            }
        }

        return conflicts;
    }

    private static string Hex(int address) => $"0x{address:X2}";
}
