using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using PanelCheck.Edid;
using Kind = PanelCheck.Edid.CtaDataBlockKind;

namespace PanelCheck.Oracles.Edid;

/// <summary>What holds for data blocks of every kind: tag, length and number.</summary>
internal static class DataBlockRules
{
    private const string Clause = "CTA-861-H, 7.5";

    private static readonly Rule Length = new(
        "cta-data-block-length", Severity.Warning, "A data block is as long as its kind and its own fields call for.",
        "Hosts skip a short block, or the fields that it lacks.", Clause);

    private static readonly Rule Tag = new(
        "cta-data-block-tag", Severity.Warning, "A data block has an assigned tag, and a vendor block a proper IEEE identifier.",
        "Hosts skip a block that they do not recognise. Zeros between data blocks read as blocks with the reserved tag 0.",
        Clause);

    private static readonly Rule Repetition = new(
        "cta-data-block-repeated", Severity.Warning, "A data block that describes the whole display occurs once.",
        "Hosts differ on which copy they use.", Clause);

    public static readonly FaultKind Empty = FaultKind.InBlock(Length, at => $"The {at.Data().Name} data block is empty.");

    public static readonly FaultKind TooShort = FaultKind.InBlock(Length, at => new(
        $"The {at.Data().Name} data block is too short for its fields.",
        $"a length of at least {at.Expected}", $"{at.Bytes.Length - 1}"));

    public static readonly FaultKind WrongLength = FaultKind.InBlock(
        Length, at => $"The {at.Data().Name} data block cannot have a length of {at.Bytes.Length - 1}.");

    public static readonly FaultKind FieldsCutOff = FaultKind.InBlock(
        Length, at => $"The {at.Data().Name} data block ends before the fields that its flags and counts announce.");

    public static readonly FaultKind NoExtendedTag = FaultKind.InBlock(
        Length, _ => "A data block with tag 7 has no room for its extended tag.");

    public static readonly FaultKind NoVendor = FaultKind.InBlock(
        Length, _ => "A vendor data block has no room for its IEEE identifier.");

    public static readonly FaultKind ReservedTag = FaultKind.Advice(
        Tag, at => $"A data block has the unassigned {TagOf(at.Data())}.");

    public static readonly FaultKind ZeroVendor = FaultKind.Advice(
        Tag, _ => "A vendor data block's IEEE identifier is all zeros.");

    public static readonly FaultKind LettersForVendor = FaultKind.Advice(
        Tag, _ => "A vendor data block seems to have a three-letter manufacturer ID in place of an IEEE identifier.");

    public static readonly FaultKind ReversedVendor = FaultKind.InBlock(Tag, at =>
        $"The IEEE identifier of {CtaDataBlockKinds.VendorOf(at.Expected)} is written backwards; its lowest byte goes first.");

    public static readonly FaultKind Repeated = FaultKind.InBlock(
        Repetition, at => $"There is more than one {at.Data().Name} data block.");

    private static readonly FaultKind UncheckedKind = FaultKind.Unchecked(Title, "there are no rules for its content");

    private static readonly FaultKind UncheckedCopy = FaultKind.Unchecked(Title, "only the first of its kind is read");

    // Tables, because a switch on the kind is a jump that the processor often guesses wrong.
    private static readonly byte[] LeastPayloads = Lookup.Of(64, kind => (byte)LeastPayload((Kind)kind));

    private static readonly KindSet WithoutRules = new(
        Kind.Reserved, Kind.OtherVendor, Kind.TransferCurve, Kind.FreeSync, Kind.FilmmakerMode, Kind.Hdr10Plus, Kind.DolbyVision,
        Kind.DolbyAudio);

    public static Rule[] All => [Length, Tag, Repetition];

    /// <returns>Whether the content can be checked.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Check(ref EdidScan scan, in CtaSurvey survey, in CtaDataBlock data)
    {
        if (data.Overruns)
        {
            scan.Add(CtaHeaderRules.Overrun, data);
        }

        if (!survey.HasBasicAudio && IsAudio(data))
        {
            scan.Add(AudioRules.NoBasicAudio, data);
        }

        if (survey.Seen.Contains(data.Kind) && IsSingle(data.Kind))
        {
            scan.Add(Repeated, data);
            scan.Add(UncheckedCopy, data);
            return false;
        }

        if (data.Payload.Length < LeastPayloads[(int)data.Kind])
        {
            AddTooShort(ref scan, data, LeastPayload(data.Kind));
            return false;
        }

        if (WithoutRules.Contains(data.Kind) || data.Kind == Kind.MissingExtendedTag)
        {
            CheckKind(ref scan, survey, data);
        }

        return true;
    }

