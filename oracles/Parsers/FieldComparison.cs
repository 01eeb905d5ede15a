using System.Globalization;
using System.Text.Json;
using PanelCheck.Edid;

namespace PanelCheck.Oracles.Parsers;

/// <summary>Holds a parser's JSON against the reference decoder. A field that is absent or null is no claim.</summary>
internal sealed partial class FieldComparison(KnownEdid edid, bool readsExtensions)
{
    private readonly Dictionary<string, ParserFault> faults = [];
    private readonly HashSet<string> compared = [];
    private readonly HashSet<string> unreadable = [];

    public ParserVerdict Of(JsonElement printed)
    {
        CompareConformance(printed);
        if (edid.IsIntact)
        {
            CompareIdentity(printed);
            CompareChromaticity(printed);
        }

        if (edid.HasSoundTimings)
        {
            CompareTimings(printed);
        }

        if (edid.IsConformant)
        {
            CompareHex(printed);
            CompareEstablished(printed);
            CompareDiagonal(printed);
        }

        return new([.. faults.Values], compared, unreadable);
    }

    /// <summary>The field of the object that a path such as <c>detailedTimings[1].hSync</c> lies in.</summary>
    private static string Root(string path) => path.Split('.', '[')[0];

    /// <summary>A string that is not valid Unicode is given as it was printed.</summary>
    private static string TextOf(JsonElement text)
    {
        try
        {
            return text.GetString()!;
        }
        catch (InvalidOperationException)
        {
            return text.GetRawText();
        }
    }

    private void CompareIdentity(JsonElement printed)
    {
        var reference = edid.Reference;
        var isLetters = new BaseBlock(edid.Bytes).Manufacturer is { IsLetters: true, Code: < 0x8000 };
        if (isLetters && Member(printed, "manufacturer", JsonValueKind.String) is { } letters)
        {
            Hold("manufacturer", TextOf(letters) == reference.Manufacturer, reference.Manufacturer, TextOf(letters));
        }

        HoldNumber(printed, "productCode", reference.ProductCode);
        HoldNumber(printed, "serialNumber", long.Parse(reference.Fields["serial number"], CultureInfo.InvariantCulture));
    }

    private void CompareChromaticity(JsonElement printed)
    {
        var values = new List<(string Path, double Expected, JsonElement Actual)>();
        var points = Member(printed, "chromaticity", JsonValueKind.Object);
        foreach (var (color, (x, y)) in edid.Reference.Chromaticity)
        {
            var point = Member(points, $"chromaticity.{color}", JsonValueKind.Object);
            foreach (var (path, expected) in new[] { ($"chromaticity.{color}.x", x), ($"chromaticity.{color}.y", y) })
            {
                if (Member(point, path, JsonValueKind.Number) is { } actual)
                {
                    values.Add((path, expected, actual));
                }
            }
        }

        // A parser may round or cut to as few as two decimals. Trailing zeros get dropped, so the longest figure tells how many.
        var decimals = values.Select(value => value.Actual.GetRawText().Split('.') is [_, var fraction] ? fraction.Length : 0);
        var tolerance = Math.Pow(10, -Math.Clamp(decimals.DefaultIfEmpty().Max(), 2, 4));
        foreach (var (path, expected, actual) in values)
        {
            // A float's 0.313 may be printed as 0.31299999356.
            var isClose = Math.Abs(actual.GetDouble() - expected) < tolerance
                || (tolerance < 0.001 && Math.Abs(actual.GetDouble() - Math.Round(expected, 3)) < 1e-6);
            Hold(path, isClose, Math.Round(expected, 4), actual, signature: "chromaticity");
        }
    }

    private void CompareHex(JsonElement printed)
    {
        if (Member(printed, "hex", JsonValueKind.String) is { } hex)
        {
            var (whole, actual) = (Convert.ToHexStringLower(edid.Bytes), TextOf(hex).Replace(" ", "").ToLowerInvariant());
            Hold("hex", actual == whole || (!readsExtensions && actual == whole[..(2 * EdidBlock.Size)]), whole, actual);
        }
    }

