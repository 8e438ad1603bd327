using Tutor.Storage.Tests;
using Xunit.Runner.InProc.SystemConsole;

// The tests' own executable is also the process that they kill.
return args is [KillTests.WriterCommand, var folder, var round]
    ? await KillTests.WriteUntilKilledAsync(folder, round)
    : await ConsoleRunner.Run(args);
