using Tutor.Classroom.Work;

namespace Tutor.App.Tests.Work;

/// <summary>
/// A signed-in student with an assigned sheet. In <see cref="TieTask"/> its key is 20 MPa, 0.0001 and 0.2 mm.
/// </summary>
internal sealed record Desk(School School, Visitor Student, string SheetId) : IAsyncDisposable
{
    public TestSite Site => School.Site;

    public string Address => $"/sheets/{SheetId}";

    public static async Task<Desk> OpenAsync(
        SheetRules? rules = null,
        string taskId = TieTask.Id,
        string modulus = "200",
        string language = "en"
    )
    {
        var school = await School.CreateAsync(await TieTask.StartSiteAsync(() => modulus), students: 1);
        var homework = await Homework.IssueAsync(school, rules, taskId);
        return new Desk(school, await school.StudentAsync(language: language), (await homework.SheetAsync()).Id);
    }

    public Task<WebPage> PageAsync() => Student.GetAsync(Address);

    public async Task<WebPage> CheckAsync(string step, string typed) =>
        await Student.CheckAsync(await PageAsync(), step, typed);

    public Task<StudentSheet> StoredAsync() => Site.Get<SheetStore>().GetAsync(SheetId);

    public async Task<IReadOnlyList<SheetEvent>> HistoryAsync() =>
        await Site.Get<SheetStore>().HistoryAsync(await StoredAsync());

    public ValueTask DisposeAsync()
    {
        Student.Dispose();
        return Site.DisposeAsync();
    }
}
