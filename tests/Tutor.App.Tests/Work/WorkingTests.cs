using Tutor.Classroom.Work;
using static Tutor.App.Tests.PinnedSheet;

namespace Tutor.App.Tests.Work;

public sealed class WorkingTests
{
    [Fact]
    public async Task An_unnamed_miss_invites_its_working_which_the_teacher_and_the_report_then_show()
    {
        await using var desk = await Desk.OpenAsync();
        Assert.Contains("with its working", (await desk.CheckAsync("sigma", "27.3")).FeedbackOf("sigma"));

        var page = await desk.CheckAsync("sigma", "100/5 = 27.3");

        Assert.Contains("The substitution is right; the arithmetic is not.", page.FeedbackOf("sigma"));
        Assert.Contains("Attempts left: 4.", page.FeedbackOf("sigma"));
        using var teacher = await desk.School.TeacherAsync();
        var review = await teacher.GetAsync($"{desk.Address}/review");
        Assert.Equal(["100", "5"], review.All($"{Row("sigma")} .typeset mfrac mn"));

        // A report prints only lines that add up.
        Assert.Empty((await desk.Student.GetAsync($"{desk.Address}/report")).All("mfrac mn"));
        await desk.CheckAsync("sigma", "100/5 = 20");
        Assert.Equal(["100", "5"], (await desk.Student.GetAsync($"{desk.Address}/report")).All("mfrac mn"));
    }

    [Fact]
    public async Task A_sheet_that_requires_working_says_so_and_sends_a_bare_number_back()
    {
        await using var desk = await Desk.OpenAsync(new SheetRules { RequiresWorking = true });

        var page = await desk.CheckAsync("sigma", "20");

        Assert.Contains("Working required", page.TextOf(".terms"));
        Assert.Equal("unreadable", page.VerdictOf("sigma"));
        Assert.Contains("asks for the substitution", page.FeedbackOf("sigma"));
        Assert.Equal("substitution = result", page.FieldOf("sigma")!.GetAttribute("placeholder"));
        Assert.Contains("type the substitution and the result", page.TextOf(".how"));
        Assert.Contains("working needed", page.TextOf($"{Row("sigma")} .verdict"));
        Assert.Contains("unreadable", (await desk.CheckAsync("sigma", "20 kN")).TextOf($"{Row("sigma")} .verdict"));
    }
}
