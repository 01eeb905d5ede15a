using System.Text;
using PanelCheck.Formats.Captures;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Tests.Captures;

/// <summary>In every sample VDD is high from 20 to 620 ms, HPD 120-620, VIDEO 220-570 and BL_EN 320-520.</summary>
public class SampleCaptureTests
{
    private static readonly string[] Order = ["VDD", "HPD", "VIDEO", "BL_EN"];
    private static readonly decimal[][] Edges = [[20, 620], [120, 620], [220, 570], [320, 520]];

    private static readonly (string File, int Channels, bool IsScope, bool Ramps)[] Samples =
    [
        ("iverilog.vcd", 4, false, false), ("keysight.csv", 2, true, true), ("rigol-ds1000e.csv", 2, true, true),
        ("rigol-ds1000z.csv", 4, true, true), ("saleae1-digital.csv", 4, false, false), ("saleae1-mixed.csv", 2, false, true),
        ("saleae2-analog.csv", 4, false, true), ("saleae2-digital.csv", 4, false, false), ("siglent-sds1000x.csv", 1, true, true),
        ("sigrok-default.csv", 4, false, false), ("sigrok-mixed.sr", 2, false, true), ("sigrok-time.csv", 4, false, false),
        ("sigrok.sr", 4, false, false), ("sigrok.vcd", 4, false, false), ("tektronix-mso.csv", 2, true, true),
        ("tektronix-tbs.csv", 1, true, true),
    ];

    public static TheoryData<string> Files => [.. Samples.Select(sample => sample.File)];

    public static TheoryData<string> Tables =>
        [.. Samples.Select(sample => sample.File).Where(file => file.EndsWith("csv", StringComparison.Ordinal))];

    [Theory]
    [MemberData(nameof(Files))]
    public void Every_sample_reads_to_its_stated_edges(string file)
    {
        var (_, channels, isScope, ramps) = Array.Find(Samples, sample => sample.File == file);
        var trace = Read(file, BytesOf(file)).Trace;
        var zero = isScope ? 20 : 0;
        Assert.Equal(Order[..channels].Order(), trace.Signals.Select(signal => signal.Name).Order());
        Assert.Empty(trace.InitiallyHigh);
        foreach (var (index, name) in Order[..channels].Index())
        {
            var events = trace.Events.Where(change => change.Signal.Name == name).ToList();
            if (name == "VDD" && ramps)
            {
                Assert.Equal(
                    [20.4m, 23.6m, 620.4m, 623.6m], events.Select(change => Math.Round(change.Time.Milliseconds + zero, 3)));
            }
            else
            {
                Assert.Equal(Edges[index], events.Select(change => change.Time.Milliseconds + change.After.Milliseconds + zero));
                Assert.Equal([Edge.Rise, Edge.Fall], events.Select(change => change.Edge));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Tables))]
    public void A_table_reads_the_same_however_it_was_saved(string file)
    {
        var text = TextDecoding.Decode(BytesOf(file));
        var expected = Read(file, BytesOf(file)).Trace.Events;
        string[] rewritten =
        [
            text.Replace(',', ';').Replace('.', ','), text.Replace(',', '\t'), $"Bring-up, board 2\n\n{text}",
            text.Replace("\n", "\r\n\r\n"), text.Replace("\n", "\n,,\n"), text.Replace('\n', '\r'),
            string.Join('\n', text.Split('\n').Select(line => $"\"{line.Replace(",", "\",\"").Replace('.', ',')}\"")),
        ];
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];
        var variants = rewritten.Select(Encoding.UTF8.GetBytes)
            .Concat(encodings.Select(encoding => (byte[])[.. encoding.Preamble, .. encoding.GetBytes(text)]));
        Assert.All(variants, bytes => Assert.Equal(expected, Read(file, bytes).Trace.Events));
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void A_damaged_sample_is_read_or_refused_with_a_message(string file)
    {
        var random = new Random(1);
        for (var round = 0; round < 8; round++)
        {
            var bytes = BytesOf(file);
            bytes = bytes[..(round % 2 == 0 ? bytes.Length : random.Next(1, bytes.Length))];
            bytes[random.Next(Math.Min(bytes.Length, 600))] = "09-e,;\n\" #$"u8[random.Next(11)];
            Assert.True(Record.Exception(() => Read(file, bytes)) is null or InputException);
        }
    }

    private static byte[] BytesOf(string file) => File.ReadAllBytes(Repository.Corpus($"captures/{file}"));

    private static Capture Read(string file, byte[] bytes)
    {
        var (_, channels, isScope, _) = Array.Find(Samples, sample => sample.File == file);
        return CaptureReader.Read(
            bytes, file, BuiltIn.V8, Order.Take(isScope ? channels : 0).Select((name, index) => $"{name}=CH{index + 1}"));
    }
}
