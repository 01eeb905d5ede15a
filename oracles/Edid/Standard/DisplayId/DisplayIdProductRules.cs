using PanelCheck.Edid;
using static PanelCheck.Oracles.Edid.FieldCheck;

namespace PanelCheck.Oracles.Edid;

/// <summary>DisplayID's product identification, strings and vendor blocks.</summary>
internal static class DisplayIdProductRules
{
    private const int LastWeek = 52;
    private const int FirstModelYear = 2015;

    private static readonly Rule Identity = new(
        "displayid-identity", Severity.Warning,
        "The product identification comes first and has a real date, and strings are ended and padded as in the base block.",
        "Hosts match quirks and profiles by these fields, and show the strings to users.", "DisplayID 1.3, 4.1, 4.6 and 4.7");

    private static readonly Rule Vendor = new(
        "displayid-vendor", Severity.Warning,
        "A vendor is named by PNP letters in version 1, and in version 2 by an OUI with its high byte first.",
        "A host recognises a vendor's block by these three bytes alone.",
        "DisplayID 1.3, 4.13; DisplayID 2.0, 4.9");

    public static readonly FaultKind NotFirst = FaultKind.InBlock(
        Identity, _ => "The product identification is not the first data block of the first section.");

    public static readonly FaultKind WrongWeek = FaultKind.InBlock(
        Identity, at => new("The week of manufacture does not exist.", $"0 to {LastWeek}, or 255", $"{at.Bytes[0]}"));

    public static readonly FaultKind EarlyModelYear = FaultKind.InBlock(
        Identity, at => new("The model year is a reserved one.", $"{FirstModelYear} or later", $"{at.Actual}"));

    public static readonly FaultKind NameOverruns = FaultKind.InBlock(Identity, at => new(
        "The product name is said to be longer than its data block.", $"at most {at.Expected} bytes", $"{at.Bytes[0]} bytes"));

    public static readonly FaultKind UntidyText = FaultKind.InBlock(
        Identity, at => $"The DisplayID string '{new DescriptorText(at.Bytes).ToString()}' {(Untidiness)at.Actual switch
        {
            Untidiness.Terminator => "ends with 0x00 or 0xFF in place of a line feed",
            Untidiness.Empty => "is empty",
            Untidiness.TrailingSpace => "ends in a space",
            _ => "has something other than spaces after its line feed",
        }}.");

    public static readonly FaultKind NotAscii = FaultKind.Advice(
        Identity, at => $"The DisplayID string holds the byte 0x{at.Hex}, which is not printable ASCII.");

    public static readonly FaultKind ReversedOui = FaultKind.InBlock(Vendor, at => new(
        $"The OUI of {new DisplayIdVendor(at.Actual).Owner} is written with its low byte first.",
        $"{new DisplayIdVendor(at.Actual)}", $"{new DisplayIdVendor(at.Actual).Reversed}"));

    public static readonly FaultKind OuiForLetters = FaultKind.Advice(
        Vendor, at => $"{new DisplayIdVendor(at.Actual).Owner} is named by its OUI, where version 1 has three PNP letters.");

    public static readonly FaultKind NoOui = FaultKind.Advice(
        Vendor, at => $"The vendor is given as {new DisplayIdVendor(at.Actual)}, where version 2 has an OUI.");

    public static readonly FieldChecks VesaFields = new(
        Vendor, Breach.None, "VESA's vendor block",
        Reserved(3, 0x78), Code(4, 0x0F, 8, "the overlap"), Code(4, 0x60, 2, "multi-SST operation"), Reserved(4, 0x90));

    private enum Untidiness
    {
        Terminator,
        Empty,
        TrailingSpace,
        Padding,
    }

    public static Rule[] All => [Identity, Vendor];

    public static void CheckProduct(ref EdidScan scan, in DisplayIdSurvey survey, DisplayIdDataBlock data)
    {
        if (survey.Sections > 0 || survey.DataBlocks > 0)
        {
            DisplayIdBlockRules.Add(ref scan, NotFirst, data);
        }

        CheckVendor(ref scan, data);
        var product = new DisplayIdProduct(data);
        var date = data.PayloadOffset + DisplayIdProduct.WeekIndex;
        if (product.Week is > LastWeek and not BaseBlock.ModelYearWeek)
        {
            scan.Add(WrongWeek, date);
        }
        else if (product is { Week: BaseBlock.ModelYearWeek, Year: < FirstModelYear })
        {
            scan.Add(EarlyModelYear, date + 1, actual: product.Year);
        }

        if (product.Name.Bytes.Length < product.DeclaredNameLength)
        {
            scan.Add(NameOverruns, data.PayloadOffset + DisplayIdProduct.NameIndex - 1, expected: product.Name.Bytes.Length);
        }
    }

    public static void CheckText(ref EdidScan scan, DisplayIdDataBlock data)
    {
        var content = new DescriptorText(data.Payload).Content;
        if (content.IndexOfAnyExceptInRange((byte)' ', (byte)'~') is >= 0 and var strange)
        {
            scan.Add(NotAscii, data.PayloadOffset + strange);
        }

        var end = data.Payload[content.Length..];
        Untidiness? fault = end is [not DescriptorText.Terminator, ..] ? Untidiness.Terminator
            : content.IsEmpty && !end.IsEmpty ? Untidiness.Empty
            : content is [.., DescriptorText.Padding] ? Untidiness.TrailingSpace
            : end is [_, .. var padding] && padding.ContainsAnyExcept(DescriptorText.Padding) ? Untidiness.Padding
            : null;
        if (fault is { } untidiness)
        {
            scan.Add(UntidyText, data.PayloadOffset, data.Payload.Length, (int)untidiness);
        }
    }

    public static void CheckVendorBlock(ref EdidScan scan, DisplayIdDataBlock data)
    {
        CheckVendor(ref scan, data);
        if (data.Tag == DisplayIdTag.VendorV2 && data.Vendor.Is(DisplayIdVendor.Vesa))
        {
            VesaFields.Check(ref scan, data.Payload, data.PayloadOffset);
        }
        else
        {
            DisplayIdBlockRules.Add(ref scan, DisplayIdBlockRules.UncheckedData, data);
        }
    }

    private static void CheckVendor(ref EdidScan scan, DisplayIdDataBlock data)
    {
        var vendor = data.Vendor;
        if (vendor is { Owner: null, Reversed.Owner: not null })
        {
            vendor = vendor.Reversed;
            scan.Add(ReversedOui, data.PayloadOffset, 3, vendor.Code);
        }

        var wantsLetters = data.Tag.Generation() == 1;
        if (wantsLetters ? vendor.Owner is not null : vendor.Code == 0 || vendor.IsLetters)
        {
            scan.Add(wantsLetters ? OuiForLetters : NoOui, data.PayloadOffset, 3, vendor.Code);
        }
    }
}
