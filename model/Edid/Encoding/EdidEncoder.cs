using System.Buffers.Binary;
using System.Globalization;
using static PanelCheck.Edid.EdidFieldException;

namespace PanelCheck.Edid;

/// <summary>Writes an EDID. It refuses what cannot be written (<see cref="EdidFieldException"/>), not what is unwise.</summary>
public static class EdidEncoder
{
    public static byte[] Encode(EdidDescription edid)
    {
        var extensions = Fit("The number of extensions", edid.Extensions.Count, 0, 255);
        var bytes = new byte[(1 + extensions) * EdidBlock.Size];
        WriteIdentity(edid, bytes);
        WriteDisplay(edid, bytes);
        WriteEstablished(edid.EstablishedTimings, EstablishedTimings.BaseCount, bytes.AsSpan(BaseBlock.EstablishedTimingsOffset));
        WriteStandard(edid.StandardTimings, edid.Revision, bytes.AsSpan(BaseBlock.StandardTimingsOffset, 16));

        Fit("The number of descriptors", edid.Descriptors.Count, 0, BaseBlock.DescriptorCount);
        for (var slot = 0; slot < BaseBlock.DescriptorCount; slot++)
        {
            var descriptor = slot < edid.Descriptors.Count ? edid.Descriptors[slot] : DescriptorEncoder.Dummy();
            Fit("The length of a descriptor", descriptor.Length, Descriptor.Size, Descriptor.Size);
            descriptor.CopyTo(bytes, BaseBlock.DescriptorOffset(slot));
        }

        bytes[BaseBlock.ExtensionCountOffset] = (byte)extensions;
        foreach (var (index, extension) in edid.Extensions.Index())
        {
            Fit("The length of an extension", extension.Length, 1, EdidBlock.Size);
            extension.CopyTo(bytes, (1 + index) * EdidBlock.Size);
        }

        EdidBlock.Seal(bytes);
        return bytes;
    }

    /// <summary>The input byte of EDID 1.4.</summary>
    public static byte DigitalInput(int? bitsPerColor, DigitalInterface link)
    {
        var depth = bitsPerColor is { } bits ? (Fit("BitsPerColor", bits, 6, 16, step: 2) - 4) / 2 : 0;
        return (byte)(0x80 | (depth << 4) | Fit("Interface", (int)link, 0, 15));
    }

    internal static void WriteEstablished(IEnumerable<int> modes, int count, Span<byte> bytes)
    {
        foreach (var mode in modes)
        {
            bytes[Fit("An established timing's number", mode, 0, count - 1) / 8] |= (byte)(0x80 >> (mode % 8));
        }
    }

    internal static void WriteStandard(IReadOnlyList<StandardMode> modes, int revision, Span<byte> bytes)
    {
        Fit("The number of standard timings", modes.Count, 0, bytes.Length / 2);
        bytes.Fill(0x01);
        foreach (var (index, mode) in modes.Index())
        {
            BinaryPrimitives.WriteUInt16BigEndian(bytes[(2 * index)..], StandardCode(mode, revision));
        }
    }

    /// <summary>Writes the high eight bits of x and y, and returns the nibble of their low bits.</summary>
    internal static int WritePoint(string name, ColorPoint point, Span<byte> bytes)
    {
        bytes[0] = (byte)(Fit($"{name} x, in 1024ths,", point.XCode, 0, 1023) >> 2);
        bytes[1] = (byte)(Fit($"{name} y, in 1024ths,", point.YCode, 0, 1023) >> 2);
        return ((point.XCode & 3) << 2) | (point.YCode & 3);
    }

    private static void WriteIdentity(EdidDescription edid, Span<byte> bytes)
    {
        if (edid.Manufacturer.Length != 3 || !edid.Manufacturer.All(char.IsAsciiLetterUpper))
        {
            throw new EdidFieldException(nameof(edid.Manufacturer), $"is '{edid.Manufacturer}', not three capital letters");
        }

        EdidBlock.Header.CopyTo(bytes);
        var letters = edid.Manufacturer.Aggregate(0, (code, letter) => (code << 5) | (letter - '@'));
        var product = Fit(nameof(edid.ProductCode), edid.ProductCode, 0, ushort.MaxValue);
        var year = Fit(nameof(edid.Year), edid.Year, BaseBlock.FirstYear, BaseBlock.FirstYear + 255);
        BinaryPrimitives.WriteUInt16BigEndian(bytes[BaseBlock.ManufacturerOffset..], (ushort)letters);
        BinaryPrimitives.WriteUInt16LittleEndian(bytes[BaseBlock.ProductCodeOffset..], (ushort)product);
        BinaryPrimitives.WriteUInt32LittleEndian(bytes[BaseBlock.SerialNumberOffset..], edid.SerialNumber);
        bytes[BaseBlock.WeekOffset] = (byte)Fit(nameof(edid.Week), edid.Week, 0, 255);
        bytes[BaseBlock.YearOffset] = (byte)(year - BaseBlock.FirstYear);
        bytes[BaseBlock.VersionOffset] = 1;
        bytes[BaseBlock.VersionOffset + 1] = (byte)Fit(nameof(edid.Revision), edid.Revision, 0, 255);
    }

    private static void WriteDisplay(EdidDescription edid, Span<byte> bytes)
    {
        bytes[BaseBlock.InputOffset] = edid.Input;
        bytes[BaseBlock.ScreenSizeOffset] = (byte)Fit(nameof(edid.WidthCm), edid.WidthCm, 0, 255);
        bytes[BaseBlock.ScreenSizeOffset + 1] = (byte)Fit(nameof(edid.HeightCm), edid.HeightCm, 0, 255);
        bytes[BaseBlock.GammaOffset] = edid.Gamma switch
        {
            null => 0xFF,
            >= 1m and <= 3.54m and { } gamma when gamma % 0.01m == 0 => (byte)((gamma * 100) - 100),
            { } gamma => throw new EdidFieldException(nameof(edid.Gamma), string.Create(
                CultureInfo.InvariantCulture, $"is {gamma}, but an EDID holds 1.00 to 3.54 in steps of 0.01")),
        };
        bytes[BaseBlock.FeaturesOffset] = edid.Features;

        var color = bytes[BaseBlock.ChromaticityOffset..];
        color[0] = (byte)((WritePoint("Red", edid.Red, color[2..]) << 4) | WritePoint("Green", edid.Green, color[4..]));
        color[1] = (byte)((WritePoint("Blue", edid.Blue, color[6..]) << 4) | WritePoint("White", edid.White, color[8..]));
    }

    private static ushort StandardCode(StandardMode mode, int revision)
    {
        var width = (Fit("A standard timing's width", mode.Width, 264, 2288, step: 8) / 8) - 31;
        var refresh = Fit("A standard timing's refresh rate", mode.RefreshHz, 60, 123) - 60;
        for (var aspect = 0; aspect < 4; aspect++)
        {
            var code = (ushort)((width << 8) | (aspect << 6) | refresh);
            if (new StandardTiming(code, revision).Height == mode.Height)
            {
                return code;
            }
        }

        throw new EdidFieldException("A standard timing's height", $"is {mode.Height}, which no aspect ratio code gives");
    }
}
