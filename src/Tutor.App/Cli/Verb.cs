using System.CommandLine;

namespace Tutor.App.Cli;

/// <summary>A sub-command and what it does. It returns the exit code, or throws for bad input.</summary>
internal sealed record Verb(Command Command, Func<Invocation, CancellationToken, Task<int>> RunAsync)
{
    public Verb(Command command, Func<Invocation, int> run)
        : this(command, (invocation, _) => Task.FromResult(run(invocation))) { }
}
