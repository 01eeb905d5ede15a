using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Tests.Sequences;
using static PanelCheck.Tests.Captures.Bench;

namespace PanelCheck.Tests.Captures;

public class WaveformTests
{
    [Theory]
    [InlineData(0, 0.001)]
    [InlineData(0.01, 0.05)]
    [InlineData(0.08, 0.3)]
    public void Noise_makes_no_edges_and_barely_moves_the_real_ones(double deviation, double tolerance)
    {
        var result = Judge(
            Csv(150, 0.05, ("VDD", Noisy(time => 3.3 * Rail(time), deviation)), ("BL_EN", Noisy(_ => 0, deviation))));
        Assert.Empty(result.Rules());
        Assert.Equal(4, result.Only("T1").Length(), tolerance);
        Assert.Equal(4, result.Only("T11").Length(), tolerance);
    }

    [Theory]
    [InlineData(0.04, 0.03)]
    [InlineData(0.2, 0.06)]
    [InlineData(0.2, 0.1)]
    public void A_scopes_coarse_steps_raise_no_false_alarm(double step, double deviation)
    {
        var volts = Noisy(time => 3.3 * Rail(time), deviation);
        var result = Judge(Csv(150, 0.02, ("VDD", time => step * Math.Round(volts(time) / step))));
        Assert.Empty(result.Rules());
        Assert.Equal(3.3, (double)result.Readings[0].Check.Value, 0.03);
    }

    [Fact]
    public void An_rc_tail_is_timed_against_the_settled_level()
    {
        static double Charge(double time) => time < 0 ? 0 : 1 - Math.Exp(-time / 8);
        var result = Judge(Csv(300, 0.1, ("VDD", Noisy(time => 3.1 * (Charge(time - 10) - Charge(time - 200)), 0.005))));
        Assert.Equal(["T1", "T11"], result.Failed());
        Assert.Equal(8 * Math.Log(9), result.Only("T1").Length(), 0.3);
    }

    [Fact]
    public void A_close_up_of_one_ramp_is_timed_against_where_it_ends()
    {
        var result = Judge(Csv(14, 0.01, ("VDD", Noisy(time => 3.3 * (1 - Math.Exp(-Math.Max(0, time - 1) / 2)), 0.02))));
        Assert.Equal(2 * Math.Log(9), result.Only("T1").Length(), 0.2);
    }

    [Fact]
    public void Heavy_noise_on_an_idle_wire_makes_no_edges() =>
        Assert.Empty(Read(Csv(100, 0.02, ("BL_EN", Noisy(_ => 0, 0.3)), ("VLED", Noisy(_ => 0, 0.5)))).Trace.Events);

    [Fact]
    public void Ringing_is_one_edge_and_no_dip()
    {
        static double Ring(double time) => time < 0 ? 0 : 0.2 * Math.Exp(-time) * Math.Sin(time * 12);
        var capture = Read(Csv(60, 0.02, ("VDD", time => 3.3 * (Ramp(time, 10, 2) + Ring(time - 12)))));
        Assert.Equal("10.2 VDD rise 10%; 11.8 VDD rise 90%", capture.Events());
    }

    [Fact]
    public void An_analyser_that_chatters_on_a_slow_ramp_sees_one_edge()
    {
        var change = Assert.Single(Read("Time [ms],VDD\n0,0\n10,1\n10.05,0\n10.3,1\n50,1").Trace.Events);
        Assert.Equal((10, 0.3m), (change.Time.Milliseconds, change.After.Milliseconds));
    }

    [Theory]
    [InlineData(0.2, 1)]
    [InlineData(0.2, 30)]
    [InlineData(0.7, 30)]
    public void A_brown_out_is_a_dip(double depth, double length) => Assert.Contains(
        "sequence-supply-dip",
        Judge(Csv(150, 0.1, ("VDD", time => 3.3 * (Rail(time) - (depth * High(time, 50, 50 + length)))))).Rules());

    [Fact]
    public void A_supply_that_is_fed_back_never_finishes_falling() => Assert.Equal(
        ["T11"], Judge(Csv(400, 0.1, ("VDD", time => (3.3 * Rail(time)) + Ramp(time, 100, 5)))).Failed());

