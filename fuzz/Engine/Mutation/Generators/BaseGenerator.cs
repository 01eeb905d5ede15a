using PanelCheck.Edid;

namespace PanelCheck.Fuzzing;

/// <summary>
/// Writes one display's base block. It conforms, with every field spread over its range and crowded
/// at its edges.
/// </summary>
internal sealed class BaseGenerator
{
    /// <summary>The number of 640x480 at 60 Hz among the established timings.</summary>
    public const int Vga = 2;

    private const byte ContinuousFrequency = 0x01, FirstTimingPreferred = 0x02, Srgb = 0x04;

    private readonly Rng random;
    private readonly int revision;
    private readonly DescriptorGenerator descriptors;
    private readonly ImageSize screen;

    public BaseGenerator(Rng random, int revision)
    {
        (this.random, this.revision) = (random, revision);
        descriptors = new(random, revision);

        // EDID 1.4 may state no size, and then no timing may either.
        var hasSize = revision < 4 || !random.OneIn(8);
        screen = hasSize ? new(random.Edgy(100, 2540), random.Edgy(100, 2540)) : default;
        Timings = new(random, screen);
    }

    /// <summary>A display of EDID 1.1 to 1.4.</summary>
    public BaseGenerator(Rng random)
        : this(random, random.Pick(1, 2, 3, 3, 3, 4, 4, 4, 4, 4))
    {
    }

    /// <summary>For the extensions too, whose sizes must agree with the base block's.</summary>
    public TimingGenerator Timings { get; }

    public EdidDescription Description()
    {
        var features = (byte)(random.Bits(~Srgb) | FirstTimingPreferred);
        var isContinuous = revision >= 4 && (features & ContinuousFrequency) != 0;
        var (widthCm, heightCm) = SizeOrAspectRatio();
        return new()
        {
            Manufacturer = random.Manufacturer(),
            ProductCode = EdgyWord(),
            SerialNumber = random.OneIn(2) ? 0 : (uint)((EdgyWord() << 16) | EdgyWord()),
            Week = Week(),
            Year = BaseBlock.FirstYear + random.Edgy(0, 35),
            Revision = revision,
            Input = Input(),
            WidthCm = widthCm,
            HeightCm = heightCm,
            Gamma = random.OneIn(12) ? null : (100 + random.Edgy(0, 254)) / 100m,
            Features = features,
            Red = random.Point(),
            Green = random.Point(),
            Blue = random.Point(),
            White = random.Point(),
            EstablishedTimings = random.Flags(EstablishedTimings.BaseCount),
            StandardTimings = random.StandardModes(8, revision),
            Descriptors = Descriptors(isContinuous),
        };
    }

    private int EdgyWord() => random.Edgy(0, ushort.MaxValue);

    private int Week() => revision < 4 ? random.Edgy(0, 53)
        : random.OneIn(8) ? BaseBlock.ModelYearWeek
        : random.Edgy(0, 54);

    private byte Input() => random.OneIn(3) ? random.Bits(0x7F)
        : revision < 4 ? (byte)(0x80 | random.Below(revision >= 2 ? 2 : 1))
        : (byte)(0x80 | (random.Below(7) << 4) | random.Below(6));

    private (int WidthCm, int HeightCm) SizeOrAspectRatio()
    {
        if (screen != default)
        {
            return (
                TimingGenerator.Centimetres(screen.WidthMm),
                TimingGenerator.Centimetres(screen.HeightMm));
        }

        var ratio = random.Edgy(1, 255);
        return random.Pick((0, 0), (ratio, 0), (0, ratio));
    }

    /// <summary>Timings first, then the descriptors that the revision requires among others.</summary>
    private byte[][] Descriptors(bool isContinuous)
    {
        byte[][] required = revision == 3 ? [descriptors.Name(), descriptors.Range(isContinuous)]
            : isContinuous ? [descriptors.Range(isContinuous)]
            : [];
        if (required.Length == 0 && random.OneIn(5))
        {
            return NotebookLayout();
        }

        var free = BaseBlock.DescriptorCount - required.Length;
        var timings = Rng.Repeat(random.Between(1, free), Timings.Descriptor);
        var optional = Rng.Repeat(free - timings.Length, descriptors.Optional);
        return [.. timings, .. random.Shuffled([.. required, .. optional])];
    }

    // A revision of 0x00, 0x0A or 0xFF would end the string for a host that knows neither layout.
    private byte[][] NotebookLayout() =>
    [
        Timings.Descriptor(),
        Timings.Descriptor(),
        descriptors.PanelIdentity((byte)random.Edgy(0x80, 0xFE)),
        random.OneIn(2) ? descriptors.DellFeatures() : descriptors.SpwgFeatures(),
    ];
}
