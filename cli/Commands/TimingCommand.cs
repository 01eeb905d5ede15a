using System.CommandLine;
using PanelCheck.Cli.Details;
using PanelCheck.Cli.Output;
using PanelCheck.Formats.Modes;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Commands;

internal static class TimingCommand
{
    public static Command Create(Terminal terminal)
    {
        var inputs = CheckCommand.Inputs(
            "FILE-OR-TEXT",
            "Files that hold modes, - for standard input, or a mode in quotes: \"141 1920 1936 1952 2104 1080 1083 1097 1116\".",
            ArgumentArity.OneOrMore);
        var panelOption = PanelOption.Create(required: true);
        var only = OnlyOption.Create("modes");
        return new Command("timing", "Check video modes against a panel's timing table.") { inputs, panelOption, only }
            .Reporting(terminal, (call, reporter) =>
            {
                var panel = PanelCatalog.Load(call.GetRequiredValue(panelOption));
                foreach (var source in Sources(call.GetRequiredValue(inputs)))
                {
                    reporter.Check(source, panel.Name, () =>
                    {
                        var modes = IsTyped(source)
                            ? ModeReader.Parse(source, "the typed mode")
                            : ModeReader.Parse(terminal.ReadText(source, ModeReader.MaxBytes), source);
                        return Reports(
                            panel, source,
                            OnlyOption.Select(
                                modes, mode => mode.Name, call.GetValue(only), source));
                    });
                }
            });
    }

    /// <summary>A mode typed without quotes arrives as many words.</summary>
    private static string[] Sources(string[] words) =>
        words.Count(word => word.All(char.IsAsciiDigit) && !Path.Exists(word)) > 1 ? [string.Join(' ', words)] : words;

    private static bool IsTyped(string source) =>
        !Path.Exists(source) && source.Any(char.IsAsciiDigit) && (source.Count(char.IsWhiteSpace) > 3 || !LooksLikePath(source));

    private static bool LooksLikePath(string source) =>
        char.IsLetter(source[0]) || source.AsSpan().ContainsAny('/', '\\') || Path.GetExtension(source) is ['.', >= 'A', ..];

    private static IEnumerable<Report> Reports(
        PanelModel panel, string source, IReadOnlyList<FoundMode> modes) =>
        ModeJudge.Check(panel, modes).Select(judged =>
            new Report(source, panel.Name, judged.Result.Assessment, new TimingDetail(judged.Found, judged.Result.Checks))
            {
                Subject = modes.Count > 1 ? judged.Location.ToString() : null,
                Origin = new() { Line = judged.Found.Line },
            });
}
