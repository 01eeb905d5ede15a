using PanelCheck.Formats.Edids;

namespace PanelCheck.Tests.Dumps;

/// <summary>EDIDs that are sound as dumps go: random bytes under a header, a version, a count and checksums.</summary>
internal static class Samples
{
    public static byte[] Raw => File.ReadAllBytes(Repository.Corpus("edid/forms/raw.bin"));

    public static byte[] RandomEdid(int seed, int extensions, bool overridden = false)
    {
        var random = new Random(seed);
        var bytes = new byte[128 * (extensions + 1)];
        random.NextBytes(bytes);
        Raw.AsSpan(0, 10).CopyTo(bytes);
        (bytes[18], bytes[19], bytes[126]) = (1, 4, (byte)(overridden ? 1 : extensions));
        for (var at = 128; at < bytes.Length; at += 128)
        {
            // Real extensions end in zeros, which hexdump and od fold into a '*'.
            bytes.AsSpan((at + random.Next(16, 127))..(at + 127)).Clear();
            byte[] start = [0x02, 0x03, 0x10, 0x00, 0xE2, (byte)(overridden ? 0x78 : 0x00), (byte)extensions];
            start.CopyTo(bytes, at);
        }

        return WithChecksums(bytes);
    }

    public static byte[] WithChecksums(byte[] bytes)
    {
        for (var at = 0; at < bytes.Length; at += 128)
        {
            bytes[at + 127] = (byte)-bytes.Skip(at).Take(127).Sum(value => value);
        }

        return bytes;
    }

    public static byte[] Filled(int length, byte value) => [.. Enumerable.Repeat(value, length)];

    public static IReadOnlyList<EdidDump> Find(string text) => EdidDumps.Find(System.Text.Encoding.UTF8.GetBytes(text));

    public static void AssertAre(IEnumerable<EdidDump> dumps, params byte[][] expected) =>
        Assert.Equal(expected.Select(Convert.ToHexString), dumps.Select(dump => Convert.ToHexString(dump.Bytes.Span)));
}
