namespace PanelCheck.Edid;

/// <summary>A mode for a two-byte standard timing code.</summary>
public readonly record struct StandardMode(int Width, int Height, int RefreshHz);

/// <summary>What <see cref="EdidEncoder"/> writes. The defaults are those of a digital EDID 1.4 panel.</summary>
public sealed record EdidDescription
{
    /// <summary>Three capital letters.</summary>
    public required string Manufacturer { get; init; }

    public int ProductCode { get; init; }

    public uint SerialNumber { get; init; }

    public int Week { get; init; }

    public int Year { get; init; } = 2020;

    /// <summary>The 4 of EDID 1.4.</summary>
    public int Revision { get; init; } = 4;

    /// <summary>Byte 0x14; see <see cref="EdidEncoder.DigitalInput"/>.</summary>
    public byte Input { get; init; } = 0x80;

    public int WidthCm { get; init; }

    public int HeightCm { get; init; }

    /// <summary>Null leaves it to an extension block.</summary>
    public decimal? Gamma { get; init; } = 2.2m;

    /// <summary>Byte 0x18; see <see cref="FeatureSupport"/>.</summary>
    public byte Features { get; init; } = 0x02;

    public ColorPoint Red { get; init; }

    public ColorPoint Green { get; init; }

    public ColorPoint Blue { get; init; }

    public ColorPoint White { get; init; }

    /// <summary>Numbered as <see cref="Edid.EstablishedTimings"/> does.</summary>
    public IReadOnlyList<int> EstablishedTimings { get; init; } = [];

    public IReadOnlyList<StandardMode> StandardTimings { get; init; } = [];

    /// <summary>Up to four, from <see cref="DescriptorEncoder"/>. Dummy descriptors fill the rest.</summary>
    public IReadOnlyList<byte[]> Descriptors { get; init; } = [];

    /// <summary>Each from its tag onwards. The encoder pads it with zeros and writes its checksum.</summary>
    public IReadOnlyList<byte[]> Extensions { get; init; } = [];
}
