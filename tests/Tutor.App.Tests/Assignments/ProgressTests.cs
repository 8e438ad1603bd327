using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.Assignments;

public sealed class ProgressTests
{
    [Fact]
    public async Task The_map_shows_each_step_who_is_stuck_and_the_commonest_mistake()
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await WorkedAsync(site);
        using var teacher = await homework.School.TeacherAsync();

        var page = await teacher.GetAsync((await teacher.GetAsync(homework.Address)).Link(TieTask.Title));

        Assert.Equal(["✓", "✓", "✓", "✗", "↳", "", "○", "", "", "", "", ""], page.All("#heat tbody td"));
        Assert.Equal(["67", "0", "0"], page.All("#heat tfoot td"));
        Assert.Equal(["1× 1. Stress Студент 2 ✗", "1× 2. Strain Студент 3"], page.All("#stuck li"));
        Assert.Equal(["2× 1. Stress. Half of the force is taken. Студент 2, Студент 3"], page.All("#mistakes li"));
    }

    [Fact]
    public async Task A_mistake_that_is_made_on_several_steps_is_listed_once()
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await Homework.IssueAsync(await School.CreateAsync(site));
        using var teacher = await homework.School.TeacherAsync();
        await homework.AnswerAsync(0, ("sigma", "20 kN"), ("delta", "0.2 kN"));
        await homework.AnswerAsync(1, ("delta", "0.4 kN"));

        var page = await teacher.GetAsync($"{homework.Address}/tasks/{TieTask.Id}");

        Assert.Matches(
            @"^2× 1\. Stress\..* \(steps with this mistake: 2\) Student 1, Student 2$",
            Assert.Single(page.All("#mistakes li"))
        );
    }

    [Fact]
    public async Task The_mean_score_is_followed_over_time()
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await WorkedAsync(site);
        var assignment = (await site.Get<Issuing>().OfGroupAsync(homework.School.Group.Id)).Single();

        var points = (
            await site.Get<StandingsReader>()
                .OfAsync(assignment, homework.School.Students, TestContext.Current.CancellationToken)
        ).OverTime(site.Clock.GetUtcNow());

        // Four students: one earns 1 on the first day, and on the second two more earn 1/3 and 0.9/3.
        Assert.Equal([0, 25, 41], points.Select(point => Scales.Percent(point.Score)).Distinct());
        Assert.Equal(assignment.IssuedAt.AddDays(1), points.First(point => point.Score > 0).At);
    }

    [Fact]
    public async Task Accepting_in_one_go_takes_only_the_solved_sheets_that_are_handed_in()
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await WorkedAsync(site);
        using var teacher = await homework.School.TeacherAsync();
        await site.Get<Answering>().HandInAsync((await homework.SheetAsync(0)).Id);
        await site.Get<Answering>().HandInAsync((await homework.SheetAsync(1)).Id);

        var page = await teacher.PressAsync(homework.Address, "Accept the solved ones (1)");

        Assert.Equal(["100✓ accepted", "33● handed in", "30 in progress", "— issued"], page.All(".cell"));
        Assert.Equal(["33● handed in"], (await teacher.GetAsync(page.Link("Студент 2"))).All(".cell"));
    }

    [Theory]
    [InlineData(0, 1, 2, 0)]
    [InlineData(0.594, 6, 2, 0)]
    [InlineData(0.595, 6, 3, 1)]
    [InlineData(0.745, 8, 4, 1)]
    [InlineData(0.894, 9, 4, 1)]
    [InlineData(0.95, 10, 5, 1)]
    public void A_mark_follows_from_the_per_cent_that_is_shown(double score, int ofTen, int ofFive, int pass) =>
        Assert.Equal(
            (ofTen, ofFive, pass),
            (Scale.TenPoint.Points(score), Scale.FivePoint.Points(score), Scale.PassFail.Points(score))
        );

    /// <summary>
    /// One student has solved it, one carries a slip forward, one has corrected the same slip, and one has not begun.
    /// </summary>
    internal static async Task<Homework> WorkedAsync(TestSite site)
    {
        var homework = await Homework.IssueAsync(
            await School.CreateAsync(site, students: 4, entry: place =>
                new($"Студент {place}", null, $"00{place}", $"s{place}@example.org", place)
            )
        );
        site.Clock.Advance(TimeSpan.FromDays(1));
        await homework.AnswerAsync(0, ("sigma", "20"), ("epsilon", "0.0001"), ("delta", "0.2"));
        site.Clock.Advance(TimeSpan.FromDays(1));
        await homework.AnswerAsync(1, ("sigma", "20"), ("epsilon", "0.0001"));
        await homework.AnswerAsync(2, ("sigma", "30"));
        await homework.AnswerAsync(2, ("sigma", "60"));
        return homework;
    }
}