    public static void AddTooShort(ref EdidScan scan, in CtaDataBlock data, int leastPayload) =>
        scan.Add(data.Payload.IsEmpty ? Empty : TooShort, data, expected: data.PayloadOffset - data.Offset - 1 + leastPayload);

    private static void CheckKind(ref EdidScan scan, in CtaSurvey survey, in CtaDataBlock data)
    {
        switch (data.Kind)
        {
            case Kind.MissingExtendedTag:
                scan.Add(NoExtendedTag, data);
                return;

            // A run of zeros is one finding.
            case Kind.Reserved when data.Bytes.Length > 1 || survey.Previous != Kind.Reserved:
                scan.Add(ReservedTag, data);
                break;
            case Kind.OtherVendor:
                CheckVendor(ref scan, data);
                break;
            case Kind.TransferCurve when data.Payload.Length is not (7 or 15 or 31):
                scan.Add(WrongLength, data);
                break;
        }

        if (!data.Payload.IsEmpty)
        {
            scan.Add(UncheckedKind, data);
        }
    }

    private static void CheckVendor(ref EdidScan scan, in CtaDataBlock data)
    {
        if (data.Oui is not { } oui)
        {
            scan.Add(NoVendor, data);
            return;
        }

        var reversed = BinaryPrimitives.ReverseEndianness(oui) >>> 8;
        var letters = !data.Bytes.Slice(data.PayloadOffset - data.Offset - 3, 3).ContainsAnyExceptInRange((byte)'A', (byte)'Z');
        var fault = oui == 0 ? ZeroVendor
            : letters ? LettersForVendor
            : CtaDataBlockKinds.VendorOf(reversed) is not null ? ReversedVendor
            : null;
        if (fault is not null)
        {
            scan.Add(fault, data, expected: reversed);
        }
    }

    private static int LeastPayload(Kind kind) => kind switch
    {
        Kind.Audio or Kind.Video or Kind.VideoFormat or Kind.VideoCapability or Kind.NativeResolution or Kind.FormatPreference
            or Kind.YCbCr420Video or Kind.ExtensionOverride or Kind.ToneMapping or Kind.Hdr10Plus => 1,
        Kind.Colorimetry or Kind.HdrStatic or Kind.HdmiAudio or Kind.SpeakerLocation or Kind.InfoFrame or Kind.Hdmi => 2,
        Kind.SpeakerAllocation or Kind.HdrDynamic => 3,
        Kind.RoomConfiguration or Kind.ProductInformation or Kind.HdmiForum or Kind.SinkCapability => 4,
        _ => 0,
    };

    private static bool IsSingle(Kind kind) => kind
        is Kind.SpeakerAllocation or Kind.TransferCurve or Kind.VideoCapability or Kind.DisplayDevice or Kind.Colorimetry
        or Kind.HdrStatic or Kind.NativeResolution or Kind.FormatPreference or Kind.YCbCr420Map or Kind.HdmiAudio
        or Kind.RoomConfiguration or Kind.ProductInformation or Kind.ExtensionOverride or Kind.SinkCapability
        or Kind.ToneMapping;

    // Extended tags 0x11 to 0x14 are the vendor audio, HDMI audio, room and speaker location blocks.
    private static bool IsAudio(in CtaDataBlock data) =>
        data.Kind is Kind.Audio or Kind.SpeakerAllocation || data.ExtendedTag is >= 0x11 and <= 0x14;

    private static string TagOf(CtaDataBlock data) =>
        data.ExtendedTag is { } tag ? $"extended tag 0x{tag:X2}" : $"tag {data.Tag}";

    private static string Title(FaultSite at) =>
        $"The {at.Data().Name} data block at {EdidOracle.Where(at.Offset, at.Bytes.Length)}";
}
