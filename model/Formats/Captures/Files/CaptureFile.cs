using PanelCheck.Formats.Captures.Waveforms;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Formats.Captures.Files;

/// <summary>One column, probe or net of a file.</summary>
internal sealed record Channel(string Name)
{
    private const int LongestName = 500;

    public string Name { get; } = Shortened(Name);

    public string? OtherName { get; init => field = value is null ? null : Shortened(value); }

    public IEnumerable<string> Names => OtherName is null ? [Name] : [Name, OtherName];

    /// <summary>How deep in a simulation's scopes it is declared.</summary>
    public int Depth { get; init; }

    /// <summary>Whether the file gives only its changes.</summary>
    public bool IsHeld { get; init; }

    /// <summary>The milliseconds between samples, where the file says.</summary>
    public double? Period { get; init; }

    public static string Shortened(string name) => name[..Math.Min(name.Length, LongestName)];
}

/// <summary>A capture file whose header has been read.</summary>
internal abstract class CaptureFile(string name)
{
    public const int MostChannels = 10_000;

    /// <summary>Limits that keep every later sum inside a decimal.</summary>
    public const double LatestTime = 1e15, HighestValue = 1e9;

    public string Name => name;

    public abstract IReadOnlyList<Channel> Channels { get; }

    /// <summary>Reads each channel that has a signal.</summary>
    public abstract IReadOnlyList<ChannelReading> Read(Signal?[] signals, PanelModel panel, Action<double> progress);

    /// <summary>The envelope of each channel that was read, in the same order, thinned anew between the cuts.</summary>
    /// <returns>Nothing if the first envelopes lost no sample.</returns>
    public virtual IEnumerable<EnvelopeSlice[]> Sharpen(Signal?[] signals, double[] cuts) => [];

    protected InputException Error(string cause, long? line = null) => new(name, cause, line);
}

/// <summary>A file of samples. It is played twice, for the levels and then for the edges, so that no sample is kept.</summary>
internal abstract class SampledFile(string name) : CaptureFile(name)
{
    private bool isThinned;

    public sealed override IReadOnlyList<ChannelReading> Read(Signal?[] signals, PanelModel panel, Action<double> progress)
    {
        if (Array.TrueForAll(signals, signal => signal is null))
        {
            return [];
        }

        if (signals.OfType<Signal>().CountBy(signal => signal).FirstOrDefault(count => count.Value > 8) is { Value: > 0 } crowd)
        {
            throw Error($"{crowd.Value} channels are named {crowd.Key}; choose one with --map");
        }

        var surveys = Array.ConvertAll(signals, signal => signal is null ? null : new Survey());
        Play(surveys, part => progress(part / 2));
        isThinned = Array.Exists(surveys, survey => survey?.Count > Envelope.MostSlices);
        var finders = new EdgeFinder?[signals.Length];
        foreach (var (index, channel) in Channels.Index())
        {
            if (surveys[index] is { } survey && signals[index] is { } signal)
            {
                finders[index] = survey.Count > 0
                    ? new(new Waveform(Name, channel, signal, survey, panel))
                    : throw Error($"channel '{channel.Name}' has no samples");
            }
        }

        Play(finders, part => progress(0.5 + (part / 2)));
        return [.. finders.OfType<EdgeFinder>().Select(finder => finder.Finish())];
    }

    public sealed override IEnumerable<EnvelopeSlice[]> Sharpen(Signal?[] signals, double[] cuts)
    {
        if (!isThinned)
        {
            return [];
        }

        var envelopes = Array.ConvertAll(signals, signal => signal is null ? null : new PiecewiseEnvelope(cuts));
        Play(envelopes, _ => { });
        return envelopes.OfType<PiecewiseEnvelope>().Select(envelope => envelope.ToSlices());
    }

    /// <summary>Gives each channel's samples, in time order, to its sink if it has one.</summary>
    protected abstract void Play(SampleSink?[] sinks, Action<double> progress);
}
