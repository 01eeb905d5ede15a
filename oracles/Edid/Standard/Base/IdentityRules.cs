using System.Runtime.CompilerServices;
using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>Version, manufacturer, serial number and date.</summary>
internal static class IdentityRules
{
    private static readonly int ThisYear = DateTime.UtcNow.Year;
    private static readonly ulong PlaceholderStarts = BitsOf("012 SnNHd"), PlaceholderEnds = BitsOf("0123 raA");

    private static readonly Rule Version = new(
        "edid-version", Severity.Error, "The structure is EDID 1.3 or 1.4.",
        "Hosts reject a version other than 1. An unknown revision is a warning, and one before 1.3 only worth knowing.",
        "E-EDID 1.4, 3.5");

    private static readonly Rule Manufacturer = new(
        "edid-manufacturer", Severity.Warning, "The manufacturer ID is three letters.",
        "Drivers and colour profiles find a display by this ID and the product code.", "E-EDID 1.4, 3.4.1");

    private static readonly Rule Serial = new(
        "edid-serial-number", Severity.Info, "A serial number is absent, or tells one unit from another.",
        "Desktops that remember settings by serial number confuse two units that share one.", "E-EDID 1.4, 3.4.3 and 3.10.3.1");

    private static readonly Rule Date = new(
        "edid-manufacture-date", Severity.Warning, "The week and year of manufacture are possible.",
        "Hosts ignore the date, but inventories and lot tracing rely on it.", "E-EDID 1.4, 3.4.4");

    public static readonly FaultKind UnknownVersion = FaultKind.InBlock(
        Version, at => new("The structure's version is not 1.", "1.3 or 1.4", $"{at.Bytes[0]}.{at.Bytes[1]}"));

    public static readonly FaultKind UnknownRevision = FaultKind.Advice(
        Version, at => $"There is no {at.Version}; it is judged as 1.4.", Severity.Warning);

    public static readonly FaultKind OldRevision = FaultKind.Advice(
        Version, at => $"{at.Version} has been superseded by 1.3 and 1.4.");

    public static readonly FaultKind NotLetters = FaultKind.InBlock(Manufacturer, at => new(
        "The manufacturer ID has a code that is no letter.", "three letters", $"{at.Edid.Base.Manufacturer} ({at.Hex})"));

    public static readonly FaultKind PlaceholderNumber = FaultKind.Advice(
        Serial, at => $"The serial number {at.Edid.Base.SerialNumber} is a common placeholder; 0 would say that there is none.");

    public static readonly FaultKind PlaceholderText = FaultKind.Advice(
        Serial, at => $"The serial number '{new DescriptorText(at.Bytes).ToString()}' is a common placeholder.");

    public static readonly FaultKind SecondSerial = FaultKind.Advice(
        Serial, _ => "There is more than one serial number descriptor.");

    public static readonly FaultKind ImpossibleWeek = FaultKind.InBlock(Date, at => new(
        at.Bytes[0] == BaseBlock.ModelYearWeek
            ? $"Week 255 marks a model year, which {at.Version} does not have."
            : $"{at.Version} has no week {at.Bytes[0]}.",
        $"0 to {at.Expected}", $"{at.Bytes[0]}"));

    public static readonly FaultKind FutureYear = FaultKind.InBlock(
        Date, at => $"The year {at.Edid.Base.Year} is in the future.");

    public static Rule[] All => [Version, Manufacturer, Serial, Date];

    public static void Check(ref EdidScan scan, BaseBlock block)
    {
        if (block.Version != 1 || block.Revision is not (3 or 4))
        {
            var kind = block.Version != 1 ? UnknownVersion : block.Revision > 4 ? UnknownRevision : OldRevision;
            scan.Add(kind, BaseBlock.VersionOffset, 2);
        }

        if (!block.Manufacturer.IsLetters)
        {
            scan.Add(NotLetters, BaseBlock.ManufacturerOffset, 2);
        }

        // As a pattern this would be a binary search, whose branches on a random number cannot be predicted.
        var serial = block.SerialNumber;
        if (serial == 0x0101_0101 || serial == 1 || serial == 6666 || serial == 8888 || serial == 0x5445 || serial == 1_010_101
            || serial == 20_000_080 || serial == 0x8000_0000)
        {
            scan.Add(PlaceholderNumber, BaseBlock.SerialNumberOffset, 4);
        }

        if (block.Week > 53 && (block.Revision < 4 || block.Week is not (54 or BaseBlock.ModelYearWeek)))
        {
            scan.Add(ImpossibleWeek, BaseBlock.WeekOffset, expected: block.Revision >= 4 ? 54 : 53);
        }

        // Next year's models are made this year.
        if (block.Year > ThisYear + 1)
        {
            scan.Add(FutureYear, BaseBlock.YearOffset);
        }
    }

    public static void CheckSerialText(ref EdidScan scan, ReadOnlySpan<byte> serial, int offset)
    {
        if (!serial.IsEmpty && MayBePlaceholder(serial) && IsPlaceholder(serial))
        {
            scan.Add(PlaceholderText, offset, Descriptor.DataSize);
        }
    }

    // A bit for each character, modulo 64, that starts or ends a placeholder. Few real serial numbers do both.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayBePlaceholder(ReadOnlySpan<byte> text) =>
        ((PlaceholderStarts >> text[0]) & (PlaceholderEnds >> text[^1]) & 1) != 0;

    private static ulong BitsOf(string characters) => characters.Aggregate(0UL, (bits, character) => bits | (1UL << character));

    private static bool IsPlaceholder(ReadOnlySpan<byte> text) =>
        !text.ContainsAnyExcept((byte)'0', (byte)'1', (byte)' ')
        || (text.StartsWith("Serial"u8) && text.EndsWith("Number"u8))
        || text.SequenceEqual("na"u8) || text.SequenceEqual("NA"u8) || text.SequenceEqual("n/a"u8)
        || text.SequenceEqual("1234567890123"u8) || text.SequenceEqual("121212121212"u8) || text.SequenceEqual("20000080"u8)
        || text.SequenceEqual("SN-000000001"u8) || text.SequenceEqual("H1AK500000"u8) || text.SequenceEqual("demoset-1"u8);
}
