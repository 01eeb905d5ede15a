using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using PanelCheck.Edid;
using PanelCheck.Oracles.Edid.Reference;

namespace PanelCheck.Oracles.Parsers;

internal sealed partial class FieldComparison
{
    private const int FlagsOffset = 17;

    private void CompareTimings(JsonElement printed)
    {
        if (Member(printed, "detailedTimings", JsonValueKind.Array) is not { } timings)
        {
            return;
        }

        var places = EdidInventory.Of(edid.Bytes).Timings.Where(listed => listed.Source == TimingSource.Detailed).ToList();
        var (count, inBase) = (timings.GetArrayLength(), places.Count(place => place.Offset < EdidBlock.Size));

        // Few parsers know the rarer extensions that hold timings, so beside one of those only the base block's are sure.
        var isPlain = edid.Blocks.All(block => block.Type is "base" or "CTA-861" or "DisplayID" or "block map");
        var isWhole = isPlain ? count == places.Count || (!readsExtensions && count == inBase) : count >= inBase;
        Hold("detailedTimings.length", isWhole, places.Count, count);
        foreach (var (index, timing) in timings.EnumerateArray().Take(isPlain ? places.Count : inBase).Index())
        {
            CompareTiming(timing, $"detailedTimings[{index}]", edid.Reference.DetailedTimings[index], places[index]);
        }
    }

    private void CompareTiming(JsonElement timing, string path, ReferenceTiming expected, ListedTiming place)
    {
        // An interlaced timing's lines may be counted by field or by frame.
        var isInterlaced = place.Timing.Interlaced || edid.Bytes[place.Offset + FlagsOffset] >= 0x80;
        long[] Lines(int lines) => isInterlaced ? [lines, lines / 2, 2 * lines, (2 * lines) + 1] : [lines];

        HoldNumber(timing, $"{path}.pixelClockKhz", expected.PixelClockKhz);
        HoldNumber(timing, $"{path}.hActive", expected.HActive);
        HoldNumber(timing, $"{path}.vActive", Lines(expected.VActive));
        HoldNumber(timing, $"{path}.hSync", expected.HSync);
        HoldNumber(timing, $"{path}.vSync", Lines(expected.VSync));

        // The revisions of the standard disagree on whether a porch includes the border.
        if (place.Timing.HBorder == 0)
        {
            HoldNumber(timing, $"{path}.hFrontPorch", expected.HFrontPorch);
            HoldNumber(timing, $"{path}.hBackPorch", expected.HBackPorch);
        }

        if (place.Timing.VBorder == 0)
        {
            HoldNumber(timing, $"{path}.vFrontPorch", Lines(expected.VFrontPorch));
            HoldNumber(timing, $"{path}.vBackPorch", Lines(expected.VBackPorch));
        }
    }

    /// <summary>Strings such as "800x600@60", in any order, with or without list III.</summary>
    private void CompareEstablished(JsonElement printed)
    {
        const string Path = "establishedTimings";
        if (Member(printed, Path, JsonValueKind.Array) is not { } list)
        {
            return;
        }

        var names = list.EnumerateArray().Select(item => ModeName().Match(item.GetRawText())).ToList();
        if (!names.TrueForAll(name => name.Success))
        {
            unreadable.Add(Path);
            return;
        }

        var all = edid.Reference.EstablishedModes;
        var inBase = EdidInventory.Of(edid.Bytes).Timings
            .Count(listed => listed.Source == TimingSource.Established && listed.Offset < BaseBlock.StandardTimingsOffset);
        var isRight = all.Take(inBase).All(mode => names.Exists(name => Names(name, mode)))
            && names.TrueForAll(name => all.Any(mode => Names(name, mode)));
        var expected = all.Select(mode => $"{mode.Width}x{mode.Height}@{mode.RefreshHz}");
        Hold(Path, isRight, $"[{string.Join(' ', expected)}]",
            $"[{string.Join(' ', names.Select(name => name.Value.Trim('"')))}]");
    }

    private static bool Names(Match name, ReferenceMode mode)
    {
        int Figure(int group) => int.Parse(name.Groups[group].ValueSpan, CultureInfo.InvariantCulture);

        // Linux gives Apple's 1152x870 as 1152x864, and the interlaced 87 Hz is also known by its 43 frames.
        return Figure(1) == mode.Width
            && (Figure(2) == mode.Height || (Figure(2), mode.Height) == (864, 870))
            && (Math.Abs(Figure(3) - mode.RefreshHz) <= 1 || (Figure(3), mode.RefreshHz) == (43, 87));
    }

    [GeneratedRegex("""^"([0-9]{3,4})x([0-9]{3,4})i?@([0-9]{2})(\.[0-9]+)? ?(Hz)?i?"$""")]
    private static partial Regex ModeName();
}
