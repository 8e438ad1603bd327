using System.ComponentModel;
using System.Diagnostics;
using Tutor.Formulas;

namespace Tutor.App.Operations.Services;

/// <summary>One command of installing or removing the service.</summary>
internal sealed record ServiceStep(params string[] Command)
{
    /// <summary>What it reads from its standard input.</summary>
    public string? Input { get; init; }

    /// <summary>The exit code that says that there was nothing to do.</summary>
    public int AlreadyDone { get; init; }

    /// <summary>What to do about its failure, where it says nothing itself.</summary>
    public Text Remedy { get; init; } = Text.Empty;

    public override string ToString() =>
        string.Join(
            ' ',
            Command.Select(word =>
                word.Contains(' ', StringComparison.Ordinal) ? $"\"{word.Replace("\"", "\\\"")}\"" : word
            )
        ) + (Input is null ? "" : $" <<'END'\n{Input}END");

    public async Task RunAsync()
    {
        try
        {
            using var process = Process.Start(
                new ProcessStartInfo(Command[0], Command[1..])
                {
                    RedirectStandardInput = true,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                }
            )!;
            await process.StandardInput.WriteAsync(Input);
            process.StandardInput.Close();
            var said = await Task.WhenAll(
                process.StandardOutput.ReadToEndAsync(),
                process.StandardError.ReadToEndAsync()
            );
            await process.WaitForExitAsync();
            if (process.ExitCode != 0 && process.ExitCode != AlreadyDone)
            {
                throw Failed(string.Concat(said).Trim());
            }
        }
        catch (Exception failure) when (failure is Win32Exception or IOException)
        {
            throw Failed(failure.Message);
        }
    }

    private BadInputException Failed(string cause) =>
        new(
            $"Команда {string.Join(' ', Command)} не удалась: {cause}{Remedy.Ru}",
            $"The command {string.Join(' ', Command)} failed: {cause}{Remedy.En}"
        );
}
