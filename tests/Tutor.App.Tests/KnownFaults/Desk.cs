using Tutor.Classroom.Store;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.KnownFaults;

/// <summary>A signed-in student with variant 1 of a task in front of them.</summary>
internal sealed record Desk(Homework Homework, Visitor Student, string Address) : IDisposable
{
    public static async Task<Desk> OpenAsync(TestSite site, string taskId, int students = 1)
    {
        var homework = await Homework.IssueAsync(
            await School.CreateAsync(site, Keys.NewId(), students),
            taskId: taskId
        );
        return new Desk(homework, await homework.School.StudentAsync(), $"/sheets/{(await homework.SheetAsync()).Id}");
    }

    public static string Check(string step) => $"css=button[value='check:{step}']";

    public Task<WebPage> CheckAsync(string step, string typed) =>
        Student.PressAsync(Address, Check(step), ($"answer-{step}", typed));

    public async Task<string?> VerdictAsync(string step, string typed) =>
        (await CheckAsync(step, typed)).Document.QuerySelector($"[data-step={step}]")!.GetAttribute("data-verdict");

    public async Task<StepRecord> RecordAsync(string step, int student = 0) =>
        (await Homework.SheetAsync(student)).Progress.Find(step)!;

    public void Dispose() => Student.Dispose();
}
