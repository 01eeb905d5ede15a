using System.Text.Json;
using PanelCheck.Cli.Edid;
using PanelCheck.Edid;
using PanelCheck.Fuzzing;
using PanelCheck.Panels;
using static PanelCheck.Fuzzing.InvariantException;

namespace PanelCheck.FuzzTargets.Readers;

internal static class EdidTarget
{
    private const int SeedCount = 600;
    private const int LongestSeed = 4 * EdidBlock.Size;

    public static void Check(byte[] input)
    {
        // AFL++ knows no checksums. They are repaired for half of its inputs, so that these can reach what a sound EDID does.
        if (input.Length >= EdidBlock.Size && input[EdidBlock.ChecksumOffset] % 2 == 0)
        {
            input = [.. input];
            Framing.Seal(input);
        }

        // An EDID is held against the panel whose product code it has; limits are checked only at a panel's own resolution.
        var code = new BaseBlock(input).ProductCode;
        var panel =
            PanelCatalog.All.FirstOrDefault(panel => panel.Edid is { } own && new BaseBlock(own.Bytes.Span).ProductCode == code);
        var check = EdidInvariants.Check(input, panel);

        FieldsAreCoherent(input);
        using var json = new Utf8JsonWriter(Stream.Null);
        json.WriteStartObject();
        new EdidDetail(input, check).WriteJson(json);
    }

    public static void FieldsAreCoherent(byte[] input)
    {
        var fields = EdidFields.Of(input);
        var twice = fields.CountBy(field => (field.Block, field.Group, field.Name)).FirstOrDefault(count => count.Value > 1);
        Require(twice.Value == 0, "a field's name identifies it", $"{twice.Key}");
        var outside = fields.FirstOrDefault(field => field.Offset < 0 || field.Offset + field.Length > input.Length);
        Require(outside is null, "a field lies inside the EDID", $"{outside}");
    }

    public static IEnumerable<byte[]> Seeds()
    {
        var cases = new CaseSource(seed: 1, [.. SeedEdid.Of(PanelCatalog.All)], LongestSeed);
        return SeedEdid.Of(PanelCatalog.All).Select(seed => seed.Bytes)
            .Concat(Enumerable.Range(0, SeedCount).Select(index => cases[index].Bytes));
    }

    public static byte[]? Mutate(Rng random, byte[] input, byte[] other)
    {
        if (input.Length < EdidBlock.Size || other.Length < EdidBlock.Size || random.OneIn(3))
        {
            return null;
        }

        var mutator = new Mutator(random, input, () => other);
        mutator.Change();
        Framing.Seal(mutator.Bytes);
        return mutator.Bytes;
    }
}
