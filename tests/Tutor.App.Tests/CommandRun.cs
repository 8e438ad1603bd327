using System.Text;
using System.Text.Json.Nodes;
using Tutor.App.Cli;

namespace Tutor.App.Tests;

/// <summary>The outcome of running <c>tutor</c> in process.</summary>
internal sealed record CommandRun(int ExitCode, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Out) ?? throw new InvalidOperationException("The output is JSON null.");

    public static Task<CommandRun> Of(params string[] args) => WithInput("", args);

    public static async Task<CommandRun> WithInput(string input, params string[] args)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        var exitCode = await CommandLine.RunAsync(
            args,
            new Terminal(output, error, () => new MemoryStream(Encoding.UTF8.GetBytes(input)))
        );
        return new CommandRun(exitCode, output.ToString(), error.ToString());
    }
}
