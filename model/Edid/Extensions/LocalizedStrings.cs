using System.Text;

namespace PanelCheck.Edid;

/// <summary>The string tables of an LS-EXT block, for <c>foreach</c>. Each starts with its own length.</summary>
public ref struct LocalizedStrings(ReadOnlySpan<byte> block)
{
    private const int HeaderSize = 5;

    public LocalizedTable Current { get; private set; }

    /// <summary>What has not been walked. At the end it is padding, or a table that does not fit.</summary>
    public ReadOnlySpan<byte> Rest { get; private set; } = block.Exactly(EdidBlock.Size)[HeaderSize..EdidBlock.ChecksumOffset];

    /// <summary>From the start of the block.</summary>
    public readonly int RestStart => EdidBlock.ChecksumOffset - Rest.Length;

    public readonly LocalizedStrings GetEnumerator() => this;

    public bool MoveNext()
    {
        if (Rest is not [> 0 and var length, ..] || length >= Rest.Length)
        {
            return false;
        }

        Current = new(Rest[..length], RestStart);
        Rest = Rest[length..];
        return true;
    }

    internal static void Collect(EdidView edid, int index, EdidInventory inventory)
    {
        foreach (var table in new LocalizedStrings(edid.Block(index)))
        {
            if (table.Text(LocalizedField.Model)?.Trim(' ') is { Length: > 0 } name)
            {
                var start = (index * EdidBlock.Size) + table.Start + table.IndexOf(LocalizedField.Model) + 1;
                inventory.Add(new ListedName(name, NameSource.ProductName, start, table.Field(LocalizedField.Model).Length));
            }
        }
    }
}

public enum LocalizedField
{
    Manufacturer,
    Model,
    SerialNumber,
}

/// <summary>The display's names in one language.</summary>
/// <param name="start">Of the table in its block.</param>
public readonly ref struct LocalizedTable(ReadOnlySpan<byte> bytes, int start)
{
    private readonly ReadOnlySpan<byte> bytes = bytes;

    public int Start { get; } = start;

    /// <summary>1, 2 or 4, for UTF-8, UTF-16 and UTF-32; null for a reserved encoding.</summary>
    public int? UnitSize => bytes.OrZero(1).Field(2, 0) is < 3 and var code ? 1 << code : null;

    /// <summary>Where in the table a string's length byte lies.</summary>
    public int IndexOf(LocalizedField field)
    {
        var index = 6;
        for (var earlier = 0; earlier < (int)field; earlier++)
        {
            index += 1 + bytes.OrZero(index);
        }

        return index;
    }

    public ReadOnlySpan<byte> Field(LocalizedField field) => bytes.From(IndexOf(field) + 1).AtMost(bytes.OrZero(IndexOf(field)));

    public string? Text(LocalizedField field) => UnitSize switch
    {
        1 => Encoding.UTF8.GetString(Field(field)),
        2 => Encoding.BigEndianUnicode.GetString(Field(field)),
        4 => new UTF32Encoding(bigEndian: true, byteOrderMark: false).GetString(Field(field)),
        _ => null,
    };
}
