using PanelCheck.Formats.Captures.Files;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Formats.Captures;

/// <summary>Names the moments, in milliseconds, at which close-ups of a capture will start and end.</summary>
public delegate IEnumerable<double> Cutter(Capture capture);

/// <summary>Reads analyser and oscilloscope files, whose kind it tells by their content.</summary>
public static class CaptureReader
{
    private const int MostPipedBytes = 64 << 20;

    /// <inheritdoc cref="Read(IReadOnlyList{CaptureInput}, PanelModel, IEnumerable{string}?, IProgress{double}?, Cutter?)"/>
    public static Capture Read(byte[] bytes, string name, PanelModel panel, params IEnumerable<string> map) =>
        Read([new(name, new MemoryStream(bytes, writable: false))], panel, map);

    /// <summary>Reads files that share a time axis as one capture.</summary>
    /// <param name="panel">Gives the pin names, and the thresholds at which edges are taken.</param>
    /// <param name="map">Entries such as "VDD=CH1", for channels whose names do not say what they are.</param>
    /// <param name="progress">Is told the part that is done, from 0 to 1.</param>
    /// <param name="cutter">For drawing: a long file is read once more, to keep detail between each two cuts.</param>
    /// <exception cref="InputException">A file cannot be read, or its channels cannot be told apart.</exception>
    public static Capture Read(
        IReadOnlyList<CaptureInput> inputs, PanelModel panel, IEnumerable<string>? map = null, IProgress<double>? progress = null,
        Cutter? cutter = null)
    {
        ArgumentOutOfRangeException.ThrowIfZero(inputs.Count);
        var files = inputs.Select(input => Guarded(input.Name, () => Open(input))).ToList();
        var channels = new ChannelMap(panel, files, map ?? []);
        var readings = files.Select((file, index) => Guarded(
            file.Name, () => file.Read(channels.SignalsOf(file), panel, part => progress?.Report((index + part) / files.Count))))
            .ToList();
        var capture = CaptureAssembly.Join([.. readings.SelectMany(ofFile => ofFile)], panel, channels.Gaps);
        if (cutter?.Invoke(capture).Order().ToArray() is not [_, ..] cuts)
        {
            return capture;
        }

        var sharpened = files.Zip(readings, (file, ofFile) =>
                ofFile.Zip(Guarded(file.Name, () => file.Sharpen(channels.SignalsOf(file), cuts))))
            .SelectMany(pairs => pairs).ToLookup(pair => pair.First.Channel, pair => pair.Second);
        CapturedChannel Sharp(CapturedChannel channel) =>
            channel with { Envelope = sharpened[channel].FirstOrDefault() ?? channel.Envelope };
        return capture with { Channels = [.. capture.Channels.Select(Sharp)] };
    }

    private static CaptureFile Open(CaptureInput input)
    {
        var (name, stream) = input;
        if (!stream.CanSeek)
        {
            stream = new MemoryStream(InputFile.ReadBytes(stream, name, MostPipedBytes));
        }

        if (SigrokSession.Matches(stream))
        {
            return new SigrokSession(name, stream);
        }

        var text = new TextSource(name, stream);
        return VcdFile.Matches(text.Head) ? new VcdFile(text)
            : EventList.Matches(text.Head) ? new EventList(text)
            : new CsvFile(text);
    }

    private static T Guarded<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is IOException or InvalidDataException or NotSupportedException)
        {
            throw new InputException(name, error.Message);
        }
    }
}
