using Tutor.Classroom.Assignments;
using Tutor.Classroom.Commands;
using Tutor.Classroom.Work;
using Tutor.Engine.Audit;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.App.Demo;

/// <summary>
/// One simulated student's work on an assignment. Their pace, care and slips follow from their place in the list.
/// </summary>
internal sealed class DemoStudent
{
    private const int Sittings = 3;
    private const int PopularMistakes = 3;

    private readonly DemoClock clock = new();
    private readonly SheetStore sheets;
    private readonly SheetCommands commands;
    private readonly Random random;
    private readonly Actor teacher;
    private readonly Language language;
    private readonly int place;
    private readonly bool isVisitor;
    private readonly double ability;

    public DemoStudent(IServiceProvider services, int place, Actor teacher, Language language)
    {
        sheets = ActivatorUtilities.CreateInstance<SheetStore>(services, clock, Tolerance.Default);
        (commands, random) = (new SheetCommands(sheets), new Random(place * 7919));
        (this.teacher, this.language, this.place, isVisitor) = (
            teacher,
            language,
            place,
            place == DemoSchool.VisitorsPlace
        );

        // The golden ratio spreads abilities evenly without sorting the list by them.
        ability = isVisitor ? 0.5 : place * 0.618034 % 1;
    }

    /// <param name="neighbours">The first sheet of the next student in the list.</param>
    public async Task WorkAsync(
        Assignment assignment,
        IReadOnlyList<StudentSheet> own,
        StudentSheet neighbours,
        DateTimeOffset now
    )
    {
        var isOver = assignment.Rules.DueAt < now;
        var end = isOver
            ? assignment.Rules.DueAt!.Value.AddDays(ability < 0.15 ? 3 : -3 * ability)
            : now.AddHours(-2 - (20 * random.NextDouble()));
        var start =
            assignment.IssuedAt + ((end - assignment.IssuedAt) * (0.05 + (0.6 * (1 - ability) * random.NextDouble())));
        var tasksDone = isOver ? own.Count : own.Count * (isVisitor ? 0.55 : (1.25 * ability) - 0.05);
        var perTask = (end - start) / Math.Clamp(Math.Ceiling(tasksDone), 1, own.Count);
        for (var at = 0; at < own.Count && at < tasksDone; at++)
        {
            clock.Now = start + (perTask * at);
            var share = Math.Min(1, tasksDone - at);
            var work = await SolveAsync(
                own[at],
                !isOver && at == 0 ? neighbours : null,
                share,
                perTask / (Sittings + 1)
            );
            if (share == 1)
            {
                await HandInAsync(work, isOver);
            }
        }
    }

    /// <param name="neighbours">Given for the one task that holds the demo's new mistake and its copied sheet.</param>
    private async Task<Worksheet> SolveAsync(StudentSheet sheet, StudentSheet? neighbours, double share, TimeSpan pause)
    {
        var work = await sheets.OpenAsync(sheet);
        var careful = new SimulatedStudent { Digits = 4, TypesKeyStepsOnly = true };
        var usual = isVisitor || random.NextDouble() > 0.55 * ability ? Careless(careful, work.Variant) : careful;
        var answers =
            neighbours is not null && place == DemoCast.Copier
                ? careful.Solve((await sheets.OpenAsync(neighbours)).Variant)
                : (DemoCast.Of(place, careful, work.Task, showsNewMistake: neighbours is not null) ?? usual).Solve(
                    work.Variant
                );
        var order = answers.Keys.ToList();
        for (var sitting = 1; sitting <= Sittings; sitting++)
        {
            var typed = order
                .Take((int)Math.Ceiling(order.Count * share * sitting / Sittings))
                .ToDictionary(id => id, id => Typed(answers[id]));
            work = await ActAsync(sheet, new GiveAnswers(typed, new(language)));
            clock.Now += pause;
        }

        if (work.Progress.Steps.FirstOrDefault(step => step.IsWrong) is not { } wrong || (isVisitor && share < 1))
        {
            return work;
        }

        if (random.NextDouble() > ability)
        {
            work = await ActAsync(sheet, new OpenHint(wrong.Id, 1));
        }

        if (share < 1 || (!isVisitor && random.NextDouble() > 0.35 + ability))
        {
            return work;
        }

        var right = careful.Solve(work.Variant);
        var mended = order.Union(right.Keys).ToDictionary(id => id, id => Typed(right.GetValueOrDefault(id, "")));
        return await ActAsync(sheet, new GiveAnswers(mended, new(language)));
    }

    /// <summary>
    /// Mostly one of the task's first typical mistakes, so that a group shares them; otherwise a slip of the decimal
    /// point.
    /// </summary>
    private SimulatedStudent Careless(SimulatedStudent careful, Variant variant)
    {
        var right = careful.Solve(variant);
        var steps = variant
            .Sheet.Steps.Where(step => right.ContainsKey(step.Id) && step.Kind == StepKind.Quantity)
            .ToList();
        var typical = steps.SelectMany(step => step.Mistakes).DistinctBy(mistake => mistake.Place).ToList();
        if (typical.Count > 0 && (isVisitor || random.NextDouble() < 0.8))
        {
            return careful with
            {
                Mistake = typical[
                    isVisitor
                        ? 0
                        : random.Next(
                            random.NextDouble() < 0.6 ? Math.Min(PopularMistakes, typical.Count) : typical.Count
                        )
                ],
            };
        }

        var slipped = steps.ElementAtOrDefault(random.Next(steps.Count));
        return careful with { Slip = (step, value) => step == slipped ? value * 10 : value };
    }

    private async Task HandInAsync(Worksheet work, bool isOver)
    {
        var id = work.Sheet.Id;
        await ActAsync(work.Sheet, new HandIn());
        if (!isOver && random.NextDouble() < 0.45)
        {
            return;
        }

        clock.Now += TimeSpan.FromHours(1);
        if (!work.Progress.IsSolved)
        {
            await commands.RunAsync(
                teacher,
                id,
                new Review
                {
                    Remarks = [new(work.Progress.StuckAt, DemoWords.Remark.In(language))],
                    MovesTo = SheetState.Returned,
                }
            );
            return;
        }

        await commands.RunAsync(teacher, id, new Review { MovesTo = SheetState.Accepted });
        if (isOver && ability > 0.3 && !isVisitor)
        {
            await commands.RunAsync(teacher, id, new Review { MovesTo = SheetState.Defended });
        }
    }

    private Task<Worksheet> ActAsync(StudentSheet sheet, StudentCommand command) =>
        commands.RunAsync(new Actor(sheet.Owner, ""), sheet.Id, command);

    private string Typed(string answer) =>
        language == Language.Ru && answer.All(sign => char.IsAsciiDigit(sign) || sign is '.' or '-')
            ? answer.Replace('.', ',')
            : answer;
}
