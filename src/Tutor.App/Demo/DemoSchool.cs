using System.Security.Cryptography;
using Tutor.App.Web;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Rosters;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.App.Demo;

/// <summary>Fills an empty store with a simulated group: one assignment behind it, and another half done.</summary>
internal sealed class DemoSchool(IServiceProvider services, Language language)
{
    public const string Login = "demo";

    /// <summary>The student whom a visitor signs in as.</summary>
    public const int VisitorsPlace = 1;

    private readonly DateTimeOffset now = services.GetRequiredService<TimeProvider>().GetUtcNow();

    public async Task FillAsync()
    {
        var accounts = services.GetRequiredService<Accounts>();
        var teacher = await accounts.AcceptAsync(
            await accounts.InviteAsync(InvitationKind.FirstTeacher),
            DemoWords.Teacher.In(language),
            Login,
            RandomNumberGenerator.GetHexString(32)
        );
        var course = new Course(Keys.NewId(), teacher.Id, DemoWords.Course.In(language), TimeZones.OfServer);
        var enrolment = services.GetRequiredService<Enrolment>();
        var group = (
            await services
                .GetRequiredService<RosterImport>()
                .ImportAsync(
                    new Actor(teacher.Id, teacher.Name),
                    course,
                    DemoWords.Group.In(language),
                    [.. Enumerable.Range(1, DemoWords.Students).Select(Entry)]
                )
        )[0];
        await services
            .GetRequiredService<IStore>()
            .UpdateAsync(Group.Set, group.Id, made => made with { IsSimulated = true });

        var students = await enrolment.StudentsAsync(group.Id);
        var actor = new Actor(teacher.Id, teacher.Name);
        await Task.WhenAll(
            RunAsync(
                "demo-finished",
                DemoWords.FinishedHomework.In(language),
                "Demo:FinishedTasks",
                issuedDaysAgo: 26,
                dueInDays: -12
            ),
            RunAsync(
                "demo-current",
                DemoWords.CurrentHomework.In(language),
                "Demo:CurrentTasks",
                issuedDaysAgo: 9,
                dueInDays: 5
            )
        );

        async Task RunAsync(string id, string title, string setting, int issuedDaysAgo, int dueInDays)
        {
            var issuedAt = now.AddDays(-issuedDaysAgo);
            var due = course.ReadField(
                FormattableString.Invariant($"{course.Local(now).AddDays(dueInDays):yyyy-MM-dd}T23:59")
            );
            var issuing = ActivatorUtilities.CreateInstance<Issuing>(services, new DemoClock { Now = issuedAt });
            var rules = new SheetRules
            {
                DueAt = due,
                LatePenalty = 0.2,
                Solution = Reveal.WhenFinished,
            };
            var assignment = await issuing.IssueAsync(
                actor,
                new Assignment(id, group.Id, title, await issuing.CurrentTasksAsync(await TaskIdsAsync(setting)), rules)
                {
                    Method = VariantMethod.ByPlace,
                }
            );
            var sheets = (
                await services.GetRequiredService<SheetStore>().FindAsync(StudentSheet.ByAssignment, id)
            ).ToDictionary(sheet => (sheet.Owner, sheet.TaskId));
            await Task.WhenAll(
                students.Select(
                    (student, at) =>
                        Task.Run(() =>
                            new DemoStudent(services, student.Place, actor, language).WorkAsync(
                                assignment,
                                [.. assignment.Tasks.Select(task => sheets[(student.Id, task.TaskId)])],
                                sheets[(students[(at + 1) % students.Count].Id, assignment.Tasks[0].TaskId)],
                                now
                            )
                        )
                )
            );
        }
    }

    private RosterEntry Entry(int place) =>
        new(DemoWords.Student(place).In(language), null, FormattableString.Invariant($"0021{place:D2}"), null, place);

    /// <summary>The tasks that the settings name, or with other content its first one.</summary>
    private async Task<IEnumerable<string>> TaskIdsAsync(string setting)
    {
        var library = await services.GetRequiredService<CurrentContent>().GetAsync();
        var named = (services.GetRequiredService<IConfiguration>().GetSection(setting).Get<string[]>() ?? [])
            .Where(library.Has)
            .ToList();
        return named.Count > 0 ? named : library.TaskIds.Take(1);
    }
}

/// <summary>Lets the demo's past be written through the same code as real work.</summary>
internal sealed class DemoClock : TimeProvider
{
    public DateTimeOffset Now { get; set; }

    public override DateTimeOffset GetUtcNow() => Now;
}
