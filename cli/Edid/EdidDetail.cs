using System.Text.Json;
using PanelCheck.Cli.Html;
using PanelCheck.Cli.Output;
using PanelCheck.Edid;
using PanelCheck.Oracles.Edid;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Edid;

/// <summary>The decode of an EDID in a report.</summary>
internal sealed class EdidDetail(byte[] bytes, EdidCheck check, EdidInventory? known = null) : IReportDetail
{
    private const int LineWidth = 104;

    public void WriteJson(Utf8JsonWriter json)
    {
        var edid = new EdidView(bytes);
        json.WriteStartObject("edid");
        json.WriteString("hex", Convert.ToHexStringLower(edid.WithoutPadding));
        if (edid.HasBaseBlock)
        {
            WriteBase(json, edid.Base, edid.ImageSize);
        }

        var inventory = known ?? EdidInventory.Of(bytes);
        json.WriteStartArray("names");
        foreach (var name in inventory.Names)
        {
            json.WriteStringValue(name.Text);
        }

        json.WriteEndArray();
        WriteTimings(json, "detailedTimings", inventory, TimingSource.Detailed);
        WriteTimings(json, "displayIdTimings", inventory, TimingSource.DisplayId);
        json.WriteBoolean("conformant", check.Conformant);
        json.WriteObjects("blocks", check.Blocks, block =>
        {
            json.WriteString("type", block.Type);
            if (block.Conformant is { } conformant)
            {
                json.WriteBoolean("conformant", conformant);
            }
            else
            {
                json.WriteNull("conformant");
            }
        });
        json.WriteEndObject();
    }

    public void WriteText(TextOutput text)
    {
        foreach (var block in EdidFields.Of(bytes).GroupBy(field => field.Block))
        {
            text.Line($"  {Heading(block.Key)}", Style.Bold);
            var width = Math.Max(14, block.Max(field => field.Group.Length));
            foreach (var group in block.GroupBy(field => field.Group))
            {
                WritePhrases(text, $"    {group.Key.PadRight(width)}  ", [.. group.Select(field => field.Phrase)]);
            }
        }
    }

    /// <param name="panel">The datasheet whose limits to draw, if any.</param>
    public void WriteHtml(Section section, PanelModel? panel)
    {
        new ByteMap(section, bytes).Write(Heading);
        section.WriteEdidCharts(bytes, panel);
    }

    /// <summary>Breaks lines between fields rather than inside them.</summary>
    private static void WritePhrases(TextOutput text, string lead, string[] phrases)
    {
        var line = phrases[0];
        foreach (var phrase in phrases.Skip(1))
        {
            if (lead.Length + line.Length + phrase.Length > LineWidth)
            {
                text.Paragraph(lead, $"{line},");
                (lead, line) = (new string(' ', lead.Length), phrase);
            }
            else
            {
                line += $", {phrase}";
            }
        }

        text.Paragraph(lead, line);
    }

    private static void WriteBase(Utf8JsonWriter json, BaseBlock block, ImageSize? size)
    {
        json.WriteString("version", $"{block.Version}.{block.Revision}");
        json.WriteString("manufacturer", block.Manufacturer.ToString());
        json.WriteNumber("productCode", block.ProductCode);
        json.WriteNumber("serialNumber", block.SerialNumber);
        json.WriteNumberOrNull("week", block.Week is 0 or BaseBlock.ModelYearWeek ? null : block.Week);
        json.WriteNumber("year", block.Year);
        json.WriteBoolean("digital", block.Input.IsDigital);
        json.WriteNumberOrNull("bitsPerColor", block.Input.BitsPerColor);
        json.WriteNumberOrNull("gamma", block.Gamma.Value);
        json.WriteNumberOrNull("widthMm", size?.WidthMm);
        json.WriteNumberOrNull("heightMm", size?.HeightMm);
        json.WriteNumberOrNull("diagonalInches", size is { } image ? Math.Round((decimal)image.DiagonalInches, 1) : null);

        json.WriteStartObject("chromaticity");
        WritePoint(json, "red", block.Chromaticity.Red);
        WritePoint(json, "green", block.Chromaticity.Green);
        WritePoint(json, "blue", block.Chromaticity.Blue);
        WritePoint(json, "white", block.Chromaticity.White);
        json.WriteEndObject();
    }

    private static void WritePoint(Utf8JsonWriter json, string name, ColorPoint point)
    {
        json.WriteStartObject(name);
        json.WriteNumber("x", Math.Round(point.X, 4));
        json.WriteNumber("y", Math.Round(point.Y, 4));
        json.WriteEndObject();
    }

    private static void WriteTimings(Utf8JsonWriter json, string name, EdidInventory inventory, TimingSource source) =>
        json.WriteObjects(name, inventory.Timings.Where(listed => listed.Source == source), listed =>
        {
            var timing = listed.Timing;
            json.WriteNumber("pixelClockKhz", timing.PixelClockKhz);
            json.WriteNumber("hActive", timing.HActive);
            json.WriteNumber("hFrontPorch", timing.HFrontPorch);
            json.WriteNumber("hSync", timing.HSync);
            json.WriteNumber("hBackPorch", timing.HBackPorch);
            json.WriteNumber("vActive", timing.VActive);
            json.WriteNumber("vFrontPorch", timing.VFrontPorch);
            json.WriteNumber("vSync", timing.VSync);
            json.WriteNumber("vBackPorch", timing.VBackPorch);
            json.WriteNumber("hBorder", timing.HBorder);
            json.WriteNumber("vBorder", timing.VBorder);
            json.WriteBoolean("interlaced", timing.Interlaced);
            json.WriteNumber("refreshHz", Math.Round(timing.RefreshHz, 3));
            json.WriteBoolean("preferred", listed.IsPreferred);
            json.WriteNumber("offset", listed.Offset);
        });

    private string Heading(int index) => index >= check.Blocks.Count
        ? "outside any whole, declared block"
        : $"block {index}, {check.Blocks[index].Type}: " + check.Blocks[index].Conformant switch
        {
            true => "conformant",
            false => "not conformant",
            null => "content not checked",
        };
}
