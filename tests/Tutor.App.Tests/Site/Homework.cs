using Tutor.Classroom.Assignments;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.App.Tests;

/// <summary>An assignment of a <see cref="School"/>, and its students' work, without going through the pages.</summary>
internal sealed record Homework(School School, string Id)
{
    public string Address => $"/teacher/assignments/{Id}";

    /// <summary>Variants go by place.</summary>
    public static async Task<Homework> IssueAsync(
        School school,
        SheetRules? rules = null,
        string taskId = TieTask.Id,
        string title = "Homework"
    )
    {
        var issuing = school.Site.Get<Issuing>();
        var draft = new Assignment(
            Keys.NewId(),
            school.Group.Id,
            title,
            await issuing.CurrentTasksAsync([taskId]),
            rules ?? new SheetRules()
        );
        return new Homework(school, (await issuing.IssueAsync(draft with { Method = VariantMethod.ByPlace })).Id);
    }

    public Task<IReadOnlyList<StudentSheet>> SheetsAsync() =>
        School.Site.Get<SheetStore>().FindAsync(StudentSheet.ByAssignment, Id);

    public async Task<StudentSheet> SheetAsync(int student = 0) =>
        (await SheetsAsync()).Single(sheet => sheet.Owner == School.Students[student].Id);

    public async Task AnswerAsync(int student, params (string Step, string Typed)[] answers) =>
        await School
            .Site.Get<Answering>()
            .AnswerAsync((await SheetAsync(student)).Id, answers.ToDictionary(), new(Language.En));
}
