using System.Diagnostics;
using NSubstitute;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Engine.Grading;
using Tutor.Insights.Forecast;

namespace Tutor.Insights.Tests.Forecast;

public sealed class ForecastTrainerTests(ITestOutputHelper output)
{
    private const int Assignments = 1700;
    private const int Sheets = 30;
    private const int Steps = 20;

    [Fact]
    public async Task With_a_million_answers_stored_only_the_newest_sheets_are_read()
    {
        var assignments = Documents(
            Assignment.Set,
            Enumerable
                .Range(0, Assignments)
                .Select(number => new Assignment($"{number:D4}", "group", "Homework", [], new SheetRules())
                {
                    IssuedAt = DateTimeOffset.UnixEpoch.AddDays(number),
                })
        );
        var read = new List<int>();
        var store = Substitute.For<IStore>();
        store
            .ScanAsync(Assignment.Set.Name, Arg.Any<string>(), Arg.Any<int>())
            .Returns(call =>
                [
                    .. assignments
                        .Where(document => string.CompareOrdinal(document.Id, call.ArgAt<string>(1)) > 0)
                        .Take(call.Arg<int>()),
                ]
            );
        var listed = new Dictionary<string, Document>();
        store
            .ListVersionsAsync(StudentSheet.Set.Name, StudentSheet.ByAssignment, Arg.Any<IReadOnlyList<string>>())
            .Returns(call =>
            {
                read.Add(int.Parse(call.Arg<IReadOnlyList<string>>().Single(), null));
                listed = Documents(
                        StudentSheet.Set,
                        Enumerable.Range(0, Sheets).Select(student => Sheet(read[^1], student))
                    )
                    .ToDictionary(document => document.Id);
                return [.. listed.Keys.Select(id => new DocumentVersion(id, 1))];
            });
        store
            .ReadManyAsync(StudentSheet.Set.Name, Arg.Any<IReadOnlyList<string>>())
            .Returns(call => [.. call.Arg<IReadOnlyList<string>>().Select(id => listed[id])]);
        var trainer = new ForecastTrainer(store, TimeProvider.System);

        var watch = Stopwatch.StartNew();
        await trainer.TrainAsync(TestContext.Current.CancellationToken);

        using var process = Process.GetCurrentProcess();
        output.WriteLine(
            $"Trained in {watch.Elapsed}, processor {process.TotalProcessorTime}; "
                + $"the process peaked at {process.PeakWorkingSet64 >> 20} MB."
        );
        Assert.Equal(ForecastTrainer.MostAnswers, trainer.Current!.Answers);
        Assert.Equal(
            Enumerable.Range(1, ForecastTrainer.MostAnswers / Sheets / Steps).Select(back => Assignments - back),
            read
        );
        Assert.All(store.ReceivedCalls(), call =>
            Assert.Contains(call.GetArguments()[0], (object[])[Assignment.Set.Name, StudentSheet.Set.Name])
        );
    }

    [Fact]
    public void A_step_counts_as_right_only_without_a_miss_a_hint_or_the_solution()
    {
        var right = new StepRecord("a", "skill")
        {
            Tries = 1,
            Verdict = Verdict.Correct,
            Earned = 1,
        };
        var progress = new Progress
        {
            SawSolution = true,
            Steps =
            [
                right,
                right with
                {
                    Verdict = Verdict.Carried,
                },
                right with
                {
                    Misses = 1,
                },
                right with
                {
                    Hints = 1,
                },
                right with
                {
                    Verdict = Verdict.Wrong,
                },
                right with
                {
                    Earned = 0,
                },
                right with
                {
                    Tries = 0,
                },
            ],
        };

        Assert.Equal(
            [true, true, false, false, false],
            SheetOutcomes.Of(Sheet(0, 0) with { Progress = progress }).Select(outcome => outcome.Correct)
        );
    }

    private static List<Document> Documents<T>(DocumentSet<T> set, IEnumerable<T> values)
        where T : class =>
        [
            .. values
                .Aggregate(new Changes(), (changes, value) => changes.Insert(set, value))
                .Items.Select(change => change.Next!),
        ];

    /// <summary>Ten groups, on 25 tasks; the later a student stands in the list, the more they miss.</summary>
    private static StudentSheet Sheet(int assignment, int student)
    {
        var random = new Random((assignment * Sheets) + student);
        return new StudentSheet
        {
            Id = $"{assignment}-{student}",
            Owner = $"{assignment % 10}-{student}",
            TaskId = $"task-{assignment % 25}",
            Version = "version",
            Given = new Dictionary<string, string>(),
            Rules = new SheetRules(),
            IssuedAt = DateTimeOffset.UnixEpoch,
            Progress = new Progress
            {
                Steps =
                [
                    .. Enumerable
                        .Range(0, Steps)
                        .Select(step => new StepRecord($"s{step}", $"skill-{step % 7}")
                        {
                            Tries = 1,
                            Misses = random.Next(2 * Sheets) < student ? 1 : 0,
                        }),
                ],
            },
        };
    }
}
