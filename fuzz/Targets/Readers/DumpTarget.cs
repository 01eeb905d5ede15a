using PanelCheck.Formats.Edids;
using PanelCheck.Panels.Input;
using static PanelCheck.Fuzzing.InvariantException;

namespace PanelCheck.FuzzTargets.Readers;

internal static class DumpTarget
{
    public static void Check(byte[] input)
    {
        IReadOnlyList<EdidDump> dumps;
        try
        {
            dumps = EdidDumps.Read(input, "dump");
        }
        catch (InputException)
        {
            return;
        }

        foreach (var dump in dumps)
        {
            Require(!dump.Bytes.IsEmpty && dump.StrayBytes >= 0, "a dump holds bytes", $"{dump.Bytes.Length} bytes");
            Require(dump.Line is not { } line || (line >= 1 && line <= input.Length), "a dump's line is in the file",
                $"{dump.Line}");
        }

        // What was found, saved as a binary or as hex, must read the same either way.
        var bytes = dumps[0].Bytes;
        if (bytes.Span.StartsWith(Edid.EdidBlock.Header) && !dumps[0].IsTruncated)
        {
            var hex = System.Text.Encoding.ASCII.GetBytes(Convert.ToHexString(bytes.Span));
            Require(Found(bytes) == Found(hex), "binary and hex read alike", $"{Found(bytes)} against {Found(hex)}");
        }
    }

    private static string Found(ReadOnlyMemory<byte> content) =>
        string.Join(' ', EdidDumps.Find(content).Select(dump => Convert.ToHexString(dump.Bytes.Span)));
}
