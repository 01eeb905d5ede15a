namespace PanelCheck.Formats.Captures.Waveforms;

/// <summary>Takes crossings that follow each other closely as one ringing edge, or as one pulse.</summary>
/// <param name="ringing">The longest time between two crossings of one edge, in milliseconds.</param>
/// <param name="spike">A pulse shorter than this is pickup.</param>
internal sealed class Debouncer(double ringing, double spike, Action<Crossing> crossed)
{
    private Crossing? first;
    private Crossing last;

    public int Spikes { get; private set; }

    public void Add(Crossing crossing)
    {
        if (crossing.Time - last.Time > ringing)
        {
            Flush();
        }

        first ??= crossing;
        last = crossing;
    }

    public void Flush()
    {
        if (first is not { } opening)
        {
            return;
        }

        first = null;
        if (opening.IsRising == last.IsRising)
        {
            crossed(opening with { Latest = last.Latest });
        }
        else if (last.Time - opening.Time < spike)
        {
            Spikes++;
        }
        else
        {
            crossed(opening);
            crossed(last);
        }
    }
}
