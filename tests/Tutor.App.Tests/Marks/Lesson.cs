using Tutor.Classroom.Work;

namespace Tutor.App.Tests.Marks;

/// <summary>
/// A teacher and two students with <see cref="TieTask"/>. The first one's key is 20 MPa, 0.0001 and 0.2 mm.
/// </summary>
internal sealed class Lesson : IAsyncDisposable
{
    /// <summary>The clock starts at 06:00 UTC, which is 09:00 in the course's zone.</summary>
    public static readonly DateTimeOffset Noon = new(2026, 9, 1, 9, 0, 0, TimeSpan.Zero);

    public static readonly SheetRules Late = new() { DueAt = Noon, LatePenalty = 0.2 };
    public static readonly SheetRules Test = new SheetRules
    {
        Feedback = FeedbackTime.AfterClosing,
        DueAt = Noon,
    }.AsTerms();

    private (string Old, string New)[] edits = [];

    public TestSite Site { get; private set; } = null!;

    public Homework Homework { get; private set; } = null!;

    public Visitor Teacher { get; private set; } = null!;

    public Visitor Student { get; private set; } = null!;

    public string Sheet { get; private set; } = "";

    public string Review => $"{Sheet}/review";

    public string Terms => $"{Homework.Address}/settings";

    public static async Task<Lesson> StartAsync(SheetRules? rules = null, params (string Old, string New)[] edits)
    {
        var lesson = new Lesson { edits = edits };
        lesson.Site = await TieTask.StartEditedSiteAsync(text =>
            lesson.edits.Aggregate(text, (edited, edit) => edited.Replace(edit.Old, edit.New))
        );
        var school = await School.CreateAsync(lesson.Site, students: 2);
        lesson.Homework = await Homework.IssueAsync(school, rules);
        (lesson.Teacher, lesson.Student) = (await school.TeacherAsync(), await school.StudentAsync());
        lesson.Sheet = $"/sheets/{(await lesson.Homework.SheetAsync()).Id}";
        return lesson;
    }

    /// <summary>Ships another edition of the task, and opens the preview of its regrade.</summary>
    public async Task<WebPage> EditAsync(params (string Old, string New)[] changes)
    {
        edits = changes;
        await Site.RestartAsync();
        return await Teacher.GetAsync($"{Homework.Address}/regrade");
    }

    public Task SolveAsync() => Homework.AnswerAsync(0, ("sigma", "20"), ("epsilon", "0.0001"), ("delta", "0.2"));

    public async Task<Progress> ProgressAsync() => (await Homework.SheetAsync()).Progress;

    public async Task<int> PercentAsync() => (int)Math.Round((await ProgressAsync()).Score * 100);

    /// <summary>Sends fields as a program would, with nothing of a page but its token.</summary>
    public async Task<WebPage> PostAsync(string address, params (string Name, string Value)[] fields)
    {
        var token = (await Teacher.GetAsync(Review)).Document.QuerySelector("[name=__RequestVerificationToken]")!;
        var form = fields.Append(("__RequestVerificationToken", token.GetAttribute("value")!)).ToDictionary();
        return await Teacher.SendAsync(HttpMethod.Post, address, new FormUrlEncodedContent(form));
    }

    public ValueTask DisposeAsync()
    {
        Teacher.Dispose();
        Student.Dispose();
        return Site.DisposeAsync();
    }
}
