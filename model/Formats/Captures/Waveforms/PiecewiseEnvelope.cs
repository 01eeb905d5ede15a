namespace PanelCheck.Formats.Captures.Waveforms;

/// <summary>Thins each stretch between two cuts apart from the others, so that a short one keeps its detail.</summary>
/// <param name="cuts">In milliseconds, in rising order.</param>
internal sealed class PiecewiseEnvelope(double[] cuts) : SampleSink
{
    private readonly List<Envelope> pieces = [];
    private double until = double.NegativeInfinity;

    public override void Add(double time, double value)
    {
        if (time > until)
        {
            until = cuts.FirstOrDefault(cut => cut >= time, double.PositiveInfinity);
            pieces.Add(new());
        }

        pieces[^1].Add(time, value);
    }

    public EnvelopeSlice[] ToSlices() => [.. pieces.SelectMany(piece => piece.ToSlices())];
}
