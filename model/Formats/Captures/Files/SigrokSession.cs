using System.Buffers.Binary;
using System.Globalization;
using System.IO.Compression;
using PanelCheck.Formats.Captures.Waveforms;
using PanelCheck.Panels.Input;

namespace PanelCheck.Formats.Captures.Files;

/// <summary>A sigrok or PulseView session: a zip of an INI file and numbered chunks of raw samples.</summary>
internal sealed class SigrokSession : SampledFile
{
    private const long MostBytes = 8L << 30;
    private const int SamplesPerBlock = 1 << 14, WidestUnit = 64;

    private readonly Stream stream;
    private readonly Dictionary<string, string> settings = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Channel> channels = [];

    /// <summary>Each channel's number in the session, from 1. A logic channel is that bit of a sample.</summary>
    private readonly List<int> numbers = [];
    private readonly double period;
    private readonly int unitSize;

    public SigrokSession(string name, Stream stream)
        : base(name)
    {
        this.stream = stream;
        ReadSettings();
        period = 1000 / Numbers.Rate(settings.GetValueOrDefault("samplerate", ""))
            ?? throw Error("the session gives no sample rate");
        unitSize = Whole(settings.GetValueOrDefault("unitsize", "1")) is >= 1 and <= WidestUnit and var size
            ? size
            : throw Error($"the session's unitsize must be from 1 to {WidestUnit}");
        foreach (var (key, label) in settings.Take(MostChannels))
        {
            var isLogic = key.StartsWith("probe", StringComparison.Ordinal);
            if ((isLogic || key.StartsWith("analog", StringComparison.Ordinal))
                && Whole(key[(isLogic ? 5 : 6)..]) is > 0 and var number
                && (!isLogic || number <= 8 * unitSize))
            {
                channels.Add(new(label) { IsHeld = isLogic, Period = period });
                numbers.Add(number);
            }
        }
    }

    public override IReadOnlyList<Channel> Channels => channels;

    public static bool Matches(Stream stream)
    {
        Span<byte> start = stackalloc byte[4];
        stream.Position = 0;
        return start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)].SequenceEqual("PK\x03\x04"u8);
    }

    protected override void Play(SampleSink?[] sinks, Action<double> progress)
    {
        using var zip = OpenZip();
        var total = zip.Entries.Sum(entry => Math.Abs((double)entry.Length));
        if (total > MostBytes)
        {
            throw Error($"the session unpacks to more than {MostBytes >> 30} GiB, the limit");
        }

        var done = 0L;
        void Advance(int bytes) => progress((done += bytes) / total);
        var probes = new List<(int Bit, SampleSink Sink)>();
        foreach (var (index, sink) in sinks.Index())
        {
            if (sink is not null && channels[index].IsHeld)
            {
                probes.Add((numbers[index] - 1, sink));
            }
            else if (sink is not null)
            {
                PlayAnalog(Blocks(zip, $"analog-1-{numbers[index]}", sizeof(float), Advance), sink);
            }
        }

        if (probes.Count > 0)
        {
            PlayLogic(Blocks(zip, settings.GetValueOrDefault("capturefile", "logic-1"), unitSize, Advance), probes);
        }
    }

    private static int? Whole(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    private ZipArchive OpenZip() => new(stream, ZipArchiveMode.Read, leaveOpen: true);

    private void ReadSettings()
    {
        using var zip = OpenZip();
        using var metadata = zip.GetEntry("metadata")?.Open()
            ?? throw Error("this zip archive is not a sigrok session; export the capture as CSV or VCD");
        foreach (var line in TextDecoding.Decode(InputFile.ReadBytes(metadata, Name, 1 << 20)).Split('\n'))
        {
            if (line.Split('=', 2, StringSplitOptions.TrimEntries) is [var key, var value])
            {
                settings.TryAdd(key, value);
            }
        }
    }

    /// <summary>Whole samples from the chunks NAME-1, NAME-2 and so on, or from an old session's single NAME.</summary>
    private IEnumerable<ReadOnlyMemory<byte>> Blocks(ZipArchive zip, string name, int size, Action<int> advance)
    {
        int? NumberOf(string entry) => entry == name ? 1
            : entry.StartsWith($"{name}-", StringComparison.Ordinal) ? Whole(entry[(name.Length + 1)..])
            : null;

        var chunks = zip.Entries
            .Select(entry => (Entry: entry, Number: NumberOf(entry.FullName)))
            .Where(chunk => chunk.Number is not null)
            .OrderBy(chunk => chunk.Number);
        var (buffer, kept) = (new byte[size * SamplesPerBlock], 0);
        foreach (var (index, (entry, number)) in chunks.Index())
        {
            using var chunk = number == index + 1 ? entry.Open() : throw Error($"the session lacks its chunk {name}-{index + 1}");
            while (chunk.Read(buffer.AsSpan(kept)) is > 0 and var count)
            {
                var whole = (kept + count) / size * size;
                yield return buffer.AsMemory(0, whole);
                kept = kept + count - whole;
                Array.Copy(buffer, whole, buffer, 0, kept);
                advance(count);
            }
        }
    }

    private void PlayAnalog(IEnumerable<ReadOnlyMemory<byte>> blocks, SampleSink sink)
    {
        var sample = 0L;
        foreach (var block in blocks)
        {
            for (var rest = block.Span; !rest.IsEmpty; rest = rest[sizeof(float)..], sample++)
            {
                if (BinaryPrimitives.ReadSingleLittleEndian(rest) is var volts && Math.Abs(volts) <= HighestValue)
                {
                    sink.Add(sample * period, volts);
                }
            }
        }
    }

    /// <summary>The bytes that the first sample and its repeats take.</summary>
    private int RunLength(ReadOnlySpan<byte> bytes) => unitSize * (1 + (bytes.CommonPrefixLength(bytes[unitSize..]) / unitSize));

    /// <summary>Plays the changes alone: a fast analyser's samples are nearly all repeats.</summary>
    private void PlayLogic(IEnumerable<ReadOnlyMemory<byte>> blocks, List<(int Bit, SampleSink Sink)> probes)
    {
        var (first, levels) = (0L, Enumerable.Repeat(-1, probes.Count).ToArray());
        foreach (var block in blocks)
        {
            var bytes = block.Span;
            for (var at = 0; at < bytes.Length; at += RunLength(bytes[at..]))
            {
                for (var probe = 0; probe < probes.Count; probe++)
                {
                    var (bit, sink) = probes[probe];
                    if (((bytes[at + (bit / 8)] >> (bit % 8)) & 1) is var level && level != levels[probe])
                    {
                        sink.Add((first + (at / unitSize)) * period, levels[probe] = level);
                    }
                }
            }

            first += bytes.Length / unitSize;
        }

        for (var probe = 0; probe < probes.Count && first > 0; probe++)
        {
            probes[probe].Sink.Add((first - 1) * period, levels[probe]);
        }
    }
}
