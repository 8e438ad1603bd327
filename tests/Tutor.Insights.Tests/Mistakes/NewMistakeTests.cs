using Tutor.Engine.Diagnosis;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Insights.Mistakes;

namespace Tutor.Insights.Tests.Mistakes;

public sealed class NewMistakeTests(ITestOutputHelper output)
{
    private const int Planted = 6;
    private static readonly double[] Spreads = [1.15, 1.5, 3, 10];

    [Theory]
    [InlineData(PatternKind.Ratio, 0.83, null)]
    [InlineData(PatternKind.Offset, -137, null)]
    [InlineData(PatternKind.Times, 0.017, "x_c")]
    [InlineData(PatternKind.Over, 41, "x_c")]
    public void A_planted_slip_is_found_among_random_errors(PatternKind kind, double number, string? other)
    {
        var (task, random) = (SimulatedGroup.Library.Load("column-eccentric"), new Random(1));
        var step = task.FindStep(kind == PatternKind.Offset ? "A" : "I_x")!;
        var answers = Work(task, random, (student, variant) => (at, value) =>
                at != step ? value
                : student < Planted
                    ? Plant(
                        value,
                        ((Value.Quantity)Engine.Solving.Solution.Of(variant).ValueOf(task.FindStep("x_c")!)!).Number
                    )
                : student < 2 * Planted ? value * SimulatedGroup.Factor(random, 3)
                : value);

        var found = Assert.Single(NewMistake.Among(task, answers));

        Assert.Equal((step, kind, other), (found.Step, found.Pattern.Kind, found.Pattern.Other));
        Assert.InRange(found.Pattern.Number / number, 0.99, 1.01);
        Assert.InRange(found.Students, Planted - 1, Planted);

        double Plant(double value, double centroid) =>
            kind switch
            {
                PatternKind.Ratio => value * number,
                PatternKind.Offset => value + number,
                PatternKind.Times => value * centroid * number,
                _ => value / centroid * number,
            };
    }

    [Fact]
    public void A_factor_that_six_of_thirty_share_is_mostly_found_on_any_task()
    {
        var (tried, found) = (0, 0);
        foreach (var task in SimulatedGroup.Tasks)
        {
            var random = new Random(task.Steps.Count);
            var variants = SimulatedGroup.Deal(task, random).ConvertAll(Engine.Solving.Solution.Of);
            var steps = task
                .Steps.Where(step =>
                    step is { Kind: StepKind.Quantity, IsKey: true, IsExact: false }
                    && variants.TrueForAll(one => one.ValueOf(step) is Value.Quantity { Number: not 0 })
                )
                .ToList();
            for (var trial = 0; trial < 3 && steps.Count > 0; trial++, tried++)
            {
                var (step, factor) = (
                    steps[random.Next(steps.Count)],
                    Math.Pow(1.15 + random.NextDouble(), random.Next(2) == 0 ? 1 : -1)
                );
                var answers = Work(task, random, (student, _) =>
                    (at, value) =>
                        at != step || student >= 2 * Planted
                            ? value
                            : value * (student < Planted ? factor : SimulatedGroup.Factor(random, 3))
                );
                found += NewMistake
                    .Among(task, answers)
                    .Any(mistake =>
                        mistake.Step == step
                        && mistake.Explained.Count(past => int.Parse(past.Student, null) < Planted) >= 4
                    )
                    ? 1
                    : 0;
            }
        }

        output.WriteLine($"Planted slips: {tried}, found {found}.");
        Assert.InRange(found, 0.7 * tried, tried);
    }

    [Fact]
    public void Random_errors_alone_show_no_pattern()
    {
        var (groups, wrong, alarms) = (0, 0, 0);
        foreach (var task in SimulatedGroup.Tasks)
        {
            var random = new Random(task.Steps.Count);
            foreach (var spread in Spreads)
            {
                var answers = Work(task, random, (_, _) =>
                    (_, value) => random.Next(5) == 0 ? value * SimulatedGroup.Factor(random, spread) : value
                );
                (groups, wrong, alarms) = (
                    groups + 1,
                    wrong + answers.Count,
                    alarms + (NewMistake.Among(task, answers).Count > 0 ? 1 : 0)
                );
            }
        }

        output.WriteLine(
            $"Groups with random errors: {groups}, wrong answers {wrong}, groups shown a pattern {alarms}."
        );
        Assert.True(wrong > 20 * groups);
        Assert.InRange(alarms, 0, groups / 100);
    }

    [Fact]
    public void One_student_who_repeats_a_slip_is_no_pattern()
    {
        var task = SimulatedGroup.Library.Load("column-eccentric");
        var answers = Work(task, new Random(1), (_, _) => (step, value) => step.Id == "A" ? 0.83 * value : value);

        Assert.NotEmpty(NewMistake.Among(task, answers));
        Assert.Empty(NewMistake.Among(task, [.. answers.Select(past => past with { Student = "one" })]));
    }

    private static List<PastAnswer> Work(
        Sheet task,
        Random random,
        Func<int, Variant, Func<Step, double, double>> slipOf
    ) =>
        [
            .. SimulatedGroup
                .Deal(task, random)
                .SelectMany(
                    (variant, student) =>
                        PastAnswer.In(
                            $"{student}",
                            Grader.Grade(
                                variant,
                                (
                                    SimulatedGroup.Careful(random) with
                                    {
                                        TypesKeyStepsOnly = false,
                                        Slip = slipOf(student, variant),
                                    }
                                ).Solve(variant)
                            )
                        )
                ),
        ];
}
