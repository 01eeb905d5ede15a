using System.Numerics;
using System.Runtime.CompilerServices;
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
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Check(ref EdidScan scan, Descriptor descriptor, DescriptorKind kind, int offset)
    {
        // A sound string is printable up to its line feed, if it has one, and then all spaces; its last character is none.
        const int skip = Descriptor.DataOffset - TextMarks.Start;
        const uint all = (1u << Descriptor.DataSize) - 1;
        var marks = TextMarks.Of(descriptor);
        var (unprintable, spaces) = (marks.Unprintable >> skip, marks.Spaces >> skip);
        var length = BitOperations.TrailingZeroCount(unprintable | (all + 1));
        var isSound = kind != DescriptorKind.SpwgIdentity & ((((spaces << 1) | 1) >> length) & 1) == 0
            & (~spaces & all) >> (length + 1) == 0
            & (descriptor.Data[Math.Min(length, Descriptor.DataSize - 1)] == DescriptorText.Terminator | unprintable == 0);
        return isSound ? length : NoteFaults(ref scan, descriptor, kind, offset);
    }

    private static int NoteFaults(ref EdidScan scan, Descriptor descriptor, DescriptorKind kind, int offset)
    {
        var start = kind == DescriptorKind.SpwgIdentity ? PanelIdentity.ModelOffset : Descriptor.DataOffset;
        var size = Descriptor.Size - start;
        var field = descriptor.Bytes[start..];
        offset += start;

        var (marks, skip) = (TextMarks.Of(descriptor), start - TextMarks.Start);
        var (ends, spaces, unprintable) = (marks.Ends >> skip, marks.Spaces >> skip, marks.Unprintable >> skip);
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
