using PanelCheck.Panels;

namespace PanelCheck.Formats.Exports;

/// <summary>Writes a driver's waits as Linux's panel drivers take them.</summary>
public static class DelayExport
{
    /// <summary>panel-edp's struct; for a panel that is not eDP, panel-simple's, since that is the driver that runs it.</summary>
    public static string Kernel(PanelModel panel, DriverWaits waits)
    {
        (string, int)[] common =
            [("enable", waits.VideoToBacklight), ("disable", waits.BacklightOffToVideoOff), ("unprepare", waits.OffTime)];
        var comment = $"/* {panel.Label()}, allowing for the slowest supply ramps. */\n";
        if (panel.LinkType is LinkType.Edp or null)
        {
            (string, int)[] edp =
            [
                ("hpd_absent", waits.ForHpd), ("powered_on_to_enable", waits.PowerOnToBacklight),
                ("prepare_to_enable", waits.HpdToBacklight),
            ];
            return $"{comment}static const struct panel_delay {panel.Identifier()}_delay = {{\n"
                + $"{Fields(1, [.. edp, .. common])}}};\n";
        }

        return $"{comment}static const struct panel_desc {panel.Identifier()} = {{\n\t.delay = {{\n"
            + $"{Fields(2, [("prepare", waits.PowerOnToVideo), .. common])}\t}},\n}};\n";
    }

    private static string Fields(int tabs, (string Name, int Milliseconds)[] fields) => ModeExport.Indent(
        tabs,
        fields.Where(field => field.Milliseconds > 0 || field.Name == "unprepare")
            .Select(field => $".{field.Name} = {field.Milliseconds},"));
}
