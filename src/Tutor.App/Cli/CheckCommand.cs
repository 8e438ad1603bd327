using System.CommandLine;
using System.Text.Json.Nodes;
using Tutor.Engine.Audit;
using Tutor.Engine.Content;
using Tutor.Formulas;
using Tutor.Formulas.Units;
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
                    ["implausible"] = new JsonArray([
                        .. report.Oddities.Select(oddity => ToJson(oddity, invocation.Language)),
                    ]),
                }
            );
        }
        else
        {
            foreach (var alike in report.Oddities.GroupBy(oddity => (oddity.Task, oddity.Measure)))
            {
                invocation.WriteLine(Describe([.. alike], invocation));
            }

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

    /// <summary>One line for all the variants of a task that are out of one range, with the worst of them.</summary>
    private static string Describe(List<Oddity> alike, Invocation invocation)
    {
        var (worst, language) = (alike.MaxBy(oddity => oddity.Excess)!, invocation.Language);
        var unit = worst.Unit == Unit.One ? "" : " " + worst.Unit.Show(language);
        var (value, range) = (Show(worst.Value) + unit, $"{Show(worst.From)}–{Show(worst.To)}{unit}");
        return invocation.T(
            $"{worst.Task}: неправдоподобных вариантов: {alike.Count}. {worst.Measure.Ru}: "
                + $"{value} при обычных {range} [{worst.Variant}]",
            $"{worst.Task}: implausible variants: {alike.Count}. {worst.Measure.En}: "
                + $"{value}, where {range} is usual [{worst.Variant}]"
        );

        string Show(double number) => Numbers.Show(number, language, 3);
    }

    private static JsonObject ToJson(Oddity oddity, Language language) =>
        new()
        {
            ["task"] = oddity.Task,
            ["variant"] = oddity.Variant,
            ["measure"] = oddity.Measure.In(language),
            ["value"] = oddity.Value,
            ["unit"] = oddity.Unit.Code,
            ["from"] = oddity.From,
            ["to"] = oddity.To,
        };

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
