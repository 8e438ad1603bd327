using Tutor.App;
using Tutor.App.Cli;

if (HostLibraries.Complaint() is { } complaint)
{
    await Terminal.System.Error.WriteLineAsync(complaint);
    return 2;
}

return await CommandLine.RunAsync(args, Terminal.System);
