using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelCheck.Formats.Tables;

/// <summary>Reads a table's numbers, whether a point or a comma marks their decimals. It never guesses at 1,234.</summary>
internal sealed partial class DecimalMarks
{
    private readonly bool showsPoint, showsComma;
    private readonly char delimiter;

    /// <param name="numbers">Every number of the table: those that can be read only one way settle the rest.</param>
    public DecimalMarks(IEnumerable<string> numbers, char delimiter)
    {
        var marks = numbers.Select(Compact).Where(number => !Twofold().IsMatch(number)).Select(EvidentMark).ToHashSet();
        (showsPoint, showsComma, this.delimiter) = (marks.Contains('.'), marks.Contains(','), delimiter);
    }

    /// <summary>
    /// Whether the number has two readings, a thousand times apart, and the table does not show which is meant.
    /// </summary>
    public bool IsAmbiguous(string number) => MarkOf(Compact(number)) is null;

    /// <summary>Null for what is ambiguous, or no number.</summary>
    public decimal? Parse(string number)
    {
        var compact = Compact(number);
        if (MarkOf(compact) is not { } mark)
        {
            return null;
        }

        var pointed = mark == '.' ? compact : string.Concat(compact.Select(c => c switch { ',' => '.', '.' => ',', _ => c }));
        return WellFormed().IsMatch(pointed)
            && decimal.TryParse(
                pointed, NumberStyles.Float | NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out var value)
            ? value
            : null;
    }

    private static string Compact(string number) => GroupingGap().Replace(number.Trim().Replace('\u2212', '-'), "");

    /// <summary>The last mark is the decimal one, unless it repeats and so groups thousands.</summary>
    private static char? EvidentMark(string number)
    {
        var last = number.AsSpan().LastIndexOfAny('.', ',');
        return last < 0 ? null : number.IndexOf(number[last]) == last ? number[last] : number[last] == '.' ? ',' : '.';
    }

    private char? MarkOf(string number) => (showsPoint, showsComma) switch
    {
        _ when !Twofold().IsMatch(number) => EvidentMark(number) ?? '.',
        (true, false) => '.',
        (false, true) when number.Contains(',') => ',',
        (false, false) when number.Contains('.') && delimiter != ';' => '.',
        _ => null,
    };

    [GeneratedRegex("^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Twofold();

    [GeneratedRegex(@"(?<=[0-9])[ '\u2019\u00A0\u202F](?=[0-9]{3}(?![0-9]))")]
    private static partial Regex GroupingGap();

    [GeneratedRegex(@"^[+-]?([0-9]{1,3}(,[0-9]{3})+|[0-9]*)(\.[0-9]*)?([eE][+-]?[0-9]{1,3})?$")]
    private static partial Regex WellFormed();
}
