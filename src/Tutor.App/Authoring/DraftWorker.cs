using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.Json;
using Tutor.App.Cli;
using Tutor.App.Web;
using Tutor.Classroom.Authoring;
using Tutor.Formulas;

namespace Tutor.App.Authoring;

/// <summary>
/// Checks drafts one at a time in a process of its own, which is stopped at the time limit and has a limit of memory.
/// Whatever a rubric or a template does, it cannot hold up or bring down the server.
/// </summary>
internal sealed class DraftWorker(SiteOptions site, IConfiguration settings, ILogger<DraftWorker> logger) : IDisposable
{
    private const int Megabytes = 512;
    private const int CauseLength = 2000;

    // A warm process answers much sooner than a new one, so it is kept while somebody is writing.
    private static readonly TimeSpan IdleLife = TimeSpan.FromMinutes(10);

    private readonly SemaphoreSlim turn = new(1);
    private Process? process;
    private Task<string> errors = Task.FromResult("");
    private Timer? idle;

    private int Seconds => Math.Clamp(settings.GetValue("Limits:DraftCheckSeconds", 60), 1, 3600);

    public async Task<CheckResult> CheckAsync(CheckRequest request, CancellationToken abandoned)
    {
        if (!await turn.WaitAsync(TimeSpan.FromSeconds(2 * Seconds), abandoned))
        {
            throw new BadInputException(
                "Черновик сохранён, но сервер занят проверкой других задач. Повторите чуть позже.",
                "The draft is saved, but the server is busy checking other tasks. Try again in a moment."
            );
        }

        try
        {
            return await AskAsync(request, abandoned);
        }
        finally
        {
            (idle ??= new Timer(_ => StopIfIdle())).Change(IdleLife, Timeout.InfiniteTimeSpan);
            turn.Release();
        }
    }

    public void Dispose()
    {
        idle?.Dispose();
        Stop();
    }

    private async Task<CheckResult> AskAsync(CheckRequest request, CancellationToken abandoned)
    {
        var seconds = Seconds;
        try
        {
            var worker = process is { HasExited: false } running ? running : Start();
            if (
                await ExchangeAsync(worker, JsonSerializer.Serialize(request))
                    .WaitAsync(TimeSpan.FromSeconds(seconds), abandoned) is
                { } reply
            )
            {
                return JsonSerializer.Deserialize<CheckResult>(reply)!;
            }
        }
        catch (Exception failure) when (failure is TimeoutException or OperationCanceledException)
        {
            Stop();
            return CheckResult.Refusal(
                request.TaskId,
                $"Проверка не уложилась в {seconds} с и остановлена. "
                    + "Сократите перебор (try, root, поиск по таблицам) и циклы или ослабьте условия well_posed.",
                $"The check took over {seconds} s and was stopped. "
                    + "Narrow the searches (try, root, searches of tables) and loops, or relax well_posed."
            );
        }

        Stop();
        Logs.DraftCheckFailed(logger, request.TaskId, await errors);
        return CheckResult.Refusal(
            request.TaskId,
            $"Проверка прервалась: вероятно, задаче не хватает {Megabytes} МБ памяти или её формулы вложены "
                + "слишком глубоко. Причина записана в журнале сервера.",
            $"The check broke off: most likely the task needs over {Megabytes} MB of memory, or its formulas "
                + "are nested too deep. The cause is in the server's log."
        );
    }

    /// <summary>Null where the process has died.</summary>
    private static async Task<string?> ExchangeAsync(Process worker, string line)
    {
        try
        {
            await worker.StandardInput.WriteLineAsync(line);
            return await worker.StandardOutput.ReadLineAsync() is [.., '}'] reply ? reply : null;
        }
        catch (IOException)
        {
            return null;
        }
    }

    private static async Task<string> ReadCauseAsync(StreamReader errors) =>
        await errors.ReadToEndAsync() is var text ? text[..Math.Min(text.Length, CauseLength)] : "";

    /// <summary>The host of the runtime in use; a self-contained build has none, and starts itself.</summary>
    public static string[] OwnCommand() =>
        Path.GetFullPath(
            Path.Combine(
                RuntimeEnvironment.GetRuntimeDirectory(),
                "../../..",
                OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"
            )
        )
            is var host
        && File.Exists(host)
            ? [host, Path.Combine(AppContext.BaseDirectory, "tutor.dll")]
            : [Environment.ProcessPath!];

    private Process Start()
    {
        Stop();
        string[] command = [.. OwnCommand(), DraftWorkerCommand.Name, "--content", site.ContentFolder];
        var started = Process.Start(
            new ProcessStartInfo(command[0], command[1..])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                CreateNoWindow = true,
                Environment =
                {
                    ["DOTNET_GCHeapHardLimit"] = $"{Megabytes << 20:X}",
                    ["DOTNET_PROCESSOR_COUNT"] = "1",
                    ["DOTNET_EnableDiagnostics"] = "0",
                },
            }
        )!;
        errors = ReadCauseAsync(started.StandardError);
        return process = started;
    }

    private void StopIfIdle()
    {
        if (turn.Wait(0))
        {
            Stop();
            turn.Release();
        }
    }

    private void Stop()
    {
        using var stopped = Interlocked.Exchange(ref process, null);
        stopped?.Kill();
    }
}
