using System.Globalization;
using Tutor.App.Tests;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Engine.Audit;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.Load;

/// <summary>
/// Lays out finished work for many students in a part of the time that grading it all would take: a few students work
/// through each task, and the others' sheets are copies of theirs, with the whole history and slips of their own.
/// </summary>
internal sealed class Semester(TestSite site, CancellationToken cancellation)
{
    private const int Originals = 15;
    private const int SlipEvery = 8;

    private readonly Dictionary<string, List<(StudentSheet Sheet, IReadOnlyList<SheetEvent> History)>> worked = [];
    private Assignment model = null!;
    private readonly Random slips = new(1);
    private int schools;

    public static string[] Tasks { get; } =
    [
        Coursework.Shaft,
        Coursework.Beam,
        "column-eccentric",
        "frame-determinate",
        "girder-welded",
        Coursework.SteppedColumn,
        "bar-axial",
        "bar-torsion",
        "section-properties",
        "stress-state",
        "beam-deflection",
        "truss-forces",
        "column-allowable-load",
        "column-rolled",
        "column-tube",
        "flange-welds",
        "batten-design",
        "base-slab",
        "splice-friction-bolts",
        "shaft-sizing",
    ];

    /// <summary>The events stored so far in <see cref="AssignAsync"/>.</summary>
    public int Events { get; private set; }

    public async Task WorkAsync()
    {
        var homework = await Coursework.IssueAsync(await NewSchoolAsync(Originals), Tasks);
        var store = site.Get<SheetStore>();
        await Parallel.ForEachAsync((await homework.SheetsAsync()).Index(), cancellation, async (one, _) =>
        {
            foreach (var (step, typed) in Checks((await store.OpenAsync(one.Item)).Variant, one.Index))
            {
                var answer = new Dictionary<string, string> { [step] = typed };
                await site.Get<Answering>().AnswerAsync(one.Item.Id, answer, new(Language.Ru));
            }
        });
        foreach (var sheet in await homework.SheetsAsync())
        {
            worked.TryAdd(sheet.TaskId, []);
            worked[sheet.TaskId].Add((sheet, await store.HistoryAsync(sheet)));
        }

        model = (await site.Store.GetAsync(Assignment.Set, homework.Id))!.Value;
    }

    public Task<School> NewSchoolAsync(int students) => School.CreateAsync(site, $"teacher{++schools}", students);

    /// <summary>An assignment of the first so many tasks, which the whole group has done.</summary>
    public async Task<Homework> AssignAsync(School school, int tasks)
    {
        var assignment = model with
        {
            Id = Keys.NewId(),
            GroupId = school.Group.Id,
            Tasks = [.. model.Tasks.Take(tasks)],
        };
        await site.Store.InsertAsync(Assignment.Set, assignment);
        foreach (var task in assignment.Tasks)
        {
            foreach (var students in school.Students.Chunk(Originals))
            {
                cancellation.ThrowIfCancellationRequested();
                var changes = new Changes();
                foreach (var (student, (sheet, history)) in students.Zip(worked[task.TaskId]))
                {
                    var id = Keys.NewId();
                    changes.Insert(
                        StudentSheet.Set,
                        sheet with
                        {
                            Id = id,
                            Owner = student.Id,
                            GroupId = school.Group.Id,
                            AssignmentId = assignment.Id,
                        }
                    );
                    foreach (var entry in history)
                    {
                        changes.Insert(
                            SheetEvent.Set,
                            entry with
                            {
                                SheetId = id,
                                Attempts = [.. entry.Attempts.Select(WithOwnSlip)],
                            }
                        );
                    }

                    Events += history.Count;
                }

                await site.Store.TryCommitAsync(changes);
            }
        }

        return new Homework(school, assignment.Id);
    }

    /// <summary>Each wrong number was corrected at once, so another in its place leaves the summary true.</summary>
    private Attempt WithOwnSlip(Attempt attempt) =>
        attempt.Verdict == Verdict.Wrong && double.TryParse(attempt.Typed, CultureInfo.InvariantCulture, out var typed)
            ? attempt with
            {
                Typed = Numbers.Plain(Numbers.Round(typed * (1 + slips.NextDouble()), 4)),
            }
            : attempt;

    /// <summary>The key steps one by one. Every eighth number is wrong at first, each by a factor of its own.</summary>
    private static IEnumerable<(string Step, string Typed)> Checks(Variant variant, int sheet)
    {
        var random = new Random(sheet);
        foreach (var (step, right) in new SimulatedStudent { Digits = 4, TypesKeyStepsOnly = true }.Solve(variant))
        {
            if (variant.Sheet.FindStep(step)!.Kind == StepKind.Quantity && random.Next(SlipEvery) == 0)
            {
                var slip = (double.Parse(right, CultureInfo.InvariantCulture) * (1.1 + random.NextDouble())) + 0.001;
                yield return (step, Numbers.Plain(Numbers.Round(slip, 4)));
            }

            yield return (step, right);
        }
    }
}
