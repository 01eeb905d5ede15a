using System.CommandLine;
using System.Text;
using PanelCheck.Cli.Details;
using PanelCheck.Cli.Output;
using PanelCheck.Import;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Commands;

/// <summary><c>panelcheck import DATASHEET [-o FILE]</c></summary>
internal static class ImportCommand
{
    public static Command Create(Terminal terminal)
    {
        var input = new Argument<string>("DATASHEET") { Description = "A PDF, or its text or Markdown; - is standard input." };
        var command = new Command("import", "Turn a datasheet into a panel model.") { input };
        var output = new OutputOption(command, "the model");
        command.SetAction(call => Run(call.GetRequiredValue(input), output, call, terminal));
        return command;
    }

    /// <summary>The bytes of a datasheet or model, from a file or standard input.</summary>
    public static byte[] Read(string source, Terminal terminal) => source == "-"
        ? InputFile.ReadBytes(terminal.In, source, DatasheetImporter.MaxBytes)
        : InputFile.ReadBytes(source, DatasheetImporter.MaxBytes);

    private static int Run(string source, OutputOption output, ParseResult call, Terminal terminal)
    {
        var path = output.PathIn(call);
        var bytes = Read(source, terminal);
        if (PanelFile.IsModel(bytes))
        {
            throw new InputException(source, "this is a panel model already");
        }

        var imported = DatasheetImporter.Read(bytes, source);
        var text = PanelFile.Write(imported.Panel, Preface(source, imported));
        if (path is null)
        {
            terminal.Out.Writer.Write(text);
        }
        else
        {
            output.Write(call, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
        }

        terminal.Error.WriteLine(TextOutput.Defuse(
            $"{imported.Panel.Name}: {ImportDetail.Contents(imported.Panel)}. "
            + $"Review the {Words.Count(imported.Notes.Count, "note")} at the top of {path ?? "the model"}."));
        return ExitStatus.Passed;
    }

    private static IEnumerable<string> Preface(string source, ImportedDatasheet imported) =>
    [
        $"Imported from {(source == "-" ? "standard input" : Path.GetFileName(source))}. Review it before use.",
        .. imported.Notes.GroupBy(note => note.Kind).Reverse()
            .SelectMany(notes => notes.Select(note => $"- {note}").Prepend($"{ImportDetail.Heading(notes.Key)}:").Prepend("")),
    ];
}
