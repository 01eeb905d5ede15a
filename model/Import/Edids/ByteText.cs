using System.Globalization;

namespace PanelCheck.Import.Edids;

/// <summary>The ways in which an appendix writes a byte.</summary>
internal enum Notation
{
    Hex,
    Binary,
    Decimal,
    Character,
}

internal static class ByteText
{
    public static int? Read(string word, Notation notation) => notation switch
    {
        Notation.Hex => Hex(word) is <= 0xFF and var value ? value : null,
        Notation.Binary => word.Length == 8 && IsBits(word) ? Convert.ToInt32(word, 2) : null,
        Notation.Decimal => Decimal(word) is <= 0xFF and var value ? value : null,
        _ => word.Trim('(', ')', '[', ']', '"', '\'') is [> ' ' and <= '~' and var letter] ? letter : null,
    };

    /// <summary>Hex digits, with or without "0x" or "h". The letter O can only be a zero here.</summary>
    public static int? Hex(string word)
    {
        var digits = word.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? word[2..] : word.TrimEnd('h', 'H');
        var isWord = digits.AsSpan().ContainsAny('O', 'o') && (digits.Length > 2 || digits is "of" or "Of" or "do" or "o");
        return digits.Length is > 0 and <= 3 && !isWord
            && int.TryParse(digits.Replace('O', '0').Replace('o', '0'), NumberStyles.AllowHexSpecifier,
                CultureInfo.InvariantCulture, out var value)
            ? value
            : null;
    }

    public static int? Decimal(string word) =>
        word.Length <= 3 && int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var value) ? value : null;

    /// <summary>A binary cell, even one that has gained or lost a digit.</summary>
    public static bool LooksBinary(string word) => word.Length is >= 7 and <= 9 && IsBits(word);

    public static bool IsBits(string word) => word.Length > 0 && !word.AsSpan().ContainsAnyExcept('0', '1');
}
