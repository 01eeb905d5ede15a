using System.IO.Compression;
using System.Text;
using PanelCheck.Formats.Captures;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;
using static PanelCheck.Tests.Captures.Bench;

namespace PanelCheck.Tests.Captures;

public class CaptureReaderTests
{
    private const string Vcd = "$timescale 10 us $end $scope module tb $end $var wire 1 ! hpd $end\n";

    [Theory]
    [InlineData("Time (ms),HPD\n0,0\n20,1\n30,0")]
    [InlineData("time_us hpd\n0   0\n20000 1\n3e4 0\n")]
    [InlineData("Time,HPD\n(ms),(V)\n0,0\n20,3.3\n30,0")]
    [InlineData("Sample,Time [s],HPD\n0,0,0\n1,0.02,1\n2,0.03,0")]
    [InlineData("TIME,HPD\n0,0\n0.01,9.9E+37\n0.015,NaN\n# note\n0.02,1\n0.03,0")]
    [InlineData("HPD,Note,Time\n0,idle,0\n1,plugged in,0.02\n0,,0.03")]
    [InlineData("Source,HPD\nSecond,Value\n0,0\n0.02,1\n0.03,0")]
    [InlineData(
        "Record Length,3,Points,0,0,,Record Length,3,Points,0,0\nSource,CH1,,0.02,0,,Source,HPD,,0.02,1\n,,,0.03,0,,,,,0.03,0")]
    [InlineData("Label,HPD\nTIME,CH1\n0,0\n0.02,1\n0.03,0")]
    [InlineData("HPD,t0 =0.01, tInc = 1e-02,\n0,,\n1,,\n0,,")]
    [InlineData("X,HPD,Start,Increment,\nSequence,Volt,-1,0.01\n101,0,\n102,1,\n103,0,")]
    [InlineData("; Channels (1/4): HPD\n; Samplerate: 100 Hz\nlogic\n0\n0\n1\n0")]
    [InlineData("; Channels (1/4): HPD\n; Samplerate: 1 kHz\nTime,HPD\n1,0\n21,1\n31,0")]
    [InlineData($"{Vcd}$enddefinitions $end #0 x! #2000 b1 ! $comment #1 $end #2500 0! 1! #3000 z!")]
    [InlineData($"{Vcd}$scope module dut $end $var wire 1 a HPD $end\n$enddefinitions $end\n#0 1a #2000 1! #3000 0!")]
    [InlineData("# bring-up\n0 HPD off\n20 ms HPD rise\n0.03s hpd falls # unplugged")]
    [InlineData("Time [s];signal;edge\n0,02;HPD;on\n\n0,03;HPD;0")]
    public void Each_way_of_writing_a_pulse_gives_its_two_edges(string text) =>
        Assert.Equal("20 HPD rise; 30 HPD fall", Read(text).Events());

    [Fact]
    public void Sigroks_rate_is_trusted_over_its_drifting_time_column()
    {
        var rows = Enumerable.Range(0, 2500).Select(sample => $"{41 * (sample + 1)},{(sample < 2400 ? 0 : 1)}");
        Assert.Equal("0.1 HPD rise", Read($"; Samplerate: 24 MHz\nTime,HPD\n{string.Join('\n', rows)}").Events());
    }

