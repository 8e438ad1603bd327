using System.CommandLine;
using Tutor.Classroom.Files;
using Tutor.Engine.Grading;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.App.Cli;

internal static class GradeCommand
{
    public static Verb Create() =>
        new(
            VariantOptions.AddTo(
                new Command("grade", "Grade answers step by step.")
                {
                    new Option<string>("--answers")
                    {
                        Description =
                            "A JSON object of step id to text, or a two-column CSV or XLSX; - for standard input.",
                        HelpName = "FILE",
                    },
                    new Option<bool>("--all-steps") { Description = "Ask every step, not only the key ones." },
                    new Option<bool>("--working-required")
                    {
                        Description = "Take a computed result only with its substitution.",
                    },
                    Batch.Option(),
                }
            ),
            Run
        );

    private static int Run(Invocation invocation)
    {
        var folder = invocation.ContentFolder;
        var settings = new Lazy<IConfiguration>(() => Settings.Read(folder));
        WarmUp.Start(invocation.Language, settings);
        var typing =
            (
                invocation.Language == Language.En
                    ? TypingRules.ThousandsComma | TypingRules.AsksWhenInDoubt
                    : TypingRules.None
            )
            | (
                invocation.Arguments.GetValue<bool>("--working-required")
                    ? TypingRules.WorkingRequired
                    : TypingRules.None
            );
        if (invocation.Arguments.GetValue<string>("--batch") is { } batch)
        {
            var options = Options(invocation, settings.Value);
            return Batch.Run(invocation, batch, (variant, answers) =>
                WriteJson(invocation, Grade(variant, answers, options, typing))
            );
        }

        var graded = Grade(
            VariantOptions.Read(invocation),
            invocation.Arguments.GetValue<string>("--answers") is { } path
                ? InputFile.Read(invocation, path, AnswerFile.Read)
                : null,
            Options(invocation, settings.Value),
            typing
        );
        if (invocation.WantsJson)
        {
            WriteJson(invocation, graded);
        }
        else
        {
            Show(invocation, graded);
        }

        return 0;
    }

    private static GradingOptions Options(Invocation invocation, IConfiguration settings) =>
        new()
        {
            DefaultTolerance = Settings.Tolerance(settings),
            AsksAllSteps = invocation.Arguments.GetValue<bool>("--all-steps"),
        };

    private static GradedSheet Grade(
        Variant variant,
        IReadOnlyDictionary<string, string>? answers,
        GradingOptions options,
        TypingRules typing
    )
    {
        // Typed data that have no solution are bad input, not a sheet of wrong answers.
        _ = Solution.Of(variant);
        return Grader.Grade(
            variant,
            answers
                ?? throw new BadInputException("Не заданы ответы (--answers).", "No answers are given (--answers)."),
            options with
            {
                Typing = answers.ToDictionary(answer => answer.Key, _ => typing),
            }
        );
    }

    private static void WriteJson(Invocation invocation, GradedSheet graded) =>
        invocation.WriteJson(json => GradeJson.Write(json, graded, new GradeWords(invocation, graded)));

    private static void Show(Invocation invocation, GradedSheet graded)
    {
        var words = new GradeWords(invocation, graded);
        invocation.WriteTable([
            .. graded
                .Marks.Where(mark => mark.Typed is not null || graded.IsAsked(mark.Step))
                .Select(mark => new[] { mark.Step.Id, Word(invocation, mark.Verdict), words.Feedback(mark) }),
            .. graded.BeyondLoops.Select(id => new[] { id, Word(invocation, Verdict.Unused), words.BeyondLoop }),
        ]);
        var percent = Numbers.Show(Math.Floor(Numbers.Clean(graded.Score * 1000)) / 10, invocation.Language);
        invocation.WriteLine();
        invocation.WriteLine(
            graded.IsSolved
                ? invocation.T($"Балл: {percent} %. Задача решена.", $"Score: {percent} %. The task is solved.")
                : invocation.T(
                    $"Балл: {percent} %. Задача ещё не решена.",
                    $"Score: {percent} %. The task is not solved yet."
                )
        );
        foreach (var check in graded.FailedChecks)
        {
            invocation.WriteLine(
                invocation.T("Не выполнена проверка: ", "A check fails: ") + invocation.Plain(check.Label)
            );
        }
    }

    private static string Word(Invocation invocation, Verdict verdict) =>
        verdict switch
        {
            Verdict.Correct => invocation.T("верно", "correct"),
            Verdict.Carried => invocation.T("верный ход", "carried"),
            Verdict.Wrong => invocation.T("неверно", "wrong"),
            Verdict.Unreadable => invocation.T("не прочитано", "unreadable"),
            Verdict.Unused => invocation.T("не нужен", "unused"),
            _ => invocation.T("нет ответа", "blank"),
        };
}