    /// <summary>
    /// Parsers check more or less, so only the plain cases count: nothing is wrong, or a header or checksum is.
    /// </summary>
    private void CompareConformance(JsonElement printed)
    {
        HoldVerdict(printed, "conformant", edid.IsConformant ? true : edid.IsBroken ? false : null);
        if (Member(printed, "blocks", JsonValueKind.Array) is not { } blocks)
        {
            return;
        }

        var count = blocks.GetArrayLength();
        if (edid.IsConformant)
        {
            Hold("blocks.length", count == edid.Blocks.Count || (!readsExtensions && count == 1), edid.Blocks.Count, count);
        }

        foreach (var (index, block) in blocks.EnumerateArray().Take(edid.Blocks.Count).Index())
        {
            // Only where the parser lists every block is it sure which one an entry stands for.
            var isDamaged = !edid.HasRightSum(index) && count == edid.Blocks.Count;
            HoldVerdict(block, $"blocks[{index}].conformant", edid.IsConformant ? true : isDamaged ? false : null);
            if (edid.IsConformant && Member(block, $"blocks[{index}].type", JsonValueKind.String) is { } type
                && BlockType(TextOf(type)) is { } named)
            {
                Hold($"blocks[{index}].type", named == edid.Blocks[index].Type, edid.Blocks[index].Type, TextOf(type));
            }
        }
    }

    /// <summary>Our name for a parser's name for a block; null for one such as "extension", which claims nothing.</summary>
    private static string? BlockType(string name) => string.Concat(name.Where(char.IsAsciiLetter)).ToUpperInvariant() switch
    {
        "BASE" => "base",
        "CTA" or "CEA" => "CTA-861",
        "DISPLAYID" => "DisplayID",
        _ => null,
    };

    /// <summary>Only where the first timing's millimetres and the base block's centimetres describe the same screen.</summary>
    private void CompareDiagonal(JsonElement printed)
    {
        var view = new EdidView(edid.Bytes);
        var first = view.Base.DetailedTiming(0);
        if (view is { ScreenSize: not null, ImageSize: { } size }
            && (size.WidthMm, size.HeightMm) == (first.WidthMm, first.HeightMm)
            && Member(printed, "diagonalInches", JsonValueKind.Number) is { } inches)
        {
            var tolerance = inches.GetRawText().Contains('.') ? 0.1 : 1;
            Hold("diagonalInches", Math.Abs(inches.GetDouble() - size.DiagonalInches) < tolerance,
                Math.Round(size.DiagonalInches, 1), inches);
        }
    }

    private JsonElement? Member(JsonElement? owner, string path, JsonValueKind kind)
    {
        if (owner is not { ValueKind: JsonValueKind.Object } members
            || !members.TryGetProperty(path.Split('.')[^1], out var member) || member.ValueKind == JsonValueKind.Null)
        {
            return null;
        }

        if (member.ValueKind == kind || (member.ValueKind, kind) is (JsonValueKind.False, JsonValueKind.True))
        {
            return member;
        }

        unreadable.Add(Root(path));
        return null;
    }

    private void HoldVerdict(JsonElement owner, string path, bool? expected)
    {
        if (expected is { } verdict && Member(owner, path, JsonValueKind.True) is { } actual)
        {
            Hold(path, actual.GetBoolean() == verdict, verdict ? "true" : "false", actual.GetRawText());
        }
    }

    /// <param name="readings">The reference's value, then any other that is defensible.</param>
    private void HoldNumber(JsonElement owner, string path, params long[] readings)
    {
        if (Member(owner, path, JsonValueKind.Number) is { } actual)
        {
            Hold(path, Array.Exists(readings, reading => reading == actual.GetDouble()), readings[0], actual);
        }
    }

    /// <summary>Keeps the first difference in each field, since one slip often spoils the figures after it.</summary>
    private void Hold(string path, bool isRight, object expected, object actual, string? signature = null)
    {
        compared.Add(Root(path));
        if (!isRight)
        {
            var rule = ParserRules.WrongValue;
            var finding = rule.At(path, $"The parser read {path} wrongly.", Shorten(expected), Shorten(actual));
            faults.TryAdd(Root(path), new($"{rule.Id} {signature ?? string.Concat(path.Where(char.IsAsciiLetter))}", finding));
        }

        static string Shorten(object value) =>
            string.Create(CultureInfo.InvariantCulture, $"{value}") is var text && text.Length > 600 ? $"{text[..600]}..." : text;
    }
}
