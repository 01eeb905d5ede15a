using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>Which speakers there are, and where.</summary>
internal static class SpeakerRules
{
    private const int AllocatableSpeakers = 0x7F;

    private static readonly Rule Speakers = new(
        "cta-speakers", Severity.Warning, "The speaker allocation, the room configuration and the speaker locations agree.",
        "A source that renders for the wrong layout sends channels that no speaker plays.",
        "CTA-861-H, 7.5.3, 7.5.15 and 7.5.16");

    public static readonly FaultKind Withdrawn = FaultKind.Advice(
        Speakers, _ => "The speaker allocation names speakers that now belong in a room configuration data block.");

    public static readonly FaultKind LocationFlagWrong = FaultKind.InBlock(Speakers, at => at.Actual == 0
        ? "There is a speaker location data block, but the room configuration says that there is none."
        : "The room configuration announces a speaker location data block, but there is none.");

    public static readonly FaultKind CountUnflagged = FaultKind.InBlock(
        Speakers, _ => "The room configuration has a speaker count or speaker locations, but its count is flagged as not valid.");

    public static readonly FaultKind DisplayWithoutLocations = FaultKind.InBlock(
        Speakers, _ => "The room configuration places the display, but announces no speaker locations.");

    public static readonly FaultKind UnusedCoordinates = FaultKind.Advice(
        Speakers, _ => "The room configuration ends with coordinates that no flag puts to use.");

    public static readonly FaultKind ChannelRepeated = FaultKind.InBlock(
        Speakers, at => $"Channel {at.Actual} has two active speakers.");

    public static readonly FaultKind ReservedSpeaker = CtaFaults.ReservedCode(Speakers, "A speaker's ID");

    public static readonly FaultKind CountDiffers = FaultKind.InBlock(
        Speakers, at =>
            new("The number of active speakers is not that of the room configuration.", $"{at.Expected}", $"{at.Actual}"));

    public static Rule[] All => [Speakers];

    public static void Gather(ref CtaSurvey survey, in CtaDataBlock data)
    {
        if (data.Kind == CtaDataBlockKind.RoomConfiguration)
        {
            survey.SpeakerCount = new RoomConfiguration(data.Payload).SpeakerCount ?? 0;
            return;
        }

        foreach (var speaker in new SpeakerLocations(data.Payload))
        {
            survey.HasSpeakerPositions |= speaker.Position is not null;
            survey.ActiveSpeakers += speaker.IsActive ? 1 : 0;
        }
    }

    public static void CheckAllocation(ref EdidScan scan, in CtaDataBlock data)
    {
        if (SpeakerAllocation.Mask(data.Payload) > AllocatableSpeakers)
        {
            scan.Add(Withdrawn, data);
        }
    }

    public static void CheckRoom(ref EdidScan scan, in CtaSurvey survey, in CtaDataBlock data)
    {
        var room = new RoomConfiguration(data.Payload);
        if (room.HasSpeakerLocations != survey.Present.Contains(CtaDataBlockKind.SpeakerLocation))
        {
            scan.Add(LocationFlagWrong, data.PayloadOffset, 1, room.HasSpeakerLocations ? 1 : 0);
        }

        if (room.SpeakerCount is null && (data.Payload[0] & 0x3F) != 0)
        {
            scan.Add(CountUnflagged, data.PayloadOffset);
        }

        if (room is { HasDisplayPosition: true, HasSpeakerLocations: false })
        {
            scan.Add(DisplayWithoutLocations, data.PayloadOffset);
        }

        if (!room.HasDisplayPosition
            && (room.DisplayPosition is not null || (room.ExtentDecimetres is not null && !survey.HasSpeakerPositions)))
        {
            scan.Add(UnusedCoordinates, data);
        }
    }

    /// <summary>The speakers of a large room take several data blocks, and are counted together.</summary>
    public static void CheckLocations(ref EdidScan scan, ref CtaSurvey survey, in CtaDataBlock data)
    {
        foreach (var speaker in new SpeakerLocations(data.Payload))
        {
            if (speaker.IsActive && !survey.Channels.Add(speaker.Channel))
            {
                scan.Add(ChannelRepeated, data.PayloadOffset + speaker.Index, 1, speaker.Channel);
            }

            if (speaker.SpeakerId is >= 28 and <= 30)
            {
                scan.Add(ReservedSpeaker, data.PayloadOffset + speaker.Index + 1, 1, speaker.SpeakerId);
            }
        }

        if (survey.ActiveSpeakers != survey.SpeakerCount && !survey.Seen.Contains(data.Kind))
        {
            scan.Add(CountDiffers, data, survey.ActiveSpeakers, survey.SpeakerCount);
        }
    }
}
