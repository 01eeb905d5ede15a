using PanelCheck.Edid;

namespace PanelCheck.Cli.Edid;

/// <summary>One decoded value, and the bytes of the whole EDID that it comes from. Fields that share a byte overlap.</summary>
/// <param name="Group">The label of the line that shows it. Block, group and name together identify a field.</param>
/// <param name="Name">Empty for a value that its group's label names well enough.</param>
internal sealed record EdidField(int Offset, int Length, string Group, string Name, string Value)
{
    public int Block => Offset / EdidBlock.Size;

    public string Phrase => Name.Length == 0 ? Value : $"{Name} {Value}";
}

/// <summary>An EDID as a list of labelled fields, for people to read and compare.</summary>
internal sealed class EdidFields
{
    private const int BytesPerRow = 16;

    private readonly List<EdidField> fields = [];
    private readonly Dictionary<(int Block, string Label), int> uses = [];
    private string group = "";
    private int origin;

    private EdidFields()
    {
    }

    public static IReadOnlyList<EdidField> Of(ReadOnlySpan<byte> bytes)
    {
        var edid = new EdidView(bytes);
        var list = new EdidFields();
        for (var index = 0; index < edid.BlockCount; index++)
        {
            var offset = index * EdidBlock.Size;
            switch (edid.Tag(index))
            {
                case var _ when index == 0: BaseFields.Describe(edid, list); break;
                case ExtensionTag.Cta861: CtaFields.Describe(edid, index, list); break;
                case ExtensionTag.DisplayId: DisplayIdFields.Describe(edid, index, list); break;
                case ExtensionTag.BlockMap: OtherExtensionFields.DescribeMap(edid, index, list); break;
                case ExtensionTag.VideoTiming: OtherExtensionFields.DescribeTimings(edid, index, list); break;
                case ExtensionTag.LocalizedString: OtherExtensionFields.DescribeStrings(edid, index, list); break;
                default: list.AddRows(edid.Block(index)[..^1], offset); break;
            }

            list.Group("checksum", offset).Add(EdidBlock.ChecksumOffset, 1, "", $"0x{edid.Block(index)[^1]:X2}");
        }

        var end = edid.BlockCount * EdidBlock.Size;
        var rest = edid.WithoutPadding[end..];
        list.AddRows(rest[..Math.Min(rest.Length, EdidBlock.Size)], end);
        return list.fields;
    }

    public static string Hex(ReadOnlySpan<byte> bytes) => BitConverter.ToString(bytes.ToArray()).Replace('-', ' ');

    /// <summary>The names of the bits that are set, lowest bit first, or "none".</summary>
    public static string Flags(int bits, params string[] names) =>
        string.Join(" + ", names.Where((_, bit) => ((bits >> bit) & 1) != 0).DefaultIfEmpty("none"));

    /// <summary>The name of a code, or its number if it is reserved.</summary>
    public static string Choice(int code, params string[] names) => code < names.Length ? names[code] : $"reserved ({code})";

    /// <summary>
    /// Starts a line, whose fields count their offsets from <paramref name="offset"/>. A repeated label is numbered.
    /// </summary>
    public EdidFields Group(string label, int offset = 0)
    {
        var key = (offset / EdidBlock.Size, label);
        var use = uses[key] = uses.GetValueOrDefault(key) + 1;
        (group, origin) = (use == 1 ? label : $"{label} {use}", offset);
        return this;
    }

    /// <summary>Adds a field to the current line, unless it has no value.</summary>
    public EdidFields Add(int offset, int length, string name, string? value)
    {
        if (!string.IsNullOrEmpty(value))
        {
            fields.Add(new(origin + offset, length, group, name, value));
        }

        return this;
    }

    /// <summary>Shows filler or padding, if it holds anything.</summary>
    public void AddUnlessZeros(string label, ReadOnlySpan<byte> bytes, int offset)
    {
        if (bytes.ContainsAnyExcept((byte)0))
        {
            Group(label, offset).Add(0, bytes.Length, "", Hex(bytes.TrimEnd((byte)0)));
        }
    }

    /// <summary>Shows bytes that are not decoded.</summary>
    public void AddRows(ReadOnlySpan<byte> bytes, int offset)
    {
        for (var start = 0; start < bytes.Length; start += BytesPerRow)
        {
            var row = bytes[start..Math.Min(bytes.Length, start + BytesPerRow)];
            Group($"0x{offset + start:X2}", offset + start).Add(0, row.Length, "", Hex(row));
        }
    }
}
