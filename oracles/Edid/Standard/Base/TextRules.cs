using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>The strings in descriptors.</summary>
internal static class TextRules
{
    public static readonly Rule Rule = new(
        "edid-string", Severity.Warning, "A string is printable ASCII, ended by a line feed and then padded with spaces.",
        "The display works regardless, but software that matches its name or serial number exactly may not find it.",
        "E-EDID 1.4, 3.10.3.1, 3.10.3.2 and 3.10.3.4");

    public static readonly FaultKind Empty = FaultKind.InBlock(Rule, at => $"The {Subject(at)} is empty.");

    public static readonly FaultKind TrailingSpace = FaultKind.InBlock(Rule, at => $"The {Quoted(at)} ends with a space.");

    public static readonly FaultKind NoLineFeed = FaultKind.InBlock(
        Rule, at => $"The {Quoted(at)} is padded with spaces, with no line feed before them.");

    public static readonly FaultKind WrongTerminator = FaultKind.InBlock(
        Rule, at => new($"The {Quoted(at)} ends with the wrong byte.", "0x0A", $"0x{at.Actual:X2}"));

    public static readonly FaultKind WrongPadding = FaultKind.InBlock(
        Rule, at => new($"The {Quoted(at)} has something other than spaces after its line feed.", Actual: at.Hex));

    public static readonly FaultKind NotAscii = FaultKind.Advice(
        Rule, at => $"The {Subject(at)} holds the byte 0x{at.Actual:X2}, which is not printable ASCII.");

    /// <returns>The length of the string.</returns>
    public static int Check(ref EdidScan scan, Descriptor descriptor, DescriptorKind kind, int offset)
    {
        var start = kind == DescriptorKind.SpwgIdentity ? PanelIdentity.ModelOffset : Descriptor.DataOffset;
        var size = Descriptor.Size - start;
        var field = descriptor.Bytes[start..];
        offset += start;

        // Each mask has a bit for each byte of the field, taken from the descriptor's last sixteen.
        var bytes = Vector128.Create(descriptor.Bytes[2..]);
        var skip = start - 2;
        var ends = (Matches(bytes, DescriptorText.Terminator) | Matches(bytes, 0x00) | Matches(bytes, 0xFF)) >> skip;
        var spaces = Matches(bytes, DescriptorText.Padding) >> skip;
        var unprintable = Vector128.GreaterThan(bytes - Vector128.Create((byte)' '), Vector128.Create((byte)('~' - ' ')))
            .ExtractMostSignificantBits() >> skip;
        var length = BitOperations.TrailingZeroCount(ends | (1u << size));

        // Dell's revision is a number by design.
        var revision = kind == DescriptorKind.DellIdentity ? 1u << (PanelIdentity.RevisionOffset - start) : 0;
        if ((unprintable & ~revision & ((1u << length) - 1)) is not 0 and var strange)
        {
            scan.Add(NotAscii, offset, size, field[BitOperations.TrailingZeroCount(strange)]);
        }

        if (length < size && field[length] != DescriptorText.Terminator)
        {
            scan.Add(WrongTerminator, offset, size, field[length]);
            return length;
        }

        if (length == 0 || field[length - 1] == DescriptorText.Padding)
        {
            scan.Add(length == 0 ? Empty : length < size ? TrailingSpace : NoLineFeed, offset, size);
        }

        if ((~spaces & ((1u << size) - 1)) >> (length + 1) != 0)
        {
            scan.Add(WrongPadding, offset, size);
        }

        return length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Matches(Vector128<byte> bytes, byte value) =>
        Vector128.Equals(bytes, Vector128.Create(value)).ExtractMostSignificantBits();

    // Every string runs to the end of its descriptor.
    private static Descriptor Owner(FaultSite at) => new(at.Edid.Bytes[(at.Offset + at.Bytes.Length - Descriptor.Size)..]);

    private static string Subject(FaultSite at) => Owner(at).Kind switch
    {
        DescriptorKind.ProductName => "product name",
        DescriptorKind.SerialNumber => "serial number",
        _ => "text",
    };

    private static string Quoted(FaultSite at) => $"{Subject(at)} '{new DescriptorText(at.Bytes).ToString()}'";
}