    [Fact]
    public void Plugging_the_adapter_is_a_step_and_each_ramp_has_its_own_level()
    {
        static double Vled(double time) => (12 * Ramp(time, 10, 5)) + (7 * Ramp(time, 60, 10)) - (7 * Ramp(time, 120, 0.5))
            + (7 * Ramp(time, 180, 10)) - (19 * Ramp(time, 240, 5));
        var result = Judge(Csv(280, 0.05, ("VLED", Noisy(Vled, 0.02))));
        Assert.Equal(
            [("T13", 4), ("T20", 8), ("T19", 0.4), ("T20", 8), ("T18", 4)],
            result.Intervals.Where(row => row.Measured is not null).Select(row => (row.Name, Math.Round(row.Length(), 1))));
        Assert.Equal(["T19"], result.Failed());
    }

    [Theory]
    [InlineData(12)]
    [InlineData(102)]
    public void A_capture_that_opens_on_a_ramp_does_not_time_it(double start)
    {
        var result = Judge(Csv(800, 0.25, ("VDD", time => 3.3 * (Rail(time + start) + Ramp(time, 700, 5)))));
        Assert.Empty(result.Rules());
        Assert.All(result.Intervals.Where(row => row is { Name: "T1" or "T11", Measured: not null }), row =>
            Assert.Equal(4, row.Length(), 0.01));
    }

    [Theory]
    [InlineData(1, 0.5, "20 PWM rise; 59.5 PWM fall")]
    [InlineData(5, 0.1, "20 PWM rise; 55.5 PWM fall")]
    [InlineData(1, 1.1, "20 PWM rise; 60 PWM fall")]
    public void A_pulse_train_is_one_on_period(double period, double duty, string events) =>
        Assert.Equal(events, Read(Csv(100, 0.1, ("PWM", time => Pulses(time, 20, 60, period, duty)))).Events());

    [Fact]
    public void Trains_with_a_pause_between_them_are_two() => Assert.Equal(
        "20 PWM rise; 29.5 PWM fall; 45 PWM rise; 59.5 PWM fall",
        Read(Csv(100, 0.1, ("PWM", time => Pulses(time, 20, 30, 1, 0.5) + Pulses(time, 45, 60, 1, 0.5)))).Events());

    [Fact]
    public void A_train_that_fills_the_capture_neither_starts_nor_stops()
    {
        var trace = Read(Csv(20, 0.05, ("PWM", time => Pulses(time, -0.7, 99, 1, 0.5)))).Trace;
        Assert.Empty(trace.Events);
        Assert.Equal([Signal.Pwm], trace.InitiallyHigh);
    }

    [Fact]
    public void Video_may_be_probed_on_a_clock_but_a_lone_gap_is_real()
    {
        Assert.Equal(
            "20 VIDEO rise; 59.9 VIDEO fall", Read(Csv(100, 0.1, ("VIDEO", time => Pulses(time, 20, 60, 0.2, 0.5)))).Events());
        Assert.Equal(4, Read(Csv(100, 0.1, ("VIDEO", time => High(time, 20, 60) - High(time, 30, 31)))).Trace.Events.Count);
    }

    [Theory]
    [InlineData(499, IntervalStatus.Fail)]
    [InlineData(500, IntervalStatus.Inconclusive)]
    [InlineData(501, IntervalStatus.Pass)]
    public void Only_a_limit_within_one_sample_is_inconclusive(double off, IntervalStatus status) =>
        Assert.Equal(status, Judge(Csv(600, 1, ("VDD", time => 1 - High(time, 50, 50 + off)))).Only("T12").Status);

    [Fact]
    public void The_envelope_is_bounded_and_keeps_a_glitch_of_one_sample()
    {
        var envelope = Read(Csv(30_000, 1, ("HPD", time => time == 12_345 ? 0.4 : 3.3))).Channels[0].Envelope;
        Assert.InRange(envelope.Count, 2000, 8192);
        var glitch = Assert.Single(envelope, slice => slice.Min == 0.4);
        Assert.InRange(12_345, glitch.StartMs - 0.001, glitch.EndMs + 0.001);
    }
}
