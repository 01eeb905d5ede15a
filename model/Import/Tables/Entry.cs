using System.Globalization;
using System.Text.RegularExpressions;
using PanelCheck.Import.Vocabulary;

namespace PanelCheck.Import.Tables;

internal enum EntryKind
{
    Empty,
    Dash,
    Number,
    Tbd,

    /// <summary>A count with a variable: 768+A.</summary>
    Formula,

    /// <summary>A figure given in terms of another: VCC+0.3, TV-TVD.</summary>
    Relative,
    Illegible,
}

/// <summary>What stands in one cell of a minimum, typical or maximum column.</summary>
internal sealed partial record Entry(EntryKind Kind, string Text, decimal Number = 0)
{
    public static Entry Empty { get; } = new(EntryKind.Empty, "");

    /// <summary>A unit printed in the cell itself.</summary>
    public string? Unit { get; init; }

    /// <summary>Whether letters had to be read as the digits that they resemble.</summary>
    public bool IsRepaired { get; init; }

    /// <summary>Whether its characters may be an OCR program's guess.</summary>
    public bool MayBeMisread { get; init; }

    public bool HasFigure => Kind is EntryKind.Number or EntryKind.Tbd or EntryKind.Formula;

    public static Entry Of(string text, bool isExact = true)
    {
        var plain = Asides().Replace(text, "").Trim();
        plain = plain is ['(', .., ')'] ? plain[1..^1] : plain;
        return plain switch
        {
            _ when text.Length == 0 => Empty,
            _ when Dash().IsMatch(text) => new(EntryKind.Dash, text),
            _ when plain.Replace(".", "").Equals("TBD", StringComparison.OrdinalIgnoreCase) => new(EntryKind.Tbd, text),
            _ when AsNumber(plain) is { } number => number with { Text = text, MayBeMisread = !isExact },
            _ when Formula().Match(plain) is { Success: true } formula =>
                new(EntryKind.Formula, plain, formula.Groups[1].Success ? Parse(formula.Groups[1].Value) : 0),
            _ when !isExact && Misread().Match(plain) is { Success: true } misread
                && AsNumber(Digits(misread.Groups[1].Value) + misread.Groups[2].Value) is { } repaired =>
                repaired with { Text = text, IsRepaired = true, MayBeMisread = true },
            _ => new(Relative().IsMatch(plain) ? EntryKind.Relative : EntryKind.Illegible, text),
        };
    }

    /// <summary>Digits with a decimal point or comma, or with commas between thousands.</summary>
    public static decimal Parse(string digits) => decimal.Parse(
        Thousands().IsMatch(digits) ? digits.Replace(",", "") : digits.Replace(',', '.'), CultureInfo.InvariantCulture);

    private static string Digits(string shapes) => shapes == "1]" ? "0"
        : string.Concat(shapes.Select(shape => shape switch { 'O' or 'o' => '0', 'S' => '5', 'l' or 'I' => '1', _ => shape }));

    private static Entry? AsNumber(string text)
    {
        if (NumberAndUnit().Match(text) is not { Success: true } match)
        {
            return null;
        }

        var number = Parse(match.Groups["digits"].Value) * (match.Groups["sign"].Value == "-" ? -1 : 1);
        return match.Groups["unit"].Value switch
        {
            "" or ":1" => new(EntryKind.Number, text, number),
            "K" or "k" => new(EntryKind.Number, text, decimal.Round(number * 1000, Math.Max(0, number.Scale - 3))),
            var suffix => Units.In(suffix) is { } unit ? new(EntryKind.Number, text, number) { Unit = unit } : null,
        };
    }

    [GeneratedRegex(
        @"^(?<sign>[-+±]?) ?(?<digits>[1-9][0-9]{0,2}(,[0-9]{3}){1,3}|[0-9]{1,10}([.,][0-9]{1,6}(?<!,[0-9]{4,}))?) ?(?<unit>:1"
        + @"|[^0-9 .,]\S{0,6}|)$")]
    private static partial Regex NumberAndUnit();

    [GeneratedRegex("^[-+]?[1-9][0-9]{0,2}(,[0-9]{3})+$")]
    private static partial Regex Thousands();

    // A condition before a colon, a second figure in brackets, and marks that point to notes.
    [GeneratedRegex(@"^[A-Za-z].*: |(?<=[0-9]) ?\([^()]*\)$|(?<=[0-9]) ?(\[\*\]|[*""†]+)$")]
    private static partial Regex Asides();

    [GeneratedRegex(@"^([-_=.•·;)'""~]{1,3}|N/?A)$")]
    private static partial Regex Dash();

    [GeneratedRegex(@"^(?:([0-9]{1,5}) ?\+ ?)?[AB]$")]
    private static partial Regex Formula();

    [GeneratedRegex(@"^(1\]|(?=.*[0-9]|.ms)[0-9OoSlI][0-9OoSlI.]{0,5})(ms|)$")]
    private static partial Regex Misread();

    [GeneratedRegex(
        @"^(typ\.? ?[-+].*|[0-9.]* ?[*x]? ?V(?-i:[A-Z_]{2,6}|cc|dd)( ?[-+*x] ?[0-9.]+)?|[0-9.]+ ?[*x]|t\w{1,3} ?- ?t\w{1,3})$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Relative();
}
