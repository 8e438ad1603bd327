using System.CommandLine;
using System.Text.Json.Nodes;
using Tutor.Classroom.Files;
using Tutor.Engine.Grading;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;

namespace Tutor.App.Cli;

internal static class SolveCommand
{
    public static Verb Create() =>
        new(
            VariantOptions.AddTo(
                new Command("solve", "Compute every step of a variant.")
                {
                    new Option<string>("--answers")
                    {
                        Description = "Follow the admissible picks and the number of passes of these answers.",
                        HelpName = "FILE",
                    },
                    Batch.Option(),
                }
            ),
            Run
        );

    private static int Run(Invocation invocation)
    {
        if (invocation.Arguments.GetValue<string>("--batch") is { } batch)
        {
            return Batch.Run(invocation, batch, (variant, answers) =>
                invocation.WriteJson(Json(Solve(variant, answers)))
            );
        }

        var solution = Solve(
            VariantOptions.Read(invocation),
            invocation.Arguments.GetValue<string>("--answers") is { } path
                ? InputFile.Read(invocation, path, AnswerFile.Read)
                : null
        );
        if (invocation.WantsJson)
        {
            invocation.WriteJson(Json(solution));
            return 0;
        }

        VariantCommand.Show(invocation, solution.Variant);
        invocation.WriteLine();
        invocation.WriteTable([
            .. solution.Steps.Select(step =>
                new[] { step.Id, solution.ValueOf(step)?.Show(invocation.Language) ?? "", invocation.Plain(step.Label) }
            ),
        ]);
        return 0;
    }

    private static Solution Solve(Variant variant, IReadOnlyDictionary<string, string>? answers) =>
        answers is { Count: > 0 } ? Grader.Grade(variant, answers).Reference : Solution.Of(variant);

    private static JsonObject Json(Solution solution)
    {
        var json = SheetJson.Of(solution.Variant);
        json["steps"] = new JsonArray([
            .. solution.Steps.Select(step => new JsonObject
            {
                ["id"] = step.Id,
                ["kind"] = SheetJson.NameOf(step.Kind),
                ["value"] = SheetJson.Of(solution.ValueOf(step)),
                ["unit"] = step.Variable.Unit?.Code,
                ["key"] = step.IsKey,
            }),
        ]);
        return json;
    }
}
