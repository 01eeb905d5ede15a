using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Output;

internal interface IReportFormat
{
    void Write(Report report, bool failed);

    void WriteUnreadable(string source, string? panel, InputException error);

    void Finish(Tally tally);
}
