using Tutor.Classroom.People;
using Tutor.Classroom.Work;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Rendering;

namespace Tutor.Classroom.Assignments;

/// <summary>Says, in Markdown, why a regrade moves a sheet.</summary>
internal sealed class RegradeCauses(Worksheet before, Worksheet after, IReadOnlyDictionary<string, string>? renames)
{
    private const int MostCauses = 5;

    /// <summary>
    /// The givens whose values differ in the variant. One that is only written in another unit is not among them.
    /// </summary>
    public static IEnumerable<Text> OfData(IReadOnlyDictionary<string, string> given, Variant variant)
    {
        var earlier = ReadIn(variant.Sheet, given);
        return variant
            .Data.Where(item => earlier.TryGetValue(item.Given.Id, out var code) && code != item.Value.Code)
            .Select(item =>
                Named(item.Given.Label, Both(language => $"{Old(item.Given, language)} → {item.Value.Show(language)}"))
            );

        string Old(Given one, Language language) =>
            language == Language.Ru ? earlier[one.Id].Replace('.', ',') : earlier[one.Id];
    }

    public List<Text> All()
    {
        List<Text> causes =
        [
            .. OfData(before.Sheet.Given, after.Variant),
            .. OfLateness(),
            .. after
                .UnmarkedParts.Where(part => !before.UnmarkedParts.Any(old => old.Id == part.Id))
                .Select(part =>
                    Named(part.Title, new("даёт 0 баллов, пока вы не оцените", "earns nothing until you mark it"))
                ),
            .. before.Progress.Steps.Select(OfRecord).OfType<Text>(),
            .. after.Graded.Marks.Select(mark => OfAsking(mark.Step)).OfType<Text>(),
        ];
        if (causes.Count == 0 && before.Progress.Score != after.Progress.Score)
        {
            causes.Add(
                new(
                    "Изменились веса шагов или правило подсчёта.",
                    "The steps' weights, or the rule of scoring, have changed."
                )
            );
        }

        var more = causes.Count - MostCauses;
        return more > 0 ? [.. causes[..MostCauses], new($"И ещё изменений: {more}.", $"And {more} more.")] : causes;
    }

    private static IReadOnlyDictionary<string, string> ReadIn(Sheet task, IReadOnlyDictionary<string, string> given)
    {
        try
        {
            return Variant.FromGiven(task, given).Given;
        }
        catch (BadInputException)
        {
            return given;
        }
    }

    private static Text Both(Func<Language, string> words) => new(words(Language.Ru), words(Language.En));

    private static Text Named(Text label, Text change) =>
        Both(language => $"{label.In(language)}: {Prose.OfWords(change.In(language)).Markdown}.");

    private static Text Name(Verdict verdict) =>
        verdict switch
        {
            Verdict.Correct => new("верно", "correct"),
            Verdict.Carried => new("ход верен", "method right"),
            Verdict.Wrong => new("неверно", "wrong"),
            Verdict.Unreadable => new("не прочитано", "unreadable"),
            _ => new("не учитывается", "not counted"),
        };

    private IEnumerable<Text> OfLateness()
    {
        var submitted = before.Progress.AnsweredAt;
        var (was, now) = (
            1 - before.Progress.Timeliness(submitted, before.Rules),
            1 - after.Progress.Timeliness(submitted, after.Rules)
        );
        if (was != now)
        {
            yield return Named(
                new("Штраф за опоздание", "Late penalty"),
                Both(_ => $"{Scales.Percent(was)}\u00A0% → {Scales.Percent(now)}\u00A0%")
            );
        }
    }

    private Text? OfRecord(StepRecord was)
    {
        var oldStep = before.Task.FindStep(was.Id)!;
        if (after.Task.FindStep(renames?.GetValueOrDefault(was.Id) ?? was.Id) is not { } step)
        {
            return Named(
                oldStep.Label,
                new("шага больше нет, и его ответ не учитывается", "the step is gone, and its answer no longer counts")
            );
        }

        var now = after.RecordOf(step);
        if (was.Verdict != now.Verdict)
        {
            return Named(
                step.Label,
                Both(language =>
                    $"{Name(was.Verdict).In(language)} → "
                    + $"{Name(now.Verdict).In(language)}{Why(oldStep, step).In(language)}"
                )
            );
        }

        var isOnlyLateness =
            before.Progress.Timeliness(was.At, before.Rules) != after.Progress.Timeliness(now.At, after.Rules);
        var credits = $"{Scales.Percent(was.Earned)}\u00A0% → {Scales.Percent(now.Earned)}\u00A0%";
        return was.Earned == now.Earned || isOnlyLateness
            ? null
            : Named(step.Label, new($"с учётом ошибок и подсказок {credits}", $"after misses and hints, {credits}"));
    }

    private Text Why(Step oldStep, Step step)
    {
        var (was, now) = (before.Graded.Reference.ValueOf(oldStep), after.Graded.Reference.ValueOf(step));
        if (was is not null && now is not null && was.Code != now.Code)
        {
            return new(
                $" (верное значение было {was.Show(Language.Ru)}, стало {now.Show(Language.Ru)})",
                $" (the key was {was.Show(Language.En)}, and is {now.Show(Language.En)})"
            );
        }

        var isToleranceNew =
            (before.Rules.Tolerance, before.Task.Tolerance, oldStep.Tolerance)
            != (after.Rules.Tolerance, after.Task.Tolerance, step.Tolerance);
        return isToleranceNew ? new(" (другой допуск)", " (another tolerance)") : Text.Empty;
    }

    private Text? OfAsking(Step step)
    {
        var oldId = renames?.FirstOrDefault(rename => rename.Value == step.Id).Key ?? step.Id;
        var wasAsked = before.Task.FindStep(oldId) is { } old && before.Graded.IsAsked(old);
        var isAsked = after.Graded.IsAsked(step);
        if (wasAsked == isAsked || after.RecordOf(step).Typed is not null || !before.Sheet.HoldsWork)
        {
            return null;
        }

        return Named(
            step.Label,
            isAsked
                ? new("шаг теперь спрашивается, а ответа нет", "the step is now asked, and has no answer")
                : new("шаг больше не спрашивается", "the step is no longer asked")
        );
    }
}
