using PanelCheck.Edid;
using static PanelCheck.Cli.Edid.EdidFields;

namespace PanelCheck.Cli.Edid;

/// <summary>Describes audio formats and speakers. Speakers go by the standard's abbreviations.</summary>
internal static class CtaAudioFields
{
    // By AudioFormat.
    private static readonly string[] Formats =
    [
        "", "PCM", "AC-3", "MPEG-1", "MP3", "MPEG-2", "AAC LC", "DTS", "ATRAC", "one-bit audio", "E-AC-3", "DTS-HD", "MAT", "DST",
        "WMA Pro", "", "", "", "", "", "HE AAC", "HE AAC v2", "MPEG-4 AAC LC", "DRA", "HE AAC with MPEG Surround", "",
        "AAC LC with MPEG Surround", "MPEG-H", "AC-4", "3D PCM", "Auro-Cx", "USAC",
    ];

    private static readonly string[] RoomSpeakers =
    [
        "FL/FR", "LFE1", "FC", "BL/BR", "BC", "FLc/FRc", "RLC/RRC", "FLw/FRw", "TpFL/TpFR", "TpC", "TpFC", "LS/RS", "LFE2",
        "TpBC", "SiL/SiR", "TpSiL/TpSiR", "TpBL/TpBR", "BtFC", "BtFL/BtFR", "TpLS/TpRS",
    ];

    // CTA-861-I renamed two of the pairs in this block alone.
    private static readonly string[] AllocatedSpeakers =
        [.. RoomSpeakers[..3], "LS/RS", .. RoomSpeakers[4..6], "BL/BR", .. RoomSpeakers[7..]];

    private static readonly string[] SpeakerIds =
    [
        "FL", "FR", "FC", "LFE1", "BL", "BR", "FLc", "FRc", "BC", "LFE2", "SiL", "SiR", "TpFL", "TpFR", "TpFC", "TpC", "TpBL",
        "TpBR", "TpSiL", "TpSiR", "TpBC", "BtFC", "BtFL", "BtFR", "FLw", "FRw", "LS", "RS",
    ];

    public static void DescribeFormats(ReadOnlySpan<byte> payload, EdidFields fields)
    {
        for (var index = 0; index < payload.Length; index += ShortAudioDescriptor.Size)
        {
            var bytes = payload[index..Math.Min(payload.Length, index + ShortAudioDescriptor.Size)];
            var audio = new ShortAudioDescriptor(bytes);
            var number = 1 + (index / ShortAudioDescriptor.Size);
            fields.Add(index, bytes.Length, $"#{number}", audio.IsDefined ? Format(audio) : Hex(bytes));
        }
    }

    public static void DescribeAllocation(ReadOnlySpan<byte> payload, EdidFields fields) =>
        fields.Add(payload, 0, 3, "", Flags(SpeakerAllocation.Mask(payload), AllocatedSpeakers));

    public static void DescribeRoom(ReadOnlySpan<byte> payload, EdidFields fields)
    {
        var room = new RoomConfiguration(payload);
        fields.Add(0, 1, "count", room.SpeakerCount is { } count ? $"{count}" : "not stated")
            .Add(payload, 1, 3, "speakers", Flags(room.Speakers, RoomSpeakers))
            .Add(4, 3, "extent", room.ExtentDecimetres is var (x, y, z) ? $"{x / 10m} x {y / 10m} x {z / 10m} m" : null)
            .Add(7, 3, "display", room.HasDisplayPosition ? Position(room.DisplayPosition) : null);
    }

    public static void DescribeLocations(ReadOnlySpan<byte> payload, EdidFields fields)
    {
        var number = 0;
        foreach (var speaker in new SpeakerLocations(payload))
        {
            fields.Add(speaker.Index, speaker.Position is null ? 2 : 5, $"#{++number}", Words(
                speaker.SpeakerId == 31 ? "unnamed" : Choice(speaker.SpeakerId, SpeakerIds), $"on channel {speaker.Channel}",
                Position(speaker.Position), speaker.IsActive ? null : "inactive"));
        }
    }

    public static void DescribeHdmiAudio(ReadOnlySpan<byte> payload, EdidFields fields)
    {
        var audio = new HdmiAudio(payload);
        fields.Add(0, 1, "streams", Words($"{audio.MaxStreams}", audio.SupportsUnmixedStreams ? "unmixed" : null))
            .Add(payload, 2, payload.Length, "3D audio", payload.Length > 2 ? Hex(payload[2..]) : null);
    }

    private static string Format(ShortAudioDescriptor audio) => Words(
        Formats[(int)audio.Format],
        audio.Channels is { } channels ? $"{channels} channel{(channels == 1 ? "" : "s")}" : null,
        audio.MpegHLevel is > 0 and var level ? $"level {level}" : null,
        $"{Slashed(audio.SampleRates, "32", "44.1", "48", "88.2", "96", "176.4", "192")} kHz",
        audio.SampleSizes is { } sizes ? $"{Slashed(sizes, "16", "20", "24")} bits" : null,
        audio.MaxKilobitsPerSecond is { } rate ? $"{rate} kbit/s" : null,
        audio.Options is > 0 and var options ? $"options 0x{options:X2}" : null);

    private static string Slashed(int bits, params string[] names) =>
        Flags(bits, names).Replace(" + ", "/", StringComparison.Ordinal);

    private static string? Position((int X, int Y, int Z)? position) =>
        position is var (x, y, z) ? $"at {x / 64m:0.##}/{y / 64m:0.##}/{z / 64m:0.##}" : null;

    private static string Words(params string?[] words) => string.Join(' ', words.OfType<string>());
}
