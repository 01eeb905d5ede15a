using PanelCheck.Edid;

namespace PanelCheck.Cli.Edid;

/// <summary>Describes block maps, video timing blocks and localized strings.</summary>
internal static class OtherExtensionFields
{
    public static void DescribeMap(EdidView edid, int index, EdidFields fields)
    {
        var block = edid.Block(index);
        fields.Group("lists", index * EdidBlock.Size);
        for (var entry = 1; entry < EdidBlock.ChecksumOffset; entry++)
        {
            var tag = block[entry];
            fields.Add(
                entry, 1, $"block {index + entry}", tag == 0 ? null : EdidBlock.NameOf((ExtensionTag)tag) ?? $"tag 0x{tag:X2}");
        }
    }

    public static void DescribeTimings(EdidView edid, int index, EdidFields fields)
    {
        var block = new VideoTimingBlock(edid.Block(index));
        var offset = index * EdidBlock.Size;
        fields.Group("version", offset).Add(1, 1, "", $"{block.Version}");
        for (var slot = 0; slot < block.DetailedCount; slot++)
        {
            TimingFields.Describe(block.DetailedTiming(slot), offset + VideoTimingBlock.DetailedStart(slot), fields);
        }

        for (var slot = 0; slot < block.CvtCount; slot++)
        {
            var code = block.CvtCode(slot);
            var modes = CvtCode.AllRates.ToArray().Where(code.Supports).Select(rate => TimingFields.Mode(code.Timing(rate)));
            fields.Group("CVT code", offset)
                .Add(block.CvtStart + (slot * VideoTimingBlock.CvtCodeSize), VideoTimingBlock.CvtCodeSize, "",
                    string.Join(' ', modes));
        }

        var standard = block.StandardTimings(edid.Base.Revision);
        fields.Group("standard", offset).Add(block.StandardStart, 2 * standard.Count, "", TimingFields.Modes(standard));
        fields.AddUnlessZeros("padding", block.Padding, offset + block.End);
    }

    public static void DescribeStrings(EdidView edid, int index, EdidFields fields)
    {
        var tables = new LocalizedStrings(edid.Block(index));
        while (tables.MoveNext())
        {
            fields.Group("strings", (index * EdidBlock.Size) + tables.Current.Start);
            Add(tables.Current, LocalizedField.Manufacturer, "manufacturer", fields);
            Add(tables.Current, LocalizedField.Model, "model", fields);
            Add(tables.Current, LocalizedField.SerialNumber, "serial number", fields);
        }

        fields.AddUnlessZeros("padding", tables.Rest, (index * EdidBlock.Size) + tables.RestStart);
    }

    private static void Add(LocalizedTable table, LocalizedField field, string name, EdidFields fields) => fields.Add(
        table.IndexOf(field) + 1, table.Field(field).Length, name,
        table.Text(field) is { Length: > 0 } text ? $"'{text}'" : EdidFields.Hex(table.Field(field)));
}
