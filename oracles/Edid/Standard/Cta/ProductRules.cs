using PanelCheck.Edid;
using static PanelCheck.Oracles.Edid.CtaFaults;

namespace PanelCheck.Oracles.Edid;

/// <summary>What the product is, and which side channels it reads.</summary>
internal static class ProductRules
{
    // The letters CID, which send a host to the product information data block.
    public const ushort CompanyIdMark = 0x0D24;

    private static readonly Rule Identity = new(
        "cta-identity", Severity.Warning, "The maker, the model and the serial number are each stated once, and readably.",
        "Hosts name a display and remember its settings by these fields.", "CTA-861-H, 7.1; CTA-861.7");

    private static readonly Rule Device = new(
        "cta-device-data", Severity.Warning,
        "The InfoFrame, VESA display device and Microsoft data blocks use only assigned codes.",
        "Hosts ignore the field, or the rest of the block.", "CTA-861-H, 7.5 and 7.5.9");

    public static readonly FaultKind TwoSerials = FaultKind.Advice(
        Identity, _ => "There is a serial number descriptor, so the base block's numeric serial number should be 0.");

    public static readonly FaultKind NoInformation = FaultKind.InBlock(
        Identity, _ => "The manufacturer ID 'CID' stands for a product information data block, but there is none.");

    public static readonly FaultKind ReservedVersion = ReservedCode(Identity, "The product information's version");

    public static readonly FaultKind NameNotAscii = FaultKind.InBlock(
        Identity, at => new("The model name has characters other than printable ASCII.", Actual: at.Hex));

    public static readonly FaultKind ReservedUse = ReservedCode(Device, "The Microsoft block's primary use");

    public static readonly FaultKind ReservedDirection = ReservedCode(Device, "The display device's scan direction");

    public static readonly FaultKind InfoFrameReserved = ReservedBits(Device, "The InfoFrame data block");

    private static readonly FaultKind UncheckedMicrosoft = FaultKind.Unchecked(
        at => $"The Microsoft data block at {EdidOracle.Where(at.Offset, at.Bytes.Length)}", "no known version has its length");

    public static Rule[] All => [Identity, Device];

    public static void CheckIdentity(ref EdidScan scan, in CtaSurvey survey)
    {
        var block = scan.Base;
        if (survey.SerialCount > 0 && block.SerialNumber != 0)
        {
            scan.Add(TwoSerials, BaseBlock.SerialNumberOffset, 4);
        }

        if (block.Manufacturer == new ManufacturerId(CompanyIdMark)
            && !survey.Present.Contains(CtaDataBlockKind.ProductInformation))
        {
            scan.Add(NoInformation, BaseBlock.ManufacturerOffset, 2);
        }
    }

    public static void CheckInformation(ref EdidScan scan, in CtaDataBlock data)
    {
        var product = new ProductInformation(data.Payload);
        if (product.Version != 0)
        {
            scan.Add(ReservedVersion, data.PayloadOffset + 3, 1, product.Version);
        }

        if (product.Name.ContainsAnyExceptInRange((byte)0x20, (byte)0x7F))
        {
            scan.Add(NameNotAscii, data.PayloadOffset + ProductInformation.NameIndex, product.Name.Length);
        }
    }

    public static void CheckMicrosoft(ref EdidScan scan, in CtaDataBlock data)
    {
        if (data.Payload.Length != MicrosoftBlock.Length)
        {
            scan.Add(UncheckedMicrosoft, data);
        }
        else if (new MicrosoftBlock(data.Payload).UseCase is not ((>= 1 and <= 8) or (>= 16 and <= 20)) and var use)
        {
            scan.Add(ReservedUse, data.PayloadOffset + 1, 1, use);
        }
    }

    public static void CheckDevice(ref EdidScan scan, in CtaDataBlock data)
    {
        const int length = 30, orientation = 10;
        if (data.Payload.Length != length)
        {
            scan.Add(DataBlockRules.WrongLength, data);
        }
        else if ((data.Payload[orientation] & 3) == 3)
        {
            scan.Add(ReservedDirection, data.PayloadOffset + orientation, 1, 3);
        }
    }

    // A header of two or more bytes, then a byte for each type. The vendor type adds an IEEE identifier; none has a payload yet.
    public static void CheckInfoFrames(ref EdidScan scan, in CtaDataBlock data)
    {
        const int vendorType = 1, payloadLength = 0xE0;
        var payload = data.Payload;
        scan.CheckReserved(InfoFrameReserved, data, 0, 0x1F);
        for (var index = 2 + (payload[0] >> 5); index < payload.Length; index += payload[index] == vendorType ? 4 : 1)
        {
            if ((payload[index] & payloadLength) != 0)
            {
                scan.Add(InfoFrameReserved, data.PayloadOffset + index, expected: payloadLength);
                return;
            }

            if (payload[index] == vendorType && index + 4 > payload.Length)
            {
                DataBlockRules.AddTooShort(ref scan, data, index + 4);
            }
        }
    }
}
