using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelCheck.Formats.Source;

/// <summary>Works out C's integer constant expressions: the four operations, shifts, brackets and macros.</summary>
internal sealed partial class Arithmetic
{
    private const int MostSteps = 200;
    private const int LongestExpression = 1000;

    /// <summary>From the loosest binding to the tightest.</summary>
    private static readonly string[][] Operators = [["|"], ["<<", ">>"], ["+", "-"], ["*", "/", "%"]];

    private readonly IReadOnlyDictionary<string, string> macros;
    private readonly Stack<string> tokens = new();
    private int steps;

    private Arithmetic(IReadOnlyDictionary<string, string> macros) => this.macros = macros;

    /// <summary>Null where the text is not such an expression, or uses a name that is not defined.</summary>
    public static long? Evaluate(string expression, IReadOnlyDictionary<string, string> macros)
    {
        try
        {
            var arithmetic = new Arithmetic(macros);
            arithmetic.Push(expression);
            var value = arithmetic.Binary(0);
            return arithmetic.tokens.Count == 0 ? value : null;
        }
        catch (Exception error) when (error is FormatException or ArithmeticException)
        {
            return null;
        }
    }

    private void Push(string text)
    {
        foreach (var token in text.Length <= LongestExpression ? Token().Matches(text).Reverse() : throw new FormatException())
        {
            tokens.Push(token.Value);
        }
    }

    private long Binary(int level)
    {
        if (level == Operators.Length)
        {
            return Operand();
        }

        var value = Binary(level + 1);
        while (tokens.TryPeek(out var next) && Operators[level].Contains(next))
        {
            value = Apply(value, tokens.Pop(), Binary(level + 1));
        }

        return value;
    }

    private long Operand()
    {
        if (++steps > MostSteps || !tokens.TryPop(out var token))
        {
            throw new FormatException();
        }

        if (macros.TryGetValue(token, out var body))
        {
            Push(body);
            return Operand();
        }

        return token switch
        {
            "-" => checked(-Operand()),
            "+" => Operand(),
            "(" => Binary(0) is var inner && tokens.TryPop(out var close) && close == ")" ? inner : throw new FormatException(),
            _ => Literal(token.TrimEnd('u', 'U', 'l', 'L')),
        };
    }

    private static long Apply(long left, string sign, long right) => checked(sign switch
    {
        "|" => left | right,
        "<<" or ">>" when right is < 0 or > 31 => throw new OverflowException(),
        "<<" => left * (1L << (int)right),
        ">>" => left >> (int)right,
        "+" => left + right,
        "-" => left - right,
        "*" => left * right,
        "/" => left / right,
        _ => left % right,
    });

    /// <summary>A leading zero means octal, to the C compiler and to dtc alike.</summary>
    private static long Literal(string digits) => digits switch
    {
        ['0', 'x' or 'X', .. var hex] => long.Parse(hex, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture),
        ['0', _, ..] when digits.All(char.IsAsciiDigit) => Convert.ToInt64(digits, 8),
        _ => long.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture),
    };

    [GeneratedRegex(@"\w+|<<|>>|\S")]
    private static partial Regex Token();
}