    [Fact]
    public void A_session_is_read_in_the_order_of_its_chunk_numbers()
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            void Add(string name, byte[] content)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(content);
            }

            Add("metadata", "[device 1]\ncapturefile=logic-1\nsamplerate=1 kHz\nprobe10=HPD\nunitsize=2"u8.ToArray());
            Enumerable.Range(1, 11).Reverse().ToList()
                .ForEach(chunk => Add($"logic-1-{chunk}", [255, 0, 0, (byte)(chunk == 10 ? 2 : 0)]));
        }

        Assert.Equal("19 HPD rise; 20 HPD fall", CaptureReader.Read(bytes.ToArray(), "x", BuiltIn.V8).Events());
    }

    [Fact]
    public void An_event_list_gives_thresholds_steps_states_and_an_end()
    {
        var capture = Read("VLED high\nVIDEO low\n1 VDD rise 10%\n3 VDD rise 90%\n5 VLED step-up 10%\n2 s end");
        Assert.Equal("1 VDD rise 10%; 3 VDD rise 90%; 5 VLED step-up 10%", capture.Events());
        Assert.Equal([Signal.Vled], capture.Trace.InitiallyHigh);
        Assert.Equal((3, 2000), (capture.Trace.Signals.Count, capture.Trace.End?.Milliseconds));
    }

    [Fact]
    public void The_panels_own_pin_names_are_understood() => Assert.Equal(
        [Signal.BacklightEnable, Signal.Pwm],
        CaptureReader.Read("Time,VLED_EN,vpwm_en,DCR_EN\n0,0,0,0\n1,1,1,1"u8.ToArray(), "x", BuiltIn.V6).Trace.Signals);

    [Fact]
    public void A_map_wins_over_a_name_and_unused_channels_are_listed()
    {
        var capture = Read("Time,HPD,Channel 1,FAN_PWM\n0,0,0,0\n1,0,1,0", "hpd=ch1");
        Assert.Equal("1000 HPD rise", capture.Events());
        var gap = Assert.Single(capture.Gaps);
        Assert.Equal("channels 'HPD', 'FAN_PWM'", gap.What);
        Assert.Contains("--map PWM=FAN_PWM", gap.Why);
    }

    [Theory]
    [InlineData("", "capture: the file is empty")]
    [InlineData("Dear vendor,\nplease advise.", "capture: not a capture")]
    [InlineData("Time,CH1,CH2\n0,0,0\n1,1,1", "channels 'CH1', 'CH2'. Say which is which, as in --map VDD=CH1;")]
    [InlineData("VDD,HPD\n0,0\n1,1", "capture:2: no column is a time")]
    [InlineData("Time,VDD\n0,0\n2,1\n1,0", "capture:4: time runs backwards")]
    [InlineData("Time,VDD\n0,0\n1,1\n2,3.3.3", "capture:4: '3.3.3' is not a number")]
    [InlineData("Time,VDD\n#REF!,0\n1,1\n2,0", "capture:2: '#REF!' is not a number")]
    [InlineData("Time,VDD\n0,0\n1e30,1", "capture:3: this row has a sample but no usable time")]
    [InlineData("Time,VDD\n0,0,0,0\n0,5,3,3", "with decimal commas")]
    [InlineData("Time,VDD,HPD\n0,0,\n1,1,", "'HPD' has no samples")]
    [InlineData("1 VDD rise\n2 VDD rize", "capture:2: '2 VDD rize' is not an event")]
    [InlineData("$var wire 1 ! HPD $end $enddefinitions $end", "no $timescale")]
    [InlineData($"{Vcd}$enddefinitions $end\n#5 1!\n#4 0!", "capture:4: time runs backwards")]
    public void A_bad_file_is_refused_with_its_cause(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(text)).Message);

    [Theory]
    [InlineData("VDD", "write a signal, '=' and a channel")]
    [InlineData("CH1=VDD", "the signal comes first: VDD=CH1")]
    [InlineData("VIDOE=CH1", "Did you mean 'VIDEO'?")]
    [InlineData("VDD=CH3", "there is no channel 'CH3'. The capture has channel 'CH1'.")]
    public void A_bad_map_is_refused_with_its_cause(string map, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read("Time,CH1\n0,0\n1,1", map)).Message);

    [Fact]
    public void Files_are_judged_only_where_all_have_samples()
    {
        var capture = Join(Csv(150, 1, ("VDD", time => 3.3 * Rail(time))), Csv(50, 1, ("HPD", time => High(time, 40, 99))));
        Assert.Equal("10.5 VDD rise 10%; 14.5 VDD rise 90%; 40 HPD rise", capture.Events());
        Assert.Equal("edges outside 0 to 50 ms", Assert.Single(capture.Gaps).What);
    }

    [Fact]
    public void Two_files_with_one_signal_are_not_one_capture() => Assert.Contains(
        "--map \"VDD=0.csv:VDD\"", Assert.Throws<InputException>(() => Join("Time,VDD\n0,0\n1,1", "Time,VDD\n0,0\n2,1")).Message);

    [Fact]
    public void A_file_of_many_blocks_reports_steady_progress_and_the_right_line()
    {
        var rows = string.Concat(Enumerable.Range(0, 60_000).Select(row => $"{row},0\r\n"));
        var parts = new Parts();
        using var stream = new MemoryStream(Encoding.Unicode.GetBytes($"Time,VDD\r\n{rows}"));
        CaptureReader.Read([new("x", stream)], BuiltIn.V8, null, parts);
        Assert.True(parts.Count > 2);
        Assert.Equal(parts.Order(), parts);
        Assert.Equal(1, parts[^1]);
        Assert.Equal(60_002, Assert.Throws<InputException>(() => Read($"Time,VDD\r\n{rows}60000,oops")).Line);
    }

    private static Capture Join(params string[] files) => CaptureReader.Read(
        [.. files.Select((text, index) =>
            new CaptureInput($"{index}.csv", new MemoryStream(Encoding.UTF8.GetBytes(text))))], BuiltIn.V8);

    private sealed class Parts : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
