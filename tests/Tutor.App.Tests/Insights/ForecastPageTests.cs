using Tutor.Classroom.Work;
using Tutor.Insights.Forecast;

namespace Tutor.App.Tests.Insights;

public sealed class ForecastPageTests
{
    private const int Students = 8;

    [Fact]
    public async Task The_teacher_sees_who_struggles_and_that_student_is_offered_practice()
    {
        await using var site = await TieTask.StartSiteAsync();
        var school = await School.CreateAsync(site, students: Students + 1);
        using var teacher = await school.TeacherAsync();
        using var weak = await school.StudentAsync(0);
        await WorkAsync(school, new SheetRules(), assignments: 1);
        await TrainAsync(site);
        Assert.Contains(
            "Too little data",
            (await teacher.GetAsync($"{school.GroupAddress}/forecast")).Text,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "too little data",
            (await weak.GetAsync("/student")).TextOf("#practice"),
            StringComparison.Ordinal
        );

        await WorkAsync(school, new SheetRules(), assignments: 3);
        await Homework.IssueAsync(school);
        await TrainAsync(site);

        var page = await teacher.GetAsync($"{school.GroupAddress}/forecast");
        Assert.Equal(["Student 1"], page.All("#needy h2"));
        Assert.Contains("0 of 12 right at once", page.TextOf("#needy"), StringComparison.Ordinal);
        var rows = page.All("#outlooks tbody tr");
        Assert.Contains("no trouble so far", rows[1], StringComparison.Ordinal);
        Assert.Contains("too little data", rows[Students], StringComparison.Ordinal);
        var risks = page.All("#outlooks tbody td:last-child")
            .Take(2)
            .Select(risk => int.Parse(risk.Split(' ')[0], null))
            .ToList();
        Assert.True(risks[0] > 2 * risks[1]);

        var practice = await weak.SubmitAsync(await weak.GetAsync("/student"), "Solve a practice variant");
        var started = await site.Get<SheetStore>().GetAsync(practice.Path.Split('/')[2]);
        Assert.Equal((TieTask.Id, null, school.Students[0].Id), (started.TaskId, started.AssignmentId, started.Owner));
    }

    [Fact]
    public async Task A_running_test_reaches_neither_the_model_nor_the_students_advice()
    {
        await using var site = await TieTask.StartSiteAsync();
        await WorkAsync(await School.CreateAsync(site, "other", Students), new SheetRules(), assignments: 3);
        var school = await School.CreateAsync(site, students: Students);
        await WorkAsync(
            school,
            new SheetRules { Feedback = FeedbackTime.AfterClosing, ClosesAt = site.Clock.GetUtcNow().AddHours(1) },
            assignments: 1
        );
        using var weak = await school.StudentAsync(0);

        Assert.Equal(3 * Students * 3, (await TrainAsync(site)).Answers);
        Assert.Contains(
            "too little data",
            (await weak.GetAsync("/student")).TextOf("#practice"),
            StringComparison.Ordinal
        );

        site.Clock.Advance(TimeSpan.FromMinutes(61));
        Assert.Contains(
            "0 of 3 right",
            (await weak.GetAsync("/student")).TextOf("#practice"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task The_same_store_gives_the_same_model_and_no_new_answers_no_new_training()
    {
        await using var site = await TieTask.StartSiteAsync();
        await WorkAsync(await School.CreateAsync(site, students: Students), new SheetRules(), assignments: 3);
        var (one, other) = (new ForecastTrainer(site.Store, site.Clock), new ForecastTrainer(site.Store, site.Clock));
        await one.TrainAsync(TestContext.Current.CancellationToken);
        await other.TrainAsync(TestContext.Current.CancellationToken);
        var first = one.Current!;

        await one.TrainAsync(TestContext.Current.CancellationToken);

        Assert.Same(first, one.Current);
        Assert.Equal(
            first.Model!.Chance([], $"{TieTask.Id}/sigma", "axial-strength"),
            other.Current!.Model!.Chance([], $"{TieTask.Id}/sigma", "axial-strength")
        );
    }

    private static async Task<TrainedForecast> TrainAsync(TestSite site)
    {
        await site.Get<ForecastTrainer>().TrainAsync(TestContext.Current.CancellationToken);
        return site.Get<ForecastTrainer>().Current!;
    }

    /// <summary>The first student misses every step, and the next seven none.</summary>
    private static async Task WorkAsync(School school, SheetRules rules, int assignments)
    {
        for (var count = 0; count < assignments; count++)
        {
            var homework = await Homework.IssueAsync(school, rules);
            await Task.WhenAll(
                Enumerable
                    .Range(1, Students)
                    .Select(number =>
                        number == 1
                            ? homework.AnswerAsync(0, ("sigma", "7"), ("epsilon", "7"), ("delta", "7"))
                            : homework.AnswerAsync(
                                number - 1,
                                ("sigma", $"{20 * number}"),
                                ("epsilon", $"{number}e-4"),
                                ("delta", $"{2 * number}e-1")
                            )
                    )
            );
        }
    }
}
