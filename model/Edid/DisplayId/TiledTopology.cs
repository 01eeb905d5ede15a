using System.Buffers.Binary;

namespace PanelCheck.Edid;

/// <summary>This input's place in a display of several tiles (DisplayID 1.3, 4.14; DisplayID 2.0, 4.7).</summary>
public readonly ref struct TiledTopology(DisplayIdDataBlock data)
{
    public const int Size = 22;
    public const int MultiplierIndex = 8;
    public const int SerialIndex = 18;

    private readonly ReadOnlySpan<byte> bytes = data.Payload.Exactly(Size);

    /// <summary>What is shown when only this tile is driven: 1 in its place, 2 scaled over all tiles, 3 copied to each.</summary>
    public int LoneBehavior => bytes[0].Field(2, 0);

    public bool HasBezels => bytes[0].Bit(6);

    public bool IsOneEnclosure => bytes[0].Bit(7);

    public (int Across, int Down) Tiles =>
        ((bytes[1].Field(7, 4) | (bytes[3].Field(7, 6) << 4)) + 1, (bytes[1].Field(3, 0) | (bytes[3].Field(5, 4) << 4)) + 1);

    /// <summary>Counted from 0 at the top left.</summary>
    public (int Column, int Row) Location =>
        (bytes[2].Field(7, 4) | (bytes[3].Field(3, 2) << 4), bytes[2].Field(3, 0) | (bytes[3].Field(1, 0) << 4));

    public (int Width, int Height) TilePixels => (bytes.Word(4) + 1, bytes.Word(6) + 1);

    public int BezelMultiplier => bytes[MultiplierIndex];

    public (decimal Top, decimal Bottom, decimal Right, decimal Left) BezelPixels => (Bezel(9), Bezel(10), Bezel(11), Bezel(12));

    /// <summary>With the product code and the serial number, this tells a host which tiles belong together.</summary>
    public DisplayIdVendor Vendor => new DisplayIdVendor(bytes.TripleOrZero(13)).Reversed;

    public int ProductCode => bytes.Word(16);

    public uint SerialNumber => BinaryPrimitives.ReadUInt32LittleEndian(bytes[SerialIndex..]);

    private decimal Bezel(int index) => BezelMultiplier * bytes[index] / 10m;
}
