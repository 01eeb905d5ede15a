using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>Explains a wrong checksum in the base block, where its landmarks lie one byte from their places.</summary>
internal static class ShiftedRead
{
    public static readonly Rule Rule = new(
        "edid-shifted-read", Severity.Info, "A wrong checksum is not the result of a shifted read.",
        "An I2C glitch can repeat or lose one byte and move all that follow. The stored EDID may be sound: read it again.");

    private static readonly FaultKind Repeated = FaultKind.Advice(
        Rule,
        at => $"The read looks shifted: a byte at or before 0x{at.Offset:X2} was repeated, and the rest is one place late.");

    private static readonly FaultKind Lost = FaultKind.Advice(
        Rule, at => $"The read looks shifted: a byte at or before 0x{at.Offset:X2} was lost, and the rest is one place early.");

    /// <returns>Whether the read is shifted.</returns>
    public static bool Check(ref EdidScan scan)
    {
        var bytes = scan.Edid.Bytes;
        for (var slot = 0; slot < BaseBlock.DescriptorCount; slot++)
        {
            var offset = BaseBlock.DescriptorOffset(slot);
            var late = StartsDescriptor(bytes[(offset + 1)..]);
            if (late || StartsDescriptor(bytes[(offset - 1)..]))
            {
                scan.Add(late ? Repeated : Lost, offset + Descriptor.TagOffset);
                return true;
            }
        }

        // Past the last tag: the end of a string stands where the extension count belongs, and the count in the checksum's place.
        if (bytes[BaseBlock.ExtensionCountOffset..] is [DescriptorText.Terminator or DescriptorText.Padding, <= 3, ..])
        {
            scan.Add(Repeated, BaseBlock.ExtensionCountOffset);
            return true;
        }

        return false;
    }

    private static bool StartsDescriptor(ReadOnlySpan<byte> bytes) => bytes is [0, 0, 0, >= 0xF7, <= 0x0F, not 0, ..];
}
