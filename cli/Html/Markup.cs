using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;
using PanelCheck.Cli.Output;

namespace PanelCheck.Cli.Html;

/// <summary>HTML from an interpolated string. Only its literal parts are markup: every hole is escaped.</summary>
[InterpolatedStringHandler]
internal sealed class Markup
{
    private readonly StringBuilder text;

    public Markup(int literalLength = 0, int formattedCount = 0) => text = new(literalLength + (8 * formattedCount));

    public int Length => text.Length;

    public static Markup Of(Markup markup) => markup;

    public static Markup Join<T>(IEnumerable<T> items, Func<T, Markup> each) =>
        items.Aggregate(new Markup(), (all, item) => all.Add(each(item)));

    public Markup Add(Markup more)
    {
        text.Append(more.text);
        return this;
    }

    public void AppendLiteral(string literal) => text.Append(literal);

    public void AppendFormatted(Markup? markup) => text.Append(markup?.text);

    public void AppendFormatted(string? value) => text.Append(WebUtility.HtmlEncode(TextOutput.Defuse(value ?? "")));

    /// <summary>Without a format, a number is a coordinate, for which a tenth of a pixel is enough.</summary>
    public void AppendFormatted(double value, string format = "0.#") =>
        text.Append(value.ToString(format, CultureInfo.InvariantCulture));

    public void AppendFormatted(long value, string? format = null) =>
        text.Append(value.ToString(format, CultureInfo.InvariantCulture));

    public override string ToString() => text.ToString();
}
