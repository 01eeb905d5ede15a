using System.Buffers;

namespace PanelCheck.Formats.Edids.Text;

/// <summary>One way to write bytes as numbers.</summary>
/// <param name="Mark">How this notation spells the header's FF bytes; lines without it are not tried.</param>
/// <param name="Size">The bytes in a number, or 0 for any even number of hex digits.</param>
/// <param name="Digits">The length of a number without <c>0x</c>, or 0 where leading zeros may be left out.</param>
internal sealed record Notation(string Mark, int Radix, int Size, int Digits = 0, bool LittleEndian = false)
{
    private static readonly SearchValues<char> HexDigits = SearchValues.Create("0123456789abcdefABCDEF");

    /// <summary>The plainest first: of two readings that are equally good, the earlier is taken.</summary>
    public static Notation[] All { get; } =
    [
        new("0xff", 16, 1) { UnmarkedIsDecimal = true },    // source code
        new("ff", 16, 0),                                   // most tools
        new("ff", 16, 1),                                   // printf("%x")
        new("ff", 16, 2, 4, LittleEndian: true),            // hexdump, od -x
        new("ff", 16, 4, 8),                                // device tree cells
        new("ff", 16, 4, 8, LittleEndian: true),            // xxd -e, od -tx4, debuggers
        new("ff", 16, 8, 16, LittleEndian: true),           // od -tx8
        new("255", 10, 1),                                  // PowerShell, JSON, od -tu1
        new("-1", 10, 1) { IsSigned = true },               // Java, od -td1
        new("65", 10, 2, LittleEndian: true),               // hexdump -d, od -d
        new("377", 8, 1, 3),                                // od -b
        new("177", 8, 2, 6, LittleEndian: true),            // od
        new("11111111", 2, 1, 8),                           // xxd -b
    ];

    private bool UnmarkedIsDecimal { get; init; }

    private bool IsSigned { get; init; }

    /// <summary>The value of a word in a radix, with or without <c>0x</c> or <c>h</c> if it is hex.</summary>
    public static ulong? Value(ReadOnlySpan<char> word, int radix)
    {
        var digits = radix == 16 ? Unmarked(word) : word;
        if (digits.Length is 0 or > 16)
        {
            return null;
        }

        var value = 0UL;
        foreach (var c in digits)
        {
            var digit = char.IsAsciiDigit(c) ? c - '0' : (c | 0x20) - 'a' + 10;
            if (digit >= radix || c == '_')
            {
                return null;
            }

            value = (value * (ulong)radix) + (ulong)digit;
        }

        return value;
    }

    /// <summary>Whether a word is a number in this notation; if so its bytes are added to <paramref name="bytes"/>.</summary>
    public bool Read(WordLine line, int word, List<byte>? bytes = null)
    {
        var text = line[word];
        if (Size == 0)
        {
            return ReadHexString(text, bytes);
        }

        if (Number(text) is not { } value || (Size < sizeof(ulong) && value >> (8 * Size) != 0))
        {
            return false;
        }

        if (IsSigned && line.GapBefore(word).EndsWith('-'))
        {
            value = 0 - value;
        }

        for (var i = 0; i < Size; i++)
        {
            bytes?.Add((byte)(value >> (8 * (LittleEndian ? i : Size - 1 - i))));
        }

        return true;
    }

    private ulong? Number(ReadOnlySpan<char> word)
    {
        var digits = Radix == 16 ? Unmarked(word).Length : word.Length;
        if (digits < word.Length)
        {
            return digits <= 2 * Size ? Value(word, 16) : null;
        }

        var radix = UnmarkedIsDecimal ? 10 : Radix;
        var fits = Digits > 0 ? digits == Digits : digits <= (2 * Size) + (radix == 10 ? 1 : 0);
        return fits ? Value(word, radix) : null;
    }

    private static bool ReadHexString(ReadOnlySpan<char> word, List<byte>? bytes)
    {
        var digits = Unmarked(word);
        if (digits.Length == 1 && word.Length > 1 && Value(digits, 16) is { } small)
        {
            bytes?.Add((byte)small);
            return true;
        }

        if (digits.Length % 2 != 0 || digits.ContainsAnyExcept(HexDigits))
        {
            return false;
        }

        bytes?.AddRange(Convert.FromHexString(digits));
        return true;
    }

    private static ReadOnlySpan<char> Unmarked(ReadOnlySpan<char> word) => word switch
    {
        ['0', 'x' or 'X', _, ..] => word[2..].TrimEnd("uU"),
        ['x', _, _] => word[1..],
        ['0', _, _, 'h' or 'H'] => word[1..^1],
        [_, _, .., 'h' or 'H'] => word[..^1],
        _ => word,
    };
}
