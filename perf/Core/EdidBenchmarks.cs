using System.Text;
using BenchmarkDotNet.Attributes;
using PanelCheck.Edid;
using PanelCheck.Formats.Edids;
using PanelCheck.Oracles;
using PanelCheck.Oracles.Edid;
using PanelCheck.Oracles.Edid.Reference;

namespace PanelCheck.Perf;

/// <summary>Times are for one EDID. Each benchmark returns a sum of its results, so that none can be optimised away.</summary>
public class EdidBenchmarks
{
    internal const int Many = 4096;

    // What takes tens of microseconds runs on fewer EDIDs, which still hold more branches than a predictor does.
    private const int Few = 256;

    private readonly EdidFault[] faults = new EdidFault[256];
    private byte[][] edids = [];
    private byte[][] pastes = [];

    [ParamsAllValues]
    public EdidLength Length { get; set; }

    [GlobalSetup]
    public void Load()
    {
        edids = CoreRun.Samples.Take(Many, Length);
        pastes = Array.ConvertAll(edids[..Few], AsXrandrPrintsIt);
    }

    [Benchmark(OperationsPerInvoke = Many)]
    public int ScalarChecksum()
    {
        var sum = 0;
        foreach (var edid in edids)
        {
            for (var start = 0; start < edid.Length; start += EdidBlock.Size)
            {
                sum += EdidBlock.PortableSum(edid.AsSpan(start, EdidBlock.Size));
            }
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Many)]
    public int VectorChecksum()
    {
        var sum = 0;
        foreach (var edid in edids)
        {
            for (var start = 0; start < edid.Length; start += EdidBlock.Size)
            {
                sum += EdidBlock.Sum(edid.AsSpan(start, EdidBlock.Size));
            }
        }

        return sum;
    }

    /// <summary>Decoding plus all standard checks, as <see cref="EdidOracle.Check"/> runs them for the command.</summary>
    [Benchmark(OperationsPerInvoke = Many)]
    public int Scan()
    {
        var sum = 0;
        foreach (var edid in edids)
        {
            sum += EdidOracle.Scan(edid, faults);
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Many, Baseline = true)]
    public int LibDisplayInfoCheck()
    {
        var sum = 0;
        foreach (var edid in edids)
        {
            sum += LibDisplayInfo.Check(edid) == true ? 1 : 0;
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Many)]
    public long DecodeEveryField()
    {
        var sum = 0L;
        foreach (var edid in edids)
        {
            sum += EveryField.Sum(new EdidView(edid));
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Many)]
    public int ScanAndWordFindings() => edids.Sum(edid => EdidOracle.Check(edid).Assessment.Findings.Count);

    [Benchmark(OperationsPerInvoke = Few)]
    public int ReferenceDecoder() => edids.Take(Few).Sum(edid => ReferenceEdid.Decode(edid)?.Fields.Count ?? 0);

    [Benchmark(OperationsPerInvoke = Few)]
    public int CheckAgainstPanel() => edids.Take(Few).Sum(edid => PanelEdidOracle.Check(PowerCycles.Panel, edid).Findings.Count);

    [Benchmark(OperationsPerInvoke = Few)]
    public int FindInText() => pastes.Sum(paste => EdidDumps.Read(paste, "paste")[0].Bytes.Length);

    private static byte[] AsXrandrPrintsIt(byte[] edid) => Encoding.ASCII.GetBytes(
        "eDP-1 connected primary 1920x1080+0+0 (normal left inverted right x axis y axis) 344mm x 194mm\n\tEDID: \n"
        + string.Concat(edid.Chunk(16).Select(row => $"\t\t{Convert.ToHexStringLower(row)}\n"))
        + "\tscaling mode: Full aspect \n\t\tsupported: Full, Center, Full aspect\n   1920x1080     60.05*+\n");
}
