using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>The extensions that are neither CTA-861 nor DisplayID.</summary>
internal static class OtherExtensionRules
{
    private static readonly Rule VideoTimings = new(
        "edid-vtb-ext", Severity.Warning, "A video timing block is of version 1, holds what it counts, and is padded with zeros.",
        "A VTB-EXT's timings are judged like the base block's. Few hosts read more than those that fit.", "VTB-EXT, release A");

    private static readonly Rule Strings = new(
        "edid-ls-ext", Severity.Warning, "Localized strings are whole characters of a known encoding, padded with zeros.",
        "A host that shows these names would show them garbled.", "LS-EXT, release A");

    public static readonly FaultKind TimingsVersion = FaultKind.InBlock(
        VideoTimings, at => new("The video timing block has an unknown version.", "1", $"{at.Bytes[0]}"));

    public static readonly FaultKind TimingsOverrun = FaultKind.InBlock(VideoTimings, at => new(
        "The video timing block counts more timings than it can hold.",
        $"at most {EdidBlock.ChecksumOffset} bytes", $"{at.Actual} bytes"));

    public static readonly FaultKind TimingsPadding = FaultKind.InBlock(
        VideoTimings, _ => "The bytes after the last timing are not all 0.");

    public static readonly FaultKind UnknownEncoding = FaultKind.InBlock(
        Strings, at => new("The string table's encoding has a reserved code.", "0 to 2", $"{at.Bytes[0] & 7}"));

    public static readonly FaultKind PartialCharacter = FaultKind.InBlock(
        Strings, at => $"A string of {at.Bytes[0]} bytes is not a whole number of {at.Expected}-byte characters.");

    public static readonly FaultKind StringsPadding = FaultKind.InBlock(
        Strings, _ => "The bytes after the last whole string table are not all 0.");

    public static RuleGroup Rules => new(
        "An EDID's block maps and other extensions", [BlockMapRules.Rule, VideoTimings, DisplayInformationRules.Rule, Strings]);

    public static void Check(ref EdidScan scan)
    {
        BlockMapRules.CheckPresence(ref scan);
        for (var index = 1; index < scan.Edid.BlockCount; index++)
        {
            var offset = index * EdidBlock.Size;
            switch (scan.Edid.Tag(index))
            {
                case ExtensionTag.BlockMap: BlockMapRules.Check(ref scan, index); break;
                case ExtensionTag.VideoTiming: CheckTimings(ref scan, new(scan.Edid.Block(index)), offset); break;
                case ExtensionTag.LocalizedString: CheckStrings(ref scan, new(scan.Edid.Block(index)), offset); break;
                case ExtensionTag.DisplayInformation:
                    DisplayInformationRules.Check(ref scan, scan.Edid.Block(index), offset);
                    break;
                default: continue;
            }

            scan.Claim(index);
        }
    }

    private static void CheckTimings(ref EdidScan scan, VideoTimingBlock block, int offset)
    {
        if (block.Version != 1)
        {
            scan.Add(TimingsVersion, offset + 1);
        }

        for (var index = 0; index < block.DetailedCount; index++)
        {
            DetailedTimingRules.Check(ref scan, block.DetailedTiming(index), offset + VideoTimingBlock.DetailedStart(index));
        }

        for (var index = 0; index < block.CvtCount; index++)
        {
            if (block.CvtCode(index) is { IsUsed: true } code)
            {
                ModeListRules.CheckCvt(ref scan, code, offset + block.CvtStart + (index * VideoTimingBlock.CvtCodeSize));
            }
        }

        ModeListRules.CheckStandard(ref scan, block.StandardTimings(scan.Revision).Bytes, offset + block.StandardStart);
        if (block.End > EdidBlock.ChecksumOffset)
        {
            scan.Add(TimingsOverrun, offset + VideoTimingBlock.CountsOffset, 3, block.End);
        }
        else if (block.Padding.ContainsAnyExcept((byte)0))
        {
            scan.Add(TimingsPadding, offset + block.End, block.Padding.Length);
        }
    }

    private static void CheckStrings(ref EdidScan scan, LocalizedStrings tables, int offset)
    {
        while (tables.MoveNext())
        {
            var table = tables.Current;
            if (table.UnitSize is not { } unit)
            {
                scan.Add(UnknownEncoding, offset + table.Start + 1);
                continue;
            }

            for (var field = LocalizedField.Manufacturer; field <= LocalizedField.SerialNumber; field++)
            {
                if (table.Field(field).Length % unit != 0)
                {
                    scan.Add(PartialCharacter, offset + table.Start + table.IndexOf(field), expected: unit);
                }
            }
        }

        if (tables.Rest.ContainsAnyExcept((byte)0))
        {
            scan.Add(StringsPadding, offset + tables.RestStart, tables.Rest.Length);
        }
    }
}
