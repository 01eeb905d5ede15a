using System.Runtime.CompilerServices;
using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>The four 18-byte descriptors: their order, their form, and which must be there.</summary>
internal static class DescriptorRules
{
    private static readonly Rule Order = new(
        "edid-descriptor-order", Severity.Warning, "Detailed timings come before all other descriptors.",
        "A host that stops at the first other descriptor misses the timing.", "E-EDID 1.4, 3.10");

    private static readonly Rule Format = new(
        "edid-descriptor-format", Severity.Warning, "A descriptor has a tag that its EDID revision defines, and its fixed bytes.",
        "Hosts skip a descriptor that they do not recognise, and whatever it was meant to say is lost.", "E-EDID 1.4, 3.10.3");

    private static readonly Rule Required = new(
        "edid-descriptor-missing", Severity.Warning, "The product name and the range limits are there where they are required.",
        "Hosts show a generic name, and keep to the listed modes. Built-in panels commonly leave both out.",
        "E-EDID 1.4, 3.10.3");

    public static readonly FaultKind LateTiming = FaultKind.InBlock(
        Order, _ => "A detailed timing follows another kind of descriptor.");

    public static readonly FaultKind ReservedByte = FaultKind.InBlock(
        Format, at => new("A reserved byte beside the descriptor's tag is not 0.", "0x00", $"0x{at.Hex}"));

    public static readonly FaultKind TooNew = FaultKind.InBlock(
        Format, at => $"{at.Version} has no descriptor with the tag 0x{at.Hex}; it came with 1.{at.Expected}.");

    public static readonly FaultKind AllZeros = FaultKind.InBlock(
        Format, _ => "An unused descriptor is all zeros; it should have the dummy tag, 0x10.");

    public static readonly FaultKind DummyWithData = FaultKind.InBlock(
        Format, at => new("A dummy descriptor holds data.", "all zeros", at.Hex));

    public static readonly FaultKind ReservedTag = FaultKind.InBlock(Format, at => $"The descriptor tag 0x{at.Hex} is reserved.");

    public static readonly FaultKind EpiReserved = FaultKind.InBlock(
        Format, _ => "The Embedded Panel Interface descriptor uses reserved bits or codes.");

    public static readonly FaultKind SpwgEnding = FaultKind.InBlock(
        Format, at => new("The SPWG descriptor does not end as a string does.", "0A 20 20", at.Hex));

    public static readonly FaultKind SpwgPartNumber = FaultKind.InBlock(
        Format, at => new("The SPWG part number is not five characters.", Actual: at.Hex));

    public static readonly FaultKind NoName = FaultKind.InBlock(
        Required, _ => "There is no product name descriptor (tag 0xFC), which EDID 1.3 requires.");

    public static readonly FaultKind Nameless = FaultKind.Advice(Required, _ => "No descriptor names the product.");

    public static readonly FaultKind NoRangeLimits = FaultKind.InBlock(Required, at =>
        "There is no range limits descriptor (tag 0xFD), which "
        + (at.Edid.Base.Revision == 3 ? "EDID 1.3 requires." : "a display that claims continuous frequencies needs."));

    public static Rule[] All => [Order, Format, Required];

    private static ReadOnlySpan<byte> EpiReservedBits => [0x80, 0xC0, 0xFC, 0, 0, 0, 0x40, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF];

    /// <returns>The slot of the last range limits descriptor, or -1.</returns>
    public static int Check(ref EdidScan scan, BaseBlock block)
    {
        var (rangeSlot, serials) = (-1, 0);
        var (timingsOver, hasName, hasText) = (false, false, false);
        for (var slot = 0; slot < BaseBlock.DescriptorCount; slot++)
        {
            var offset = BaseBlock.DescriptorOffset(slot);
            var descriptor = block.Descriptor(slot);
            if (descriptor.IsTiming)
            {
                scan.BaseTimings[slot] = DetailedTimingRules.Check(ref scan, block.DetailedTiming(slot), offset);
                if (timingsOver)
                {
                    scan.Add(LateTiming, offset, Descriptor.Size);
                }

                continue;
            }

            var kind = block.KindOf(slot);
            CheckTagged(ref scan, descriptor, kind, offset);
            timingsOver = true;
            hasName |= kind == DescriptorKind.ProductName;
            hasText |= descriptor.Tag == (int)DescriptorKind.Text;
            rangeSlot = kind == DescriptorKind.RangeLimits ? slot : rangeSlot;
            if (kind == DescriptorKind.SerialNumber && ++serials == 2)
            {
                scan.Add(IdentityRules.SecondSerial, offset, Descriptor.Size);
            }
        }

        CheckRequired(ref scan, block, hasName, hasText, hasRange: rangeSlot >= 0);
        return rangeSlot;
    }

