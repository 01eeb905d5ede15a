using PanelCheck.Cli.Output;
using PanelCheck.Fuzzing;
using PanelCheck.Oracles.Parsers;

namespace PanelCheck.Cli.Fuzz;

/// <summary><c>fuzz --exec</c>: saves each fault as it is found, then reports.</summary>
internal static class ParserRunner
{
    public static Report Run(
        FuzzSession session, CaseSource cases, CaseFolder folder, CommandTemplate command, HuntOptions options)
    {
        using var parser = new ChildParser(command);
        if (command.ShellOperator is { } word)
        {
            session.Say($"no shell is involved, so '{word}' is passed to {command.Program} as an argument");
        }

        List<SavedFault> saved = [];
        options = options with { Found = Save, Progress = log => session.Show(log.Runs, log.Faults.Count) };
        var log = new Hunt(parser.RunAsync, cases, options, session.Interrupt).Run(session.TimeUp);

        var assessment = FuzzJudge.Check(
            log.Runs, saved.Select(fault => (fault.Found.Finding, fault.File)),
            [.. session.Gaps(log.Runs), .. log.Gaps()]);

        var detail = new FuzzDetail(session.Seed, log.Runs, log.Conformant, saved) { Parser = log };
        return new(command.Text, null, assessment, detail);

        void Save(FoundFault found)
        {
            var file = folder.Save($"{found.Finding.Rule.Id["parser-".Length..]}-", found.Input);
            saved.Add(new(found, file, command.For(file)));
            session.Say($"run {found.FirstRun}: {found.Finding.Message} Saved as {file}");
        }
    }
}
