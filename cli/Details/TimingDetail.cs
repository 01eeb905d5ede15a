using System.Text.Json;
using PanelCheck.Cli.Html;
using PanelCheck.Cli.Html.Charts;
using PanelCheck.Cli.Output;
using PanelCheck.Formats.Modes;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Details;

/// <summary>A mode as it was read, and each of its figures against its limit.</summary>
internal sealed class TimingDetail(FoundMode found, IReadOnlyList<LimitCheck> checks) : IReportDetail
{
    private IReadOnlyList<(string, LimitCheck)> Rows => checks.Titled();

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("form", found.Form);
        json.WriteStartObject("timing");
        json.WriteNumber("pixelClockKhz", (long)Math.Round(found.Mode.PixelClock.Kilohertz));
        WriteAxis(json, 'h', found.Mode.Horizontal);
        WriteAxis(json, 'v', found.Mode.Vertical);
        json.WriteEndObject();
        json.WriteLimits("limits", Rows);
    }

    public void WriteText(TextOutput text)
    {
        text.Line($"  {found.Mode} ({found.Form})");
        text.Line(
            $"  active, front porch, sync, back porch: {Parts(found.Mode.Horizontal)} by {Parts(found.Mode.Vertical)}",
            Style.Dim);
        text.WriteLimits(Rows);
    }

    public void WriteHtml(Section section)
    {
        section.Heading($"The mode, read as {found.Form}");
        section.WriteMode(found.Mode);
        section.WriteLimits(Rows);
    }

    private static string Parts(ModeAxis axis) => $"{axis.Active} {axis.FrontPorch} {axis.Sync} {axis.BackPorch}";

    private static void WriteAxis(Utf8JsonWriter json, char prefix, ModeAxis axis)
    {
        json.WriteNumber($"{prefix}Active", axis.Active);
        json.WriteNumber($"{prefix}FrontPorch", axis.FrontPorch);
        json.WriteNumber($"{prefix}Sync", axis.Sync);
        json.WriteNumber($"{prefix}BackPorch", axis.BackPorch);
    }
}
