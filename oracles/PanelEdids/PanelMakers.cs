using PanelCheck.Panels.Input;

namespace PanelCheck.Oracles;

/// <summary>
/// The manufacturer codes of those who make panels. A computer maker's code says nothing about who
/// made the glass, but one panel maker does not ship under another's.
/// </summary>
internal static class PanelMakers
{
    /// <summary>
    /// Makers that merged or share plants are one row, since their codes and names are mixed.
    /// </summary>
    private static readonly (string[] Codes, string[] Names)[] Makers =
    [
        (["AUO", "QDS"], ["AUO", "AU Optronics", "AU Optronic", "Quanta Display"]),
        (["BOE", "HYD"], ["BOE", "Hydis"]),
        (["CMN", "CMO", "CMI", "INL"], ["Innolux", "Chi Mei", "Chimei", "CMO", "CMI"]),
        (["LGD", "LPL", "LGP"], ["LG", "LGD"]),
        (["SDC", "SEC"], ["Samsung"]),
        (["SHP"], ["Sharp"]),
        (["IVO"], ["IVO", "InfoVision"]),
        (["HSD"], ["HannStar"]),
        (["CPT"], ["CPT", "Chunghwa"]),
        (["TMA", "TMX"], ["Tianma"]),
        (["JDI"], ["JDI", "Japan Display"]),
        (["CSO", "CSW"], ["CSOT", "China Star"]),
        (["NCP"], ["Panda"]),
    ];

    /// <summary>The maker that has this code, by its first one; null for any other company.</summary>
    public static string? OfCode(string code) =>
        Array.Find(Makers, maker => maker.Codes.Contains(code)).Codes?[0];

    /// <summary>The same for a name as datasheets print it, such as "LG Display Co., Ltd.".</summary>
    public static string? OfName(string? vendor)
    {
        static string Words(string text) =>
            $" {string.Join(' ', text.Split([' ', '.', ',', '-', '(', ')', '/']).Select(Spelling.Fold))} ";
        var words = Words(vendor ?? "");
        return Array.Find(Makers, maker => maker.Names.Any(name => words.Contains(Words(name), StringComparison.Ordinal)))
            .Codes?[0];
    }
}
