using System.Runtime.CompilerServices;
using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <param name="Type">"base", "CTA-861", "DisplayID", another standard's name, or "unknown".</param>
/// <param name="Conformant">Null where the block's content was not checked and nothing else is wrong with it.</param>
public sealed record BlockVerdict(string Type, bool? Conformant);

/// <summary>What the standards say of one EDID.</summary>
/// <param name="Conformant">Nothing that was checked breaks the letter of a standard, whatever its severity.</param>
/// <param name="Faults">What lies behind the assessment, in the order of the bytes.</param>
public sealed record EdidCheck(
    Assessment Assessment, bool Conformant, IReadOnlyList<BlockVerdict> Blocks, IReadOnlyList<EdidFault> Faults);

/// <summary>Holds an EDID against the standards. Any bytes of any length give findings, never an exception.</summary>
public static class EdidOracle
{
    /// <summary>The rules of the base block and of the EDID as a whole.</summary>
    public static RuleGroup Rules => new("An EDID against the base standard",
    [
        .. StructureRules.All, ShiftedRead.Rule, .. IdentityRules.All, .. DisplayRules.All, .. ModeListRules.All,
        .. DetailedTimingRules.All, .. SizeRules.All, .. DescriptorRules.All, TextRules.Rule, .. RangeRules.All,
        EdidJudge.BlankDump,
    ]);

    public static EdidCheck Check(ReadOnlySpan<byte> bytes)
    {
        var buffer = new EdidFault[16];
        var count = Scan(bytes, buffer);
        if (count > buffer.Length)
        {
            buffer = new EdidFault[count];
            Scan(bytes, buffer);
        }

        var edid = new EdidView(bytes);
        var faults = buffer.Take(count).OrderBy(fault => fault.Offset).ToArray();
        var assessment = new Assessment();
        foreach (var fault in faults)
        {
            fault.Kind.AddTo(assessment, edid, fault);
        }

        // The scan counts no single checks, so that it stays quick: its length is one, and each block another.
        var blocks = Verdicts(edid, faults);
        assessment.Judged = 1 + blocks.Count(block => block.Conformant is not null);
        return new(
            assessment, Array.TrueForAll(faults, fault => fault.Breach == Breach.None), blocks,
            faults);
    }

    /// <summary>Runs every check and allocates nothing. <see cref="Check"/> is this, put into words.</summary>
    /// <returns>The number of faults. Where it exceeds the buffer's length, only the first were written.</returns>
    public static int Scan(ReadOnlySpan<byte> bytes, Span<EdidFault> faults)
    {
        var scan = new EdidScan(new(bytes), faults);
        if (!StructureRules.CheckFraming(ref scan))
        {
            return scan.Count;
        }

        var block = scan.Base;
        var rangeSlot =
            scan.Edid.BlockCount > 1 ? CheckWithExtensions(ref scan) : CheckBase(ref scan, ScreenSizeMeaning.Unstated);
        ModeListRules.CheckPreferred(ref scan, block);
        SizeRules.CheckLargestImage(ref scan);
        RangeRules.CheckModes(ref scan, block, rangeSlot);
        return scan.Count;
    }

    /// <summary>How findings name a run of bytes.</summary>
    public static string Where(int offset, int length) =>
        Location.OfBytes(offset, length).ToString();

    /// <returns>The slot of the range limits, or -1.</returns>
    private static int CheckBase(ref EdidScan scan, ScreenSizeMeaning meaning)
    {
        var block = scan.Base;
        scan.Sizes = new(block, meaning);
        IdentityRules.Check(ref scan, block);
        DisplayRules.Check(ref scan, block);
        ModeListRules.Check(ref scan, block);
        return DescriptorRules.Check(ref scan, block);
    }

    // Each standard walks its own blocks, claims them, and keeps in locals what its rules need across them.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int CheckWithExtensions(ref EdidScan scan)
    {
        var cta = default(CtaSurvey);
        CtaRules.Survey(ref scan, ref cta);
        var rangeSlot = CheckBase(ref scan, cta.ScreenSize);
        if (cta.FirstBlock != 0 && scan.Edid.DeclaredBlockCount == 2)
        {
            // The usual monitor: one CTA-861 block, and nothing for the other standards to look for.
            CtaRules.Check(ref scan, ref cta, default);
            return rangeSlot;
        }

        OtherExtensionRules.Check(ref scan);
        var displayId = DisplayIdRules.Check(ref scan);
        CtaRules.Check(ref scan, ref cta, displayId);
        StructureRules.NoteUnclaimed(ref scan);
        return rangeSlot;
    }

    private static BlockVerdict[] Verdicts(EdidView edid, EdidFault[] faults)
    {
        var blocks = new BlockVerdict[edid.BlockCount];
        for (var index = 0; index < blocks.Length; index++)
        {
            blocks[index] = new(edid.BlockType(index), true);
        }

        foreach (var fault in faults.Where(fault => fault.Block < blocks.Length))
        {
            var block = blocks[fault.Block];
            if (fault.Breach == Breach.Block)
            {
                blocks[fault.Block] = block with { Conformant = false };
            }
            else if (fault is { Rule: null, Length: EdidBlock.Size } && block.Conformant == true)
            {
                blocks[fault.Block] = block with { Conformant = null };
            }
        }

        return blocks;
    }
}
