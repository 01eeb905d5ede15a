using System.Text.Json;
using PanelCheck.Oracles.Parsers;

namespace PanelCheck.Tests.Fuzzing;

public enum Bug
{
    None,
    BaseBlockOnly,
    ProductBytesSwapped,
    HighNibblesLost,
    ThirdByteZero,
    ChromaticityLowBitsLost,
    ChecksumIgnored,
    ModelYearRefused,
    LengthUnchecked,
    ExtensionCountUnchecked,
    CtaOffsetUnchecked,
    ZeroTotalDivision,
}

/// <summary>An EDID parser as a user might write it, for tests that start no process. fuzz/subjects has one in C.</summary>
internal sealed class SampleParser(Bug bug)
{
    public object Parse(byte[] e)
    {
        if ((e.Length < 128 && bug != Bug.LengthUnchecked) || !IsIntact(e[..128])
            || Convert.ToHexString(e[..8]) != "00FFFFFFFFFFFF00"
            || (e.Length < 128 * (1 + e[126]) && bug != Bug.ExtensionCountUnchecked)
            || (e[16] == 255 && bug == Bug.ModelYearRefused))
        {
            return null;
        }

        var extensions = Enumerable.Range(1, bug == Bug.BaseBlockOnly ? 0 : e[126]).Select(index => e[(128 * index)..][..128]);
        var descriptors = e[54..126].Chunk(18).Concat(extensions.Where(block => block[0] == 2).SelectMany(CtaDescriptors));
        var low = bug == Bug.ChromaticityLowBitsLost ? 0 : e[25];
        return new
        {
            ProductCode = bug == Bug.ProductBytesSwapped ? (e[10] << 8) | e[11] : (e[11] << 8) | e[10],
            Conformant = true,
            Chromaticity = new { Red = new { X = Math.Round(((e[27] << 2) | (low >> 6)) / 1024.0, 3) } },
            DetailedTimings = descriptors.Where(d => d[0] + d[1] > 0 && (d[2] != 0 || bug != Bug.ThirdByteZero)).Select(Timing)
                .ToList(),
        };
    }

    public Task<ParserRun> Call(byte[] edid, TimeSpan patience, CancellationToken stop)
    {
        stop.ThrowIfCancellationRequested();
        try
        {
            return Task.FromResult<ParserRun>(
                Parse(edid) is { } fields ? new(0, JsonSerializer.Serialize(fields, JsonSerializerOptions.Web)) : new(1));
        }
        catch (Exception error) when (error is ArgumentException or DivideByZeroException)
        {
            return Task.FromResult(new ParserRun(134, Errors: error.GetType().Name));
        }
    }

    private bool IsIntact(byte[] block) => block.Sum(value => value) % 256 == 0 || bug == Bug.ChecksumIgnored;

    private IEnumerable<byte[]> CtaDescriptors(byte[] block) => block[2] < 4 || (block[2] > 127 && bug != Bug.CtaOffsetUnchecked)
        ? []
        : block[block[2]..127].Chunk(18).Where(d => d.Length == 18);

    private object Timing(byte[] d)
    {
        var high = bug == Bug.HighNibblesLost ? 0 : d[4];
        var (active, blanking) = (d[2] | ((high >> 4) << 8), d[3] | ((high & 15) << 8));
        var clock = 10 * (d[0] | (d[1] << 8));
        return new
        {
            PixelClockKhz = clock,
            HActive = active,
            HBackPorch = blanking - (d[8] | ((d[11] >> 6) << 8)) - (d[9] | (((d[11] >> 4) & 3) << 8)),
            VActive = d[5] | ((d[7] >> 4) << 8),
            LineRateKhz = active + blanking > 0 || bug == Bug.ZeroTotalDivision ? clock / (active + blanking) : 0,
        };
    }
}
