namespace PanelCheck.Perf;

/// <summary>The figures of a run that have a target, as a table.</summary>
internal sealed class Targets
{
    private readonly List<string> rows = [];
    private bool allMet = true;

    public void AtLeast(string what, double figure, double least, string detail) =>
        Add(what, $"{figure:0.##}", $"at least {least}", figure >= least ? "met" : "MISSED", detail);

    public void AtMost(string what, double figure, double most, string detail = "") =>
        Add(what, $"{figure:0.##}", $"at most {most}", figure <= most ? "met" : "MISSED", detail);

    public void NotMeasured(string what, string why) => Add(what, "-", "-", "NOT MEASURED", why);

    /// <returns>The exit status.</returns>
    public int Print()
    {
        Console.WriteLine("\n| What | Figure | Target | Result | From |\n|---|---|---|---|---|");
        rows.ForEach(Console.WriteLine);
        if (File.Exists("/proc/loadavg"))
        {
            var load = string.Join(' ', File.ReadAllText("/proc/loadavg").Split(' ').Take(3));
            Console.WriteLine($"\n{Environment.ProcessorCount} cores; load over the last 1, 5 and 15 minutes: {load}");
        }

        return allMet ? 0 : 1;
    }

    private void Add(string what, string figure, string target, string result, string detail)
    {
        allMet &= result == "met";
        rows.Add($"| {what} | {figure} | {target} | {result} | {detail} |");
    }
}