    /// <summary>Checks a descriptor that is no timing, in whichever block it stands.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CheckTagged(ref EdidScan scan, Descriptor descriptor, DescriptorKind kind, int offset)
    {
        CheckHead(ref scan, descriptor, kind, offset);
        if (kind is DescriptorKind.Text or DescriptorKind.ProductName or DescriptorKind.SerialNumber
            or DescriptorKind.DellIdentity)
        {
            var length = TextRules.Check(ref scan, descriptor, kind, offset);
            if (kind == DescriptorKind.SerialNumber)
            {
                IdentityRules.CheckSerialText(ref scan, descriptor.Data[..length], offset + Descriptor.DataOffset);
            }
        }
        else if (kind == DescriptorKind.RangeLimits)
        {
            RangeRules.Check(ref scan, descriptor, offset);
        }
        else if (kind != DescriptorKind.Manufacturer)
        {
            CheckRare(ref scan, descriptor, kind, offset);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CheckRequired(ref EdidScan scan, BaseBlock block, bool hasName, bool hasText, bool hasRange)
    {
        const int length = BaseBlock.DescriptorCount * Descriptor.Size;

        // EDID 1.4 made the name optional, and panels keep theirs in a text descriptor.
        if (!hasName && (scan.Revision == 3 || (scan.Revision > 3 && !hasText)))
        {
            scan.Add(scan.Revision == 3 ? NoName : Nameless, BaseBlock.DescriptorOffset(0), length);
        }

        if (!hasRange && (scan.Revision == 3 || block.Features.IsContinuousFrequency))
        {
            scan.Add(NoRangeLimits, BaseBlock.DescriptorOffset(0), length);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CheckHead(ref EdidScan scan, Descriptor descriptor, DescriptorKind kind, int offset)
    {
        if (descriptor.Bytes[2] != 0)
        {
            scan.Add(ReservedByte, offset + 2);
        }

        // EDID 1.4 gave byte 4 to the range limits.
        if (descriptor.Bytes[4] != 0 && (scan.Revision < 4 || kind != DescriptorKind.RangeLimits))
        {
            scan.Add(ReservedByte, offset + 4);
        }

        if (kind is DescriptorKind.EstablishedTimings or DescriptorKind.CvtCodes && scan.Revision < 4)
        {
            scan.Add(TooNew, offset + Descriptor.TagOffset, expected: 4);
        }
        else if (scan.Revision < 1)
        {
            scan.Add(TooNew, offset + Descriptor.TagOffset, expected: 1);
        }
    }

    private static void CheckRare(ref EdidScan scan, Descriptor descriptor, DescriptorKind kind, int offset)
    {
        var data = offset + Descriptor.DataOffset;
        switch (kind)
        {
            case DescriptorKind.StandardTimings when descriptor.StandardTimings(scan.Revision).AreAllUnused:
                scan.Add(ModeListRules.EmptyList, offset, Descriptor.Size);
                break;
            case DescriptorKind.StandardTimings:
                ModeListRules.CheckStandard(ref scan, descriptor.StandardTimings(scan.Revision).Bytes, data);
                break;
            case DescriptorKind.CvtCodes:
                ModeListRules.CheckCvt(ref scan, descriptor.CvtCodes, data);
                break;
            case DescriptorKind.EstablishedTimings:
                foreach (var mode in descriptor.EstablishedTimings)
                {
                    scan.Rates.Add(descriptor.EstablishedTimings.Timing(mode));
                }

                break;
            case DescriptorKind.Empty:
                scan.Add(AllZeros, offset, Descriptor.Size);
                break;
            case DescriptorKind.Dummy when descriptor.Data.ContainsAnyExcept((byte)0):
                scan.Add(DummyWithData, data, Descriptor.DataSize);
                break;
            case DescriptorKind.Reserved:
                scan.Add(ReservedTag, offset + Descriptor.TagOffset);
                break;
            case DescriptorKind.Epi when UsesReserved(descriptor):
                scan.Add(EpiReserved, data, Descriptor.DataSize);
                break;
            case DescriptorKind.SpwgIdentity:
                TextRules.Check(ref scan, descriptor, kind, offset);
                if (descriptor.PanelIdentity.PartNumber.Bytes.Contains((byte)0))
                {
                    scan.Add(SpwgPartNumber, data, 5);
                }

                break;
            case DescriptorKind.SpwgFeatures when !descriptor.Bytes.EndsWith("\n  "u8):
                scan.Add(SpwgEnding, offset + Descriptor.Size - 3, 3);
                break;
        }
    }

    private static bool UsesReserved(Descriptor descriptor)
    {
        var reserved = 0;
        for (var index = 0; index < EpiReservedBits.Length; index++)
        {
            reserved |= descriptor.Data[index] & EpiReservedBits[index];
        }

        return reserved != 0 || descriptor.Epi is { BitsPerPixel: null } or { PixelsPerClock: null }
            or { HasConventionalMapping: null } or { Interface: > EpiInterface.Tmds };
    }
}
