using System.CommandLine;
using System.Text.Json;
using Tutor.Classroom.Authoring;
using Tutor.Engine.Content;

namespace Tutor.App.Cli;

/// <summary>The process in which a server checks teachers' drafts: a JSON line in, a JSON line out.</summary>
internal static class DraftWorkerCommand
{
    public const string Name = "check-drafts";

    // Less than the server's threads have, so that what passes here does not overflow there.
    private const int StackBytes = 768 << 10;

    public static Verb Create() => new(new Command(Name) { Hidden = true }, Run);

    private static int Run(Invocation invocation)
    {
        var shipped = new FolderContent(invocation.ContentFolder);
        using var input = new StreamReader(invocation.Terminal.OpenInput());

        // This thread goes on reading, so that the process ends with its server even in the middle of a check.
        while (input.ReadLine() is { } line && JsonSerializer.Deserialize<CheckRequest>(line) is { } request)
        {
            new Thread(() => invocation.WriteLine(Check(shipped, request)), StackBytes) { IsBackground = true }.Start();
        }

        return 0;
    }

    private static string Check(IContentFiles shipped, CheckRequest request)
    {
        try
        {
            return JsonSerializer.Serialize(DraftCheck.Run(shipped, request));
        }
        catch (Exception failure)
        {
            // The server reads the cause and starts a new process. An unhandled exception would leave a crash dump as
            // well.
            Console.Error.WriteLine(failure.GetBaseException());
            Environment.Exit(1);
            throw;
        }
    }
}
