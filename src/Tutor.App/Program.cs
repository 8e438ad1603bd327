using Tutor.App.Cli;

return await CommandLine.RunAsync(args, Terminal.System);
