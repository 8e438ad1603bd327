using System.CommandLine;
using System.Text.Json.Nodes;
using Tutor.Formulas;
using Tutor.Insights.Forecast;

namespace Tutor.App.Cli;

internal static class ForecastCommand
{
    public static Verb Create()
    {
        var train = new Option<string>("--train")
        {
            Description = "A log with the columns student, item, skill, correct.",
            HelpName = "FILE",
            Required = true,
        };
        var test = new Option<string>("--test")
        {
            Description = "The log to predict, each student's rows in time order.",
            HelpName = "FILE",
            Required = true,
        };
        return new Verb(
            new Command("forecast", "Train the forecast on one log of answers and judge it on another.")
            {
                train,
                test,
            },
            invocation => Run(invocation, ReadLog(invocation, train), ReadLog(invocation, test))
        );
    }

    private static IReadOnlyList<Outcome> ReadLog(Invocation invocation, Option<string> file) =>
        InputFile.Read(invocation, invocation.Arguments.GetRequiredValue(file), OutcomeLog.Read, OutcomeLog.MaxBytes);

    private static int Run(Invocation invocation, IReadOnlyList<Outcome> train, IReadOnlyList<Outcome> test)
    {
        var model = ForecastModel.Train(train)
            ?? throw new BadInputException(
                $"Слишком мало данных: для обучения нужно не меньше {ForecastModel.MinAnswers} ответов, среди "
                    + "них верные и неверные.",
                $"Too little data: training needs at least {ForecastModel.MinAnswers} answers, some right and "
                    + "some wrong."
            );
        var chances = model.Replay(test);
        var quality = ForecastQuality.Of(chances, test);
        if (invocation.WantsJson)
        {
            invocation.WriteJson(
                new JsonObject
                {
                    ["auc"] = quality.Auc,
                    ["brier"] = quality.Brier,
                    ["calibration"] = new JsonArray([
                        .. quality.Calibration.Select(band => new JsonObject
                        {
                            ["answers"] = band.Answers,
                            ["forecast"] = band.MeanChance,
                            ["correct"] = band.ShareCorrect,
                        }),
                    ]),
                    ["predictions"] = new JsonArray([.. chances.Select(chance => JsonValue.Create(chance))]),
                }
            );
            return 0;
        }

        var auc = quality.Auc is { } known
            ? Show(known)
            : invocation.T("нужны и верные, и неверные ответы", "needs both right and wrong answers");
        invocation.WriteLine($"AUC: {auc}");
        invocation.WriteLine($"{invocation.T("Оценка Брайера", "Brier score")}: {Show(quality.Brier)}");
        invocation.WriteLine(invocation.T("Ответов   Прогноз   Доля верных", "Answers   Forecast  Share correct"));
        foreach (var band in quality.Calibration)
        {
            invocation.WriteLine($"{band.Answers, -10}{Show(band.MeanChance), -10}{Show(band.ShareCorrect)}");
        }

        return 0;

        string Show(double value) => Numbers.Show(Math.Round(value, 3), invocation.Language);
    }
}
