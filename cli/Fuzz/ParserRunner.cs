using PanelCheck.Cli.Output;
using PanelCheck.Fuzzing;
using PanelCheck.Oracles;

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

        var assessment = new Assessment();
        saved.ForEach(fault => assessment.Add(fault.Found.Finding with { Where = fault.File }));
        session.NoteEnding(assessment, log.Runs);
        foreach (var gap in log.Gaps())
        {
            assessment.Skip(gap.What, gap.Why);
        }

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
