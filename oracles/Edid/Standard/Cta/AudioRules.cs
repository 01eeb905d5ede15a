using PanelCheck.Edid;
using static PanelCheck.Oracles.Edid.CtaFaults;

namespace PanelCheck.Oracles.Edid;

/// <summary>The audio formats.</summary>
internal static class AudioRules
{
    private static readonly Rule Basic = new(
        "cta-basic-audio", Severity.Warning, "A display that describes its audio also claims basic audio.",
        "Some hosts send no sound at all without that flag.", "CTA-861-H, 7.3 and 7.5.2");

    private static readonly Rule Formats = new(
        "cta-audio-format", Severity.Warning, "An audio descriptor names an assigned format, with options that the format has.",
        "Hosts skip a format that they do not know, or offer one that cannot be played.", "CTA-861-H, 7.5.2");

    public static readonly FaultKind NoBasicAudio = FaultKind.InBlock(
        Basic, at =>
            $"There is audio data (the {at.Data().Name} data block), but byte 3 of the extension does not claim basic audio.");

    public static readonly FaultKind ReservedFormat = ReservedCode(Formats, "An audio descriptor's format");

    public static readonly FaultKind ReservedExtension = ReservedCode(Formats, "An audio descriptor's extended format");

    public static readonly FaultKind ReservedLevel = ReservedCode(Formats, "The MPEG-H level");

    public static readonly FaultKind DescriptorReserved = ReservedBits(Formats, "An audio descriptor");

    public static readonly FaultKind UnmixedWithoutStreams = FaultKind.InBlock(
        Formats, _ => "The HDMI audio block offers unmixed streams, but not more than one stream.");

    public static readonly FaultKind Withdrawn3D = FaultKind.Advice(
        Formats, _ => "The HDMI audio block lists 3D audio, which HDMI 2.2 withdrew.");

    public static Rule[] All => [Basic, Formats];

    public static void CheckFormats(ref EdidScan scan, in CtaDataBlock data)
    {
        if (data.Payload.Length % ShortAudioDescriptor.Size != 0)
        {
            scan.Add(DataBlockRules.WrongLength, data);
            return;
        }

        for (var index = 0; index < data.Payload.Length; index += ShortAudioDescriptor.Size)
        {
            var audio = new ShortAudioDescriptor(data.Payload[index..]);
            var offset = data.PayloadOffset + index;
            if (!audio.IsDefined)
            {
                var (fault, code) = audio.Format == AudioFormat.Reserved
                    ? (ReservedFormat, 0)
                    : (ReservedExtension, audio.Format - AudioFormat.Extended);
                scan.Add(fault, offset, ShortAudioDescriptor.Size, code);
                continue;
            }

            if (audio.MpegHLevel is > 5 and var level)
            {
                scan.Add(ReservedLevel, offset, 1, level);
            }

            var (first, rates, last) = ReservedMasks(audio.Format);
            scan.CheckReserved(DescriptorReserved, data, index, first);
            scan.CheckReserved(DescriptorReserved, data, index + 1, rates);
            scan.CheckReserved(DescriptorReserved, data, index + 2, last);
        }
    }

    public static void CheckHdmiAudio(ref EdidScan scan, in CtaDataBlock data)
    {
        var audio = new HdmiAudio(data.Payload);
        if (audio is { SupportsUnmixedStreams: true, MaxStreams: 1 })
        {
            scan.Add(UnmixedWithoutStreams, data.PayloadOffset);
        }

        if (audio.DescriptorCount == 0)
        {
            return;
        }

        // Four bytes for each format, then four for the speakers.
        scan.Add(Withdrawn3D, data);
        for (var index = 2; index + 4 < data.Payload.Length; index += 4)
        {
            if ((data.Payload[index] & 0x0F) is (0 or 15) and var format)
            {
                scan.Add(ReservedFormat, data.PayloadOffset + index, 4, format);
            }
        }
    }

    // The sample rates that a format lacks are reserved bits of its second byte.
    private static (int First, int Rates, int Last) ReservedMasks(AudioFormat format) => format switch
    {
        AudioFormat.Pcm or AudioFormat.WmaPro => (0, 0x80, 0xF8),
        AudioFormat.HeAac or AudioFormat.HeAacV2 or AudioFormat.Mpeg4AacLc or AudioFormat.HeAacSurround
            or AudioFormat.AacLcSurround or AudioFormat.Usac => (0, 0xE0, 0),
        AudioFormat.Ac4 => (0x07, 0xA9, 0),
        AudioFormat.AuroCx => (0x07, 0x80, 0),
        AudioFormat.Pcm3D => (0, 0, 0),
        _ => (0, 0x80, 0),
    };
}
