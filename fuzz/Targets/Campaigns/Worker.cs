using System.Diagnostics;

namespace PanelCheck.FuzzTargets.Campaigns;

/// <summary>
/// Runs a target in a process of its own, where a stack overflow or an endless loop is an answer like any other.
/// </summary>
internal sealed class Worker(FuzzTarget target) : IDisposable
{
    public const string Verb = "serve";

    private Process? child;

    /// <summary>The child's side: a line of base64 in, and a line with the fault's signature, or an empty one, out.</summary>
    public static void Serve(FuzzTarget target)
    {
        while (Console.ReadLine() is { } line)
        {
            try
            {
                target.Run(Convert.FromBase64String(line));
                Console.WriteLine();
            }
            catch (Exception error)
            {
                Console.WriteLine(FuzzTarget.Signature(error));
            }
        }
    }

    /// <summary>The signature of the fault that an input shows, or null.</summary>
    public string? FaultOn(byte[] input)
    {
        child ??= Process.Start(new ProcessStartInfo("dotnet", [typeof(Worker).Assembly.Location, Verb, target.Name])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;
        child.StandardInput.WriteLine(Convert.ToBase64String(input));
        var reply = child.StandardOutput.ReadLineAsync();
        var inTime = reply.Wait(Afl.Patience);
        if (inTime && reply.Result is { } signature)
        {
            return signature.Length > 0 ? signature : null;
        }

        Dispose();
        return inTime ? "fatal error" : "hang";
    }

    public void Dispose()
    {
        child?.Kill();
        child?.Dispose();
        child = null;
    }
}
