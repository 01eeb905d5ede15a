using System.Text;
using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Formats.Captures;
using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Testing;

namespace PanelCheck.Tests.GeneratedSequences;

public class WaveformProperties
{
    /// <summary>
    /// Sampling and noise blur an edge, so a verdict can only be kept by a trace that is this far from each limit.
    /// </summary>
    private static readonly Duration Clearance = new(2);

    private static readonly Gen<Oscilloscope> Scopes =
        from isRc in Gen.Elements(false, true)
        from noise in Gen.Elements(0.0005, 0.002)
        from ringing in Gen.Elements(0, 0.05)
        from duty in Gen.Elements(0.3, 0.5, 0.7)
        select new Oscilloscope(isRc, noise, ringing, duty);

    public static TheoryData<string> Panels => SequencePanels.Names;

    [Theory]
    [MemberData(nameof(Panels))]
    public void A_legal_trace_drawn_as_a_noisy_waveform_keeps_its_verdict(string name)
    {
        var panel = SequencePanels.Named(name);
        KeepsItsVerdict(panel, SequenceGenerators.Legal(panel, Clearance).Generator);
    }

    [Theory]
    [MemberData(nameof(Panels))]
    public void A_broken_trace_drawn_as_a_noisy_waveform_keeps_its_verdict(string name)
    {
        var panel = SequencePanels.Named(name);
        var violations = SequenceGenerators.Violations(panel, Clearance).Where(violation => violation.Obstacle is null);
        KeepsItsVerdict(
            panel, Gen.Elements(violations).SelectMany(violation =>
                SequenceGenerators.Breaking(panel, violation, Clearance).Generator));
    }

    [Theory]
    [MemberData(nameof(Panels))]
    public void A_printed_trace_reads_back_as_an_event_list(string name)
    {
        var panel = SequencePanels.Named(name);
        SequenceGenerators.Legal(panel).ForAll(3, sample =>
        {
            // A list's lines may come in any order, so only each signal's own is kept.
            var read = Read(panel, sample.ToString());
            Assert.Equal(sample.Trace.Events.OrderBy(at => at.Signal.Name), read.Events.OrderBy(at => at.Signal.Name));
            Assert.Empty(SequenceOracle.Check(panel, read).Errors());
        });
    }

    private static void KeepsItsVerdict(PanelModel panel, Gen<SequenceSample> samples) =>
        samples.Where(sample => sample.Cycles.Count < 3).Zip(Scopes).ToArbitrary().ForAll(1, pair =>
        {
            var (sample, scope) = pair;
            var exact = SequenceOracle.Check(panel, sample.Trace);
            var drawn = SequenceOracle.Check(panel, Read(panel, scope.Csv(panel, sample.Trace)));
            Assert.Equal(exact.Errors().Select(Kind), drawn.Errors().Select(Kind));
            Assert.Equal(Lengths(exact).Select(row => row.Name), Lengths(drawn).Select(row => row.Name));
            Assert.All(Lengths(exact).Zip(Lengths(drawn)), rows => Assert.InRange(
                Math.Abs(rows.First.Measured.Value.Milliseconds - rows.Second.Measured.Value.Milliseconds),
                0,
                Clearance.Milliseconds));
        });

    private static (string, string) Kind(Finding finding) => (finding.Rule.Id, finding.Subject());

    private static IEnumerable<IntervalResult> Lengths(SequenceResult result) =>
        result.Intervals.Where(row => row.Measured is not null).OrderBy(row => row.Name, StringComparer.Ordinal);

    private static Trace Read(PanelModel panel, string text) =>
        CaptureReader.Read(Encoding.UTF8.GetBytes(text), "capture", panel).Trace;
}
