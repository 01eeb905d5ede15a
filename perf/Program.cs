using System.CommandLine;
using PanelCheck.Panels.Input;
using PanelCheck.Perf;

var edids = new Option<DirectoryInfo>("--edids") { Description = "A folder of EDIDs, in place of generated ones." };
var filter = new Option<string>("--filter") { Description = "Run only the benchmarks that match, as in '*Scan*'." };
var core = new Command("core", "Measures the library with BenchmarkDotNet.") { edids.AcceptExistingOnly(), filter };
core.SetAction(call => CoreRun.Run(call.GetValue(edids)?.FullName, call.GetValue(filter)));

var binary = new Argument<FileInfo>("PANELCHECK") { Description = "The native binary." };
var only = new Option<string>("--only") { Description = "Run one part." }.AcceptOnlyFromAmong([.. CommandRun.Parts]);
var command = new Command("command", "Times whole runs of the command against their peers, on Linux.")
{
    binary.AcceptExistingOnly(), edids, only,
};
command.SetAction(call =>
    CommandRun.Run(call.GetRequiredValue(binary).FullName, call.GetValue(edids)?.FullName, call.GetValue(only)));

try
{
    return new RootCommand("Measures PanelCheck. Exits with 1 if a target is missed or could not be measured.") { core, command }
        .Parse(args).Invoke(new() { EnableDefaultExceptionHandler = false });
}
catch (Exception error) when (error is InputException or IOException or OperationCanceledException)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}
