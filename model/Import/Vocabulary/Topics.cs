namespace PanelCheck.Import.Vocabulary;

/// <summary>What a part of a datasheet is about.</summary>
internal enum Topic
{
    Other,
    Cover,

    /// <summary>A running header or footer.</summary>
    Margin,
    Revisions,
    Precautions,
    General,
    Optical,
    Absolute,
    Electrical,
    Backlight,
    Touch,
    Dcr,
    ColorManagement,
    Pins,
    Timing,
    Sequence,
    Reliability,
    Packing,
    Edid,
}

internal static class Topics
{
    /// <summary>The first that fits decides.</summary>
    private static readonly (Topic Topic, Cue Cue)[] Headings =
    [
        (Topic.Revisions, "revision* record*|history"),
        (Topic.Edid, "edid|eedid*|identification_data"),
        (Topic.Absolute, "absolute|maximum_rating*"),
        (Topic.Precautions, "precaution*|caution*"),
        (Topic.Sequence, "sequenc*|power_on_off !pallet*|packag*|packing"),
        (Topic.Reliability, "reliab*|vibration|shock|environment*_test*"),
        (Topic.Packing, "packing|packag*|carton|shipping|pallet*"),
        (Topic.Touch, "touch"),
        (Topic.Dcr, "dynamic_contrast|dcr"),
        (Topic.ColorManagement, "color_management|colour_management"),
        (Topic.Optical, "optical|optics"),
        (Topic.Pins, "pin|pins|pinout|connector*|connection*|input_terminal*|signal_description"),
        (Topic.Backlight, "backlight|back_light|led|converter|blu"),
        (Topic.Timing, "timing*"),
        (Topic.General, "general|overview|mechanical|physical|features|display_characteristics|summary"),
        (Topic.Electrical,
            "electrical|electronics|power_specification*|power_consumption|dc_characteristics|operating_condition*"),
    ];

    private static readonly Cue TitleWord =
        "specification*|characteristic*|rating*|description|features|sequence|table|history|record*|assignment*|configuration"
        + "|precautions|reliability|packing|information|connection*|timing*|overview|summary|structure|edid_data";

    private static readonly Cue Prose = "!is|are|the|be|to|should|shall|see|refer|update*|change*|modif*|add|note|diagram";

    public static Topic? Of(string title)
    {
        var label = new Label(title);
        return Headings.Where(heading => label.Has(heading.Cue)).Select(heading => (Topic?)heading.Topic).FirstOrDefault();
    }

    /// <summary>Whether a title on one topic is only a part of another, as a power sequence has its "timing".</summary>
    public static bool Covers(Topic outer, Topic inner) => (outer, inner)
        is (Topic.Sequence, Topic.Timing) or (Topic.Absolute or Topic.Touch or Topic.Backlight, Topic.Electrical)
        or (Topic.Touch, Topic.General);

    /// <summary>The topic of a short line that has no section number, if it reads as a title.</summary>
    public static Topic? OfCaption(string title) =>
        title.Count(letter => letter == ' ') < 6 && !title.Any(char.IsDigit) && IsChapterTitle(title) ? Of(title) : null;

    public static bool IsChapterTitle(string title) => new Label(title) is var label && label.Has(TitleWord) && label.Has(Prose);
}
