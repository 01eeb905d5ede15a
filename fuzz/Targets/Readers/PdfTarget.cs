using System.Text;
using PanelCheck.Import;

namespace PanelCheck.FuzzTargets.Readers;

/// <summary>
/// An input that is not a whole PDF is taken as one page's drawing commands, since few changes to a whole file get past its
/// offsets and lengths to the code that rebuilds rows and columns.
/// </summary>
internal static class PdfTarget
{
    public static void Check(byte[] input) => DatasheetTarget.Check(DatasheetImporter.IsPdf(input) ? input : WithPage(input));

    /// <summary>Each tab-separated datasheet, as a page and as a whole file.</summary>
    public static IEnumerable<byte[]> Seeds(IEnumerable<byte[]> samples) => samples
        .Where(sample => sample.Contains((byte)'\t')).Select(Draw).SelectMany(page => new[] { page, WithPage(page) });

    private static byte[] Draw(byte[] sample)
    {
        var rows = Encoding.UTF8.GetString(sample).Split('\n').Select(line =>
            $"[{string.Concat(line.Split('\t').Select((cell, column) => $"({cell}){Gap(cell, column)}"))}]TJ T*\n");
        return Encoding.Latin1.GetBytes($"BT /F 9 Tf 12 TL 1 0 0 1 30 1900 Tm\n{string.Concat(rows)}ET");

        // Each letter of Courier is 600 thousandths wide, and a negative number moves to the right.
        static int Gap(string cell, int column) => 600 * (cell.Length - (column < 2 ? 26 : 12));
    }

    private static byte[] WithPage(byte[] content)
    {
        string[] objects =
        [
            "<< /Type /Catalog /Pages 2 0 R >>", "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
            "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 842 2000] /Contents 4 0 R /Resources << /Font << /F 5 0 R >> >> >>",
            $"<< /Length {content.Length} >>\nstream\n{Encoding.Latin1.GetString(content)}\nendstream",
            "<< /Type /Font /Subtype /Type1 /BaseFont /Courier /Encoding /WinAnsiEncoding >>",
        ];
        var (body, index) = ("%PDF-1.4\n", "xref\n0 6\n0000000000 65535 f \n");
        foreach (var (number, text) in objects.Index())
        {
            index += $"{body.Length:D10} 00000 n \n";
            body += $"{number + 1} 0 obj\n{text}\nendobj\n";
        }

        return Encoding.Latin1.GetBytes($"{body}{index}trailer\n<< /Size 6 /Root 1 0 R >>\nstartxref\n{body.Length}\n%%EOF");
    }
}
