using PanelCheck.Import;
using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;
using static PanelCheck.Fuzzing.InvariantException;

namespace PanelCheck.FuzzTargets.Readers;

internal static class DatasheetTarget
{
    public static void Check(byte[] input)
    {
        ImportedDatasheet imported;
        try
        {
            imported = DatasheetImporter.Read(input, "datasheet");
        }
        catch (InputException)
        {
            return;
        }

        // The notes quote the datasheet, and stand in the file as comments.
        var written = PanelFile.Write(imported.Panel, imported.Notes.Select(note => $"{note}"));
        var loaded = Load(written);
        var (before, after) = (Verdicts(imported.Panel), Verdicts(loaded));
        Require(before.SequenceEqual(after), "what is imported lints the same",
            $"[{string.Join(", ", before.Except(after))}] became [{string.Join(", ", after.Except(before))}]");
        Require(PanelFile.Write(loaded) == PanelFile.Write(imported.Panel), "what is imported loads whole", written);
    }

    private static PanelModel Load(string written)
    {
        try
        {
            return PanelFile.Parse(written, "written.toml");
        }
        catch (InputException error)
        {
            throw new Fuzzing.InvariantException("what is imported loads", $"{error.Message}\n{written}");
        }
    }

    private static List<object> Verdicts(PanelModel panel)
    {
        var assessment = Lint.Of(panel).Assessment;
        return [.. assessment.Findings, .. assessment.NotChecked];
    }
}
