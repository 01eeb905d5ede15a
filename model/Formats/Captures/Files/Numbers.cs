using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using PanelCheck.Panels;

namespace PanelCheck.Formats.Captures.Files;

/// <summary>Numbers and units as instruments write them.</summary>
internal static partial class Numbers
{
    private const int MostDigits = 18;

    private static readonly double[] PowersOfTen =
    [
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
        1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
    ];

    /// <summary>
    /// Reads a plain number that starts at <paramref name="at"/>, and moves past it. This is nearly all the work of reading
    /// a long capture, so it finds the cell's end as it goes and leaves every oddity to <see cref="Parse(ReadOnlySpan{byte})"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryScan(ReadOnlySpan<byte> line, ref int at, byte point, out double value)
    {
        var (next, mantissa, exponent) = (at, 0L, 0);
        var isNegative = ScanSign(line, ref next);
        var digits = ScanDigits(line, ref next, ref mantissa);
        if ((uint)next < (uint)line.Length && (line[next] == '.' || line[next] == point))
        {
            next++;
            exponent = -ScanDigits(line, ref next, ref mantissa);
            digits -= exponent;
        }

        if ((uint)next < (uint)line.Length && (line[next] | 0x20) == 'e')
        {
            next++;
            var (power, isSmall) = (0L, ScanSign(line, ref next));
            digits = ScanDigits(line, ref next, ref power) is > 0 and < 4 ? digits : 0;
            exponent += (int)(isSmall ? -power : power);
        }

        if (digits is 0 or > MostDigits || exponent is < -22 or > 22)
        {
            value = 0;
            return false;
        }

        value = isNegative ? -mantissa : mantissa;
        value = exponent < 0 ? value / PowersOfTen[-exponent] : value * PowersOfTen[exponent];
        at = next;
        return true;
    }

    public static double? Parse(ReadOnlySpan<byte> cell) => Parse(Encoding.UTF8.GetString(cell));

    /// <summary>A whole cell, with a decimal point or comma. NaN stands for an instrument's "no value".</summary>
    public static double? Parse(string cell)
    {
        var text = cell.Trim().Trim('"').Trim().Replace(',', '.').Replace('\u2212', '-');
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value
            : text.TrimStart('+', '-').Equals("inf", StringComparison.OrdinalIgnoreCase) ? double.NaN
            : null;
    }

    /// <summary>The milliseconds in a unit of time.</summary>
    public static double? MillisecondsIn(string unit) => unit.ToLowerInvariant() switch
    {
        "second" or "seconds" => 1e3,
        "milliseconds" => 1,
        "microseconds" => 1e-3,
        "nanoseconds" => 1e-6,
        "ps" or "picoseconds" => 1e-9,
        "fs" => 1e-12,
        _ => (double?)Unit.Find(unit, typeof(Duration))?.Scale,
    };

    /// <summary>The first rate in a text, such as "1 kHz" or "24000000", in hertz.</summary>
    public static double? Rate(string text)
    {
        var match = RateShape().Match(text);
        var scale = match.Groups[2].Value.ToUpperInvariant() switch { "K" => 1e3, "M" => 1e6, "G" => 1e9, _ => 1 };
        return Parse(match.Groups[1].Value) * scale is >= 1e-3 and <= 1e13 and var hertz ? hertz : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool ScanSign(ReadOnlySpan<byte> line, ref int next)
    {
        // Noise around zero makes the sign a coin toss, so there is no branch on it.
        var sign = (uint)next < (uint)line.Length ? line[next] : 0;
        next += (sign == '-') | (sign == '+') ? 1 : 0;
        return sign == '-';
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ScanDigits(ReadOnlySpan<byte> line, ref int next, ref long number)
    {
        var first = next;
        while ((uint)next < (uint)line.Length && (uint)(line[next] - '0') is <= 9 and var digit)
        {
            number = unchecked((number * 10) + digit);
            next++;
        }

        return next - first;
    }

    [GeneratedRegex(@"([0-9]+(?:[.,][0-9]+)?(?:e[+-]?[0-9]+)?)\s*([kMG]?)", RegexOptions.IgnoreCase)]
    private static partial Regex RateShape();
}
