namespace PanelCheck.Edid;

public enum TimingSource
{
    /// <summary>An 18-byte descriptor, in any block.</summary>
    Detailed,
    Established,
    Standard,
    CvtCode,

    /// <summary>A CTA-861 or HDMI video code.</summary>
    VideoCode,

    /// <summary>A timing that a DisplayID data block spells out or names.</summary>
    DisplayId,
}

/// <summary>A timing, and the bytes of the whole EDID that state it. The image size is 0 where none is given.</summary>
public sealed record ListedTiming(EdidTiming Timing, TimingSource Source, int Offset, int Length)
{
    public bool IsPreferred { get; init; }

    /// <summary>The display takes it only with 4:2:0 sampling, at half its pixel clock.</summary>
    public bool IsYCbCr420Only { get; init; }

    public int WidthMm { get; init; }

    public int HeightMm { get; init; }
}

public enum NameSource
{
    ProductName,

    /// <summary>Free text, where panel makers put their own name and the model's.</summary>
    Text,

    /// <summary>The model in a Dell or SPWG descriptor: at most seven characters, so usually shortened.</summary>
    ShortModel,
}

/// <summary>A string that may name the display, without surrounding spaces, and the field of the EDID that holds it.</summary>
public sealed record ListedName(string Text, NameSource Source, int Offset, int Length);

/// <summary>Every timing and name of an EDID, in the order of its bytes. Unlike the views, this allocates.</summary>
public sealed class EdidInventory
{
    private readonly List<ListedTiming> timings = [];
    private readonly List<ListedName> names = [];

    private EdidInventory()
    {
    }

    public IReadOnlyList<ListedTiming> Timings => timings;

    public IReadOnlyList<ListedName> Names => names;

    public static EdidInventory Of(ReadOnlySpan<byte> bytes)
    {
        var edid = new EdidView(bytes);
        var inventory = new EdidInventory();
        for (var index = 0; index < edid.BlockCount; index++)
        {
            switch (edid.Tag(index))
            {
                case var _ when index == 0: BaseInventory.Collect(edid.Base, inventory); break;
                case ExtensionTag.Cta861: CtaInventory.Collect(edid, index, inventory); break;
                case ExtensionTag.DisplayId: DisplayIdInventory.Collect(edid, index, inventory); break;
                case ExtensionTag.VideoTiming: VideoTimingBlock.Collect(edid, index, inventory); break;
                case ExtensionTag.LocalizedString: LocalizedStrings.Collect(edid, index, inventory); break;
            }
        }

        return inventory;
    }

    internal void Add(ListedTiming timing) => timings.Add(timing);

    internal void Add(DetailedTiming detailed, int offset, bool preferred = false) =>
        timings.Add(new(detailed.Timing, TimingSource.Detailed, offset, Descriptor.Size)
        {
            IsPreferred = preferred,
            WidthMm = detailed.WidthMm,
            HeightMm = detailed.HeightMm,
        });

    internal void Add(DescriptorText text, NameSource source, int offset)
    {
        if (text.ToString().Trim(' ') is { Length: > 0 } name)
        {
            names.Add(new(name, source, offset, text.Bytes.Length));
        }
    }

    internal void Add(ListedName name) => names.Add(name);
}
