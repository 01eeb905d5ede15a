using System.Text.RegularExpressions;
using PanelCheck.Fuzzing;

namespace PanelCheck.FuzzTargets.Campaigns;

/// <summary>Turns the inputs that failed in a campaign into one small regression for each fault that is still there.</summary>
internal static partial class Triage
{
    private static readonly TimeSpan ShrinkingTime = TimeSpan.FromSeconds(20);

    /// <param name="faultOn">Gives the signature of the fault that an input shows, or null.</param>
    public static List<(string Signature, string Path)> Save(
        IEnumerable<byte[]> failures, Func<byte[], string?> faultOn, string folder)
    {
        var known = Corpus.FilesIn(folder).ToLookup(path => faultOn(File.ReadAllBytes(path)));
        var faults = known.Where(group => group.Key is not null).ToDictionary(group => group.Key!, group => group.First());
        foreach (var input in failures.OrderBy(input => input.Length))
        {
            if (faultOn(input) is { } signature && !faults.ContainsKey(signature))
            {
                using var limit = new CancellationTokenSource(ShrinkingTime);
                var small = Shrink(input, candidate => faultOn(candidate) == signature, limit.Token);
                faults[signature] = new CaseFolder(folder).Save($"{NotAWord().Replace(signature, "-").Trim('-')}-", small);
            }
        }

        return [.. faults.Select(fault => (fault.Key, fault.Value))];
    }

    /// <summary>Cuts out ever shorter runs of bytes. Runs of ten keep the panel and format that a length picks.</summary>
    private static byte[] Shrink(byte[] input, Func<byte[], bool> stillFails, CancellationToken limit)
    {
        foreach (var length in (int[])[10_240, 2560, 640, 128, 160, 40, 10, 1])
        {
            for (var at = input.Length - length; at >= 0 && !limit.IsCancellationRequested; at -= length)
            {
                byte[] shorter = [.. input.AsSpan(0, at), .. input.AsSpan(at + length)];
                input = stillFails(shorter) ? shorter : input;
            }
        }

        return input;
    }

    [GeneratedRegex("[^A-Za-z0-9]+")]
    private static partial Regex NotAWord();
}
