using System.Text;
using System.Text.RegularExpressions;
using PanelCheck.Edid;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Oracles;

/// <summary>How well a string in an EDID fits a panel's name, from worst to best.</summary>
internal enum NameFit
{
    /// <summary>The string is no model name: a vendor, a serial number, a word.</summary>
    NoModel,
    Different,

    /// <summary>It fits this panel and its siblings alike, as Dell's seven characters do.</summary>
    Family,

    /// <summary>The same letters and numbers, with other zeros or another version mark.</summary>
    Respelt,
    Same,
}

/// <summary>Compares the strings of an EDID with model names.</summary>
internal static partial class ModelName
{
    private const int ShortestModel = 5;

    /// <summary>The string that fits the panel best; the last of equals, since the vendor's name comes first.</summary>
    public static (NameFit Fit, ListedName? Name) BestFit(ReadOnlySpan<byte> edid, PanelModel panel)
    {
        (NameFit Fit, ListedName? Name) best = (NameFit.NoModel, null);
        foreach (var name in EdidInventory.Of(edid).Names)
        {
            var fit = panel.PartNumbers.Append(panel.Name).Max(model => Fit(name, model));
            if (fit == NameFit.Family && name.Source == NameSource.ShortModel && HasPartNumber(edid, name, panel))
            {
                fit = NameFit.Same;
            }

            best = fit > NameFit.NoModel && fit >= best.Fit ? (fit, name) : best;
        }

        return best;
    }

    /// <summary>
    /// False only where no string can fit better than <see cref="NameFit.Family"/>. It is quick enough to ask of every EDID
    /// in a batch, and allocates nothing.
    /// </summary>
    public static bool MayBeNamed(ReadOnlySpan<byte> edid, IReadOnlyList<ListedName> names, PanelModel panel)
    {
        Span<char> part = stackalloc char[PanelIdentity.RevisionOffset - Descriptor.DataOffset];
        for (var index = 0; index < names.Count; index++)
        {
            var name = names[index];
            var partLength = name.Source == NameSource.ShortModel
                ? Encoding.Latin1.GetChars(PartNumberOf(edid, name).Content, part)
                : 0;
            for (var number = -1; number < panel.PartNumbers.Count; number++)
            {
                var model = number < 0 ? panel.Name : panel.PartNumbers[number];
                if (EndsAlike(name.Text, model) || EndsAlike(part[..partLength], model))
                {
                    return true;
                }
            }
        }

        return false;
    }

    public static NameFit Fit(ListedName name, string model)
    {
        var (typed, folded) = (Spelling.Fold(name.Text), Spelling.Fold(model));
        var (parts, modelParts) = (PartsOf(name.Text), PartsOf(model));
        return name switch
        {
            _ when typed == folded => NameFit.Same,
            _ when typed.Length < ShortestModel || !typed.Any(char.IsDigit) || !typed.Any(char.IsLetter) => NameFit.NoModel,
            _ when parts.EndsWith(modelParts, StringComparison.Ordinal) && typed.EndsWith(folded, StringComparison.Ordinal) =>
                NameFit.Same,
            _ when parts == modelParts => NameFit.Respelt,
            _ when modelParts.Contains(parts, StringComparison.Ordinal) || parts.Contains(modelParts, StringComparison.Ordinal) =>
                NameFit.Family,

            // A full field may have been cut anywhere, and Dell drops zeros to fit seven characters.
            { Source: NameSource.ShortModel } when folded.Replace("0", "")
                .Contains(typed.Replace("0", ""), StringComparison.Ordinal) =>
                NameFit.Family,
            _ when name.Text.Length == name.Length && folded.StartsWith(typed, StringComparison.Ordinal) => NameFit.Family,
            _ => NameFit.Different,
        };
    }

    private static bool HasPartNumber(ReadOnlySpan<byte> edid, ListedName name, PanelModel panel)
    {
        var part = PartNumberOf(edid, name).ToString();
        return panel.PartNumbers.Any(number => Spelling.Fold(number).TrimStart('0') == Spelling.Fold(part).TrimStart('0'));
    }

    private static DescriptorText PartNumberOf(ReadOnlySpan<byte> edid, ListedName name) =>
        new PanelIdentity(edid[(name.Offset - PanelIdentity.ModelOffset)..]).PartNumber;

    /// <summary>Whether the text ends with the model, but for what a respelling changes: case, marks, zeros and Vs.</summary>
    private static bool EndsAlike(ReadOnlySpan<char> text, ReadOnlySpan<char> model)
    {
        while (TakeLast(ref model) is not '\0' and var wanted)
        {
            if (TakeLast(ref text) != wanted)
            {
                return false;
            }
        }

        return true;

        static char TakeLast(ref ReadOnlySpan<char> rest)
        {
            while (rest is [.. var before, var last])
            {
                rest = before;
                if (char.IsAsciiLetterOrDigit(last) && last is not ('0' or 'V' or 'v'))
                {
                    return (char)(last | 0x20);
                }
            }

            return '\0';
        }
    }

    /// <summary>Letter runs and numbers, less leading zeros and a version's V: "B156XW04 V8" is "/B/156/XW/4/8/".</summary>
    private static string PartsOf(string name) =>
        $"/{string.Join('/', Part().Matches(VersionMark().Replace(name, " ")).Select(part => part.Groups[1].Value))}/"
            .ToUpperInvariant();

    [GeneratedRegex("(?:0+(?=[0-9]))?([A-Za-z]+|[0-9]+)")]
    private static partial Regex Part();

    [GeneratedRegex("(?<=[0-9][^A-Za-z0-9]?)[Vv][. ]?(?=[0-9])")]
    private static partial Regex VersionMark();
}
