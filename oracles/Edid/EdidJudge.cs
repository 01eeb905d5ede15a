using PanelCheck.Edid;
using PanelCheck.Formats.Edids;
using PanelCheck.Panels;

namespace PanelCheck.Oracles.Edid;

/// <summary>The whole judgement of one EDID.</summary>
/// <param name="Assessment">Against the datasheet, if one was given, and the standards.</param>
/// <param name="Standards">What the standards alone say.</param>
public sealed record EdidResult(Assessment Assessment, EdidCheck Standards);

/// <summary>
/// The one judge of an EDID. It joins <see cref="EdidOracle"/>, <see cref="PanelEdidOracle"/> and
/// what the reader found around the EDID. It may be called on several threads at once.
/// </summary>
public static class EdidJudge
{
    internal static readonly Rule BlankDump = new(
        "edid-blank-dump", Severity.Warning,
        "No dump beside an EDID is blank.",
        "A read that gives only FF or 00 comes from an empty EEPROM or a display that did not answer. The EDID that was "
        + "judged may be another display's.");

    /// <summary>Judges an EDID's bytes.</summary>
    /// <param name="bytes">Any bytes of any length.</param>
    /// <param name="panel">The datasheet to hold them against, or null for the standards alone.</param>
    public static EdidResult Check(ReadOnlySpan<byte> bytes, PanelModel? panel)
    {
        var standards = EdidOracle.Check(bytes);
        var result = new Assessment();
        if (panel is not null)
        {
            result.Add(PanelEdidOracle.Check(panel, bytes));
        }

        result.Add(standards.Assessment);
        return new(result, standards);
    }

    /// <summary>
    /// Judges an EDID that was read from a file, and lists the bytes beside it that are none.
    /// </summary>
    /// <param name="dump">One of those that <see cref="EdidDumps"/> found.</param>
    /// <param name="panel">The datasheet to hold it against, or null for the standards alone.</param>
    public static EdidResult Check(EdidDump dump, PanelModel? panel)
    {
        var result = Check(dump.Bytes.Span, panel);
        if (dump.StrayBytes > 0)
        {
            result.Assessment.Skip(
                $"{Oracles.Wording.Counted(dump.StrayBytes, "byte")} after the EDID",
                "neither padding nor one of its blocks");
        }

        foreach (var other in dump.Neighbours)
        {
            NoteNeighbour(other, result.Assessment);
        }

        return result;
    }

    /// <summary>Judges the EDID that a datasheet prints, as part of that datasheet.</summary>
    internal static EdidCheck CheckPrinted(PanelModel panel, PrintedEdid printed, Ledger ledger)
    {
        var standards = EdidOracle.Check(printed.Bytes.Span);
        ledger.Restating(finding => Cited(finding, printed), () =>
        {
            PanelEdidOracle.Check(panel, printed.Bytes.Span, ledger);
            ledger.Add(standards.Assessment);
        });
        return standards;
    }

    private static Finding Cited(Finding finding, PrintedEdid edid)
    {
        var cited = finding.MovedTo(
            new([.. finding.Locations.Select(place => place with { Citation = edid.Citation })]));
        return cited.Noting(edid);
    }

    private static void NoteNeighbour(ForeignDump other, Assessment result)
    {
        var place = other.Line is { } line
            ? Location.OfLine(line)
            : Location.Named("the start of the file");
        var why = other.Fill is { } fill ? $"blank, all {fill:X2}" : "no EDID header starts them";
        result.Skip(
            new NotChecked($"{Oracles.Wording.Counted(other.Length, "byte")} at {place}", why));
        if (other is { Fill: not null, Length: >= EdidBlock.Size })
        {
            result.Add(
                BlankDump.At(
                    place, $"Another dump in this input is {why}: read that display again."));
        }
    }
}
