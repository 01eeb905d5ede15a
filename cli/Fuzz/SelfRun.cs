using PanelCheck.Cli.Batches;
using PanelCheck.Cli.Output;
using PanelCheck.Fuzzing;
using PanelCheck.Oracles;
using PanelCheck.Oracles.Parsers;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Fuzz;

/// <summary><c>fuzz</c> alone: mutated EDIDs against PanelCheck's own rules and invariants.</summary>
/// <param name="casesPath">The folder's path, if every case is to be written to it.</param>
internal sealed class SelfRun(FuzzSession session, CaseSource cases, CaseFolder folder, PanelModel? panel, string? casesPath)
{
    private readonly Dictionary<string, SavedFault> faults = [];
    private readonly Dictionary<Rule, long> reached = [];
    private readonly List<WrittenCase> written = [];

    public Report Run(string source)
    {
        long done = 0, conformant = 0;
        foreach (var result in InOrder.Map(Indexes(), index => SelfCheck.Of(cases[index])).TakeWhile(_ => !session.IsOver))
        {
            Note(++done, result);
            conformant += result.IsConformant ? 1 : 0;
            session.Show(done, faults.Count);
        }

        var assessment = FuzzJudge.Check(
            done, faults.Values.Select(fault => (fault.Found.Finding, fault.File)),
            session.Gaps(done));
        return new(source, panel?.Name, assessment, new FuzzDetail(session.Seed, done, conformant, [.. faults.Values])
        {
            Reached = reached,
            Written = casesPath is null ? null : (casesPath, written),
        });
    }

    private IEnumerable<long> Indexes()
    {
        for (var index = 0L; index < session.Runs; index++)
        {
            yield return index;
        }
    }

    private void Note(long run, SelfCheck result)
    {
        foreach (var rule in result.Rules)
        {
            reached[rule] = reached.GetValueOrDefault(rule) + 1;
        }

        if (casesPath is not null)
        {
            var file = folder.Save($"{run:000000}-{(result.IsConformant ? "conformant" : "damaged")}-", result.Case.Bytes);
            written.Add(new(file, result.Case.Recipe, result.IsConformant, result.Rules));
        }

        if (result.Broken is not { } signature)
        {
            return;
        }

        if (faults.TryGetValue(signature, out var known))
        {
            known.Found.Runs++;
            return;
        }

        var smallest = result.Minimised();
        var path = folder.Save("invariant-", smallest.Case.Bytes);
        var found = new FoundFault(smallest.FindingAt(path), smallest.Case.Bytes, run, result.Case.Recipe);
        faults[signature] = new(found, path, $"panelcheck edid {CommandTemplate.Quote(path)}");
    }
}
