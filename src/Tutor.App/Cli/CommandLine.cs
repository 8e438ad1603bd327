using System.CommandLine;
using Tutor.Classroom.Store;
using Tutor.Formulas;

namespace Tutor.App.Cli;

internal static class CommandLine
{
    private const int BadInput = 2;

    public static async Task<int> RunAsync(string[] args, Terminal terminal)
    {
        var root = new RootCommand("A tutor and auto-grader for strength of materials and steel structures.");
        foreach (var option in Invocation.CommonOptions())
        {
            root.Options.Add(option);
        }

        foreach (var verb in Verbs())
        {
            verb.Command.SetAction(
                (arguments, cancellation) => RunAsync(verb, new Invocation(arguments, terminal), cancellation)
            );
            root.Subcommands.Add(verb.Command);
        }

        // A seed may start with '@', so response files are off.
        var parsed = root.Parse(
            ServeCommand.ByDefault(args),
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        foreach (var error in parsed.Errors)
        {
            await terminal.Error.WriteLineAsync(error.Message);
        }

        // The library's own handling of Ctrl+C cuts a stopping server off after two seconds, and crashes on a second
        // press.
        return parsed.Errors.Count > 0
            ? BadInput
            : await parsed.InvokeAsync(
                new InvocationConfiguration
                {
                    Output = terminal.Out,
                    Error = terminal.Error,
                    ProcessTerminationTimeout = null,
                }
            );
    }

    private static Verb[] Verbs() =>
        [
            ServeCommand.Create(),
            ServiceCommand.Create(),
            TasksCommand.Create(),
            VariantCommand.Create(),
            SolveCommand.Create(),
            GradeCommand.Create(),
            FiguresCommand.Create(),
            CheckCommand.Create(),
            DraftWorkerCommand.Create(),
            DiagnoseCommand.Create(),
            RosterCommand.Create(),
            PasswordCommand.Create(),
            ForecastCommand.Create(),
            .. DataCommands.Create(),
        ];

    private static async Task<int> RunAsync(Verb verb, Invocation invocation, CancellationToken cancellation)
    {
        try
        {
            return await verb.RunAsync(invocation, cancellation);
        }
        catch (BadInputException problem)
        {
            await invocation.Terminal.Error.WriteLineAsync(problem.Reason.In(invocation.Language));
            return BadInput;
        }
        catch (StoreUnavailableException problem)
        {
            await invocation.Terminal.Error.WriteLineAsync(problem.Reason.In(invocation.Language));
            return BadInput;
        }
    }
}
