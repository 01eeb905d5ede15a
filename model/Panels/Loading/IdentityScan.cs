using System.Text;

namespace PanelCheck.Panels.Loading;

/// <summary>
/// Picks the part numbers and the EDID out of a built-in model without parsing it, which would take longer than all else that
/// checking one EDID takes. It knows only the layout that models are written in; a test holds it against the parser.
/// </summary>
internal static class IdentityScan
{
    public static PanelModel Read(string name, ReadOnlySpan<byte> toml)
    {
        var numbers = Between(toml, "\npart-numbers = ["u8, "]"u8).Split('"');
        var hex = Between(toml, "\nhex = \"\"\""u8, "\""u8).Replace(" ", "").Replace("\r", "").Replace("\n", "");
        return new(name)
        {
            PartNumbers = [.. numbers.Where((_, index) => index % 2 == 1)],
            Edid = hex.Length == 0 ? null : new(Convert.FromHexString(hex), default),
        };
    }

    private static string Between(ReadOnlySpan<byte> text, ReadOnlySpan<byte> opening, ReadOnlySpan<byte> closing)
    {
        var rest = text.IndexOf(opening) is >= 0 and var start ? text[(start + opening.Length)..] : [];
        return Encoding.UTF8.GetString(rest[..Math.Max(0, rest.IndexOf(closing))]);
    }
}
