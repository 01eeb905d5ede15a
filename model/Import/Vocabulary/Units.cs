using PanelCheck.Panels;

namespace PanelCheck.Import.Vocabulary;

/// <summary>Units as datasheets and their copies spell them.</summary>
internal static class Units
{
    private static readonly Type[] Quantities = [.. Parameters.All.Select(parameter => parameter.Unit.Quantity).Distinct()];

    /// <summary>Units of things that no parameter measures; a row in one of these is some other row.</summary>
    private static readonly string[] Foreign = ["ps", "nf", "uf", "pf", "db", "ppm", "ui", "k"];

    private static readonly Parameter[] Uniformities =
        [Parameters.Optical.Uniformity5, Parameters.Optical.Uniformity9, Parameters.Optical.Uniformity13];

    private static readonly Dictionary<string, string> Spellings = new(StringComparer.OrdinalIgnoreCase)
    {
        ["oC"] = "°C",
        ["cd/m"] = "cd/m2",
        ["cd/m?"] = "cd/m2",
        ["hr"] = "h",
        ["\""] = "in",
        ["''"] = "in",
        ["gram"] = "g",
        ["Vp-p"] = "V",
        ["mArms"] = "mA",
        ["Grms"] = "G",
    };

    /// <summary>The unit that a word spells, less its brackets; null if it spells none.</summary>
    public static string? In(string word)
    {
        var plain = word.Trim('[', ']', '(', ')', '.', ',', '|');
        plain = Spellings.GetValueOrDefault(plain, plain);
        return plain.Length > 0 && (Foreign.Contains(plain, StringComparer.OrdinalIgnoreCase)
            || Quantities.Any(quantity => Unit.Find(plain, quantity) is not null)) ? plain : null;
    }

    /// <summary>The units that a figure for a parameter may be in, likeliest first; none if the stated one cannot be.</summary>
    public static IEnumerable<Unit> For(Parameter parameter, string? stated, IEnumerable<string> nearby)
    {
        var quantity = parameter.Unit.Quantity;
        if (stated is not null && Unit.Find(stated, quantity) is null)
        {
            return [];
        }

        // Uniformities are headed "%" whether or not they are percentages.
        return Uniformities.Contains(parameter) ? [parameter.Unit, Unit.Named<Ratio>("%")]
            : quantity == typeof(Count) || quantity == typeof(Ratio) ? [parameter.Unit]
            : stated is not null ? [Unit.Find(stated, quantity)!]
            : nearby.Select(spelling => Unit.Find(spelling, quantity)).OfType<Unit>().Append(parameter.Unit).Distinct();
    }
}
