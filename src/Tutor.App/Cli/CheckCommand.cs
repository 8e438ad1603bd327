using System.CommandLine;
using System.Text.Json.Nodes;
using Tutor.Engine.Audit;
using Tutor.Engine.Content;
using Tutor.Formulas;
using Tutor.Rendering.Audit;

namespace Tutor.App.Cli;

internal static class CheckCommand
{
    private const int MaxSeeds = 100_000;

    public static Verb Create()
    {
        var tasks = TaskSelection.Argument();
        var seeds = new Option<int>("--seeds")
        {
            Description = "How many drawn variants of each task to try.",
            HelpName = "N",
            DefaultValueFactory = _ => ContentAudit.DefaultSeeds,
        };
        return new Verb(
            new Command("check", "Audit the content. Exits 1 on a fault.") { tasks, seeds },
            (invocation, cancellation) =>
                Task.FromResult(
                    Run(
                        invocation,
                        invocation.Arguments.GetValue(tasks),
                        invocation.Arguments.GetValue(seeds),
                        cancellation
                    )
                )
        );
    }

    private static int Run(Invocation invocation, string[]? names, int seeds, CancellationToken cancellation)
    {
        if (seeds is < 1 or > MaxSeeds)
        {
            throw new BadInputException(
                $"--seeds: нужно число от 1 до {MaxSeeds}.",
                $"--seeds takes a number from 1 to {MaxSeeds}."
            );
        }

        var content = new ContentLibrary(new FolderContent(invocation.ContentFolder));
        var report = FullAudit.Run(content, TaskSelection.Resolve(content, names), seeds, cancellation);
        if (invocation.WantsJson)
        {
            invocation.WriteJson(
                new JsonObject
                {
                    ["tasks"] = report.Tasks,
                    ["variants"] = report.Variants,
                    ["faults"] = new JsonArray([.. report.Faults.Select(fault => ToJson(fault, invocation.Language))]),
                }
            );
        }
        else
        {
            foreach (var fault in report.Faults)
            {
                invocation.WriteLine(fault.Show(invocation.Language));
            }

            invocation.WriteLine(
                invocation.T(
                    $"Задач: {report.Tasks}, вариантов: {report.Variants}, ошибок: {report.Faults.Count}.",
                    $"Tasks: {report.Tasks}, variants: {report.Variants}, faults: {report.Faults.Count}."
                )
            );
        }

        return report.Faults.Count == 0 ? 0 : 1;
    }

    private static JsonObject ToJson(ContentFault fault, Language language) =>
        new()
        {
            ["file"] = fault.Place.File,
            ["line"] = fault.Place.Line,
            ["column"] = fault.Place.Column,
            ["message"] = fault.Message.In(language),
            ["variant"] = fault.Variant,
        };
}
