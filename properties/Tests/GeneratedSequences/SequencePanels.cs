using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Tests.GeneratedSequences;

/// <summary>The panels that sequences are generated for, and how a verdict on one is read.</summary>
public static class SequencePanels
{
    /// <summary>Other labels, thresholds and signals than the built-in panels have, with strict and recommended bounds.</summary>
    public static PanelModel MadeUp { get; } = With("""
        ramp = { from = "VDD rise 20%", to = "VDD rise 80%", above = 0.2, below = 6, unit = "ms" }
        T1 = { from = "VDD rise 80%", to = "HPD rise", above = 0, max = 90, unit = "ms", owner = "sink" }
        tR = { from = "VDD rise 50%", to = "RESET rise", min = 1500, unit = "us" }
        tV = { from = "RESET rise", to = "VIDEO rise", above = 5, below = 120, unit = "ms" }
        tH = { from = "HPD rise", to = "VIDEO rise" }
        tA = { from = "VIDEO rise", to = "VLED rise 50%", min = 40, unit = "ms" }
        tB = { from = "VLED rise 50%", to = "BL_EN rise 50%", min = 8, max = 70, unit = "ms", recommended = true }
        tC = { from = "BL_EN fall", to = "VLED fall 50%", above = 0, unit = "ms" }
        tD = { from = "VLED fall 50%", to = "VIDEO fall", min = 30, unit = "ms" }
        tE = { from = "VIDEO fall", to = "RESET fall", min = 5, max = 20, unit = "ms" }
        tF = { from = "RESET fall", to = "VDD fall 80%", min = 5, max = 20, unit = "ms" }
        sum = { from = "VIDEO fall", to = "VDD fall 80%", max = 45, unit = "ms" }
        T3 = { from = "VDD fall 20%", to = "next VDD rise 20%", above = 0.3, unit = "s" }
        """);

    public static TheoryData<string> Names => [.. PanelCatalog.Names, nameof(MadeUp)];

    public static PanelModel Named(string name) => name == nameof(MadeUp) ? MadeUp : PanelCatalog.Load(name);

    public static PanelModel With(string intervals) => PanelFile.Parse(
        $"""
        format = 1
        panel.name = "MADE-UP"
        [sequence]
        signals = ["RESET"]
        [sequence.intervals]
        {intervals}
        """,
        "made-up.toml");

    public static IEnumerable<Finding> Errors(this SequenceResult result) =>
        result.Assessment.Findings.Where(finding => finding.Severity == Severity.Error);

    /// <summary>The interval or signal that a finding is about.</summary>
    public static string Subject(this Finding finding) => finding.Where.Split(' ', ',')[0];
}
