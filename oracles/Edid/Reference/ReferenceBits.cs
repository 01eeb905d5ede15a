namespace PanelCheck.Oracles.Edid.Reference;

/// <summary>Reads fields as the standards address them: by byte, and by bits from high to low.</summary>
internal static class ReferenceBits
{
    public static bool Bit(this byte[] bytes, int address, int bit) => bytes.Bits(address, bit, bit) == 1;

    public static int Bits(this byte[] bytes, int address, int high, int low) =>
        bytes[address] / PowerOfTwo(low) % PowerOfTwo(high - low + 1);

    /// <summary>A number of several bytes, the least significant first.</summary>
    public static long Number(this byte[] bytes, int address, int count) =>
        Enumerable.Range(address, count).Reverse().Aggregate(0L, (number, at) => (number * 256) + bytes[at]);

    private static int PowerOfTwo(int exponent) => (int)Math.Pow(2, exponent);
}
