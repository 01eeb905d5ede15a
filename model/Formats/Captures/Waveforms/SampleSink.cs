namespace PanelCheck.Formats.Captures.Waveforms;

/// <summary>Takes one channel's samples in time order.</summary>
internal abstract class SampleSink
{
    /// <param name="time">In milliseconds.</param>
    public abstract void Add(double time, double value);
}
