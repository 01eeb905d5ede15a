using PanelCheck.Cli;
using PanelCheck.Cli.Output;

return App.Run(args, Terminal.FromConsole());
