using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;
using static PanelCheck.Fuzzing.InvariantException;

namespace PanelCheck.FuzzTargets.Readers;

internal static class ModelTarget
{
    public static void Check(byte[] input)
    {
        PanelModel panel;
        try
        {
            panel = PanelFile.Parse(TextDecoding.Decode(input), "model.toml");
        }
        catch (InputException error)
        {
            Require(error.Line is not { } line || (line >= 1 && line <= input.Length + 1), "an error's line is in the file",
                error.Message);
            return;
        }

        // A model that loads must be safe to judge, and to judge with.
        Lint.Of(panel);
        foreach (var edid in PanelCatalog.All.Select(other => other.Edid).OfType<PrintedEdid>())
        {
            PanelEdidOracle.Check(panel, edid.Bytes.Span);
        }
    }
}
