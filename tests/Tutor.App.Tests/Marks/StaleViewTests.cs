using System.Net;
using Tutor.App.Tests.Work;
using Tutor.Classroom;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Commands;
using Tutor.Classroom.Work;
using static Tutor.App.Tests.PinnedSheet;

namespace Tutor.App.Tests.Marks;

public class StaleViewTests
{
    [Fact]
    public async Task A_regrade_is_shown_again_when_a_student_has_answered_since_its_preview()
    {
        await using var lesson = await Lesson.StartAsync();
        var preview = await lesson.EditAsync(("200 [GPa]", "100 [GPa]"));
        Assert.Contains("Scores that change: 0", preview.Text);
        await lesson.SolveAsync();

        var again = await lesson.Teacher.SubmitAsync(preview, "Apply the regrade");

        Assert.Equal(100, await lesson.PercentAsync());
        Assert.Equal(["100 %", "67 %"], again.All("#regrades td.number"));
        Assert.Contains("Strain: correct → wrong (the key was 0.0001, and is 0.0002).", again.All(".causes li"));
        Assert.Contains(
            "Sheets regraded: 2. Scores changed: 1.",
            (await lesson.Teacher.SubmitAsync(again, "Apply the regrade")).Text
        );
        Assert.Equal(67, await lesson.PercentAsync());
    }

    [Fact]
    public async Task Accept_in_an_older_tab_shows_the_own_mark_given_since_and_leaves_it()
    {
        await using var lesson = await Lesson.StartAsync();
        await lesson.SolveAsync();
        var older = await lesson.Teacher.GetAsync(lesson.Review);
        await lesson.Teacher.PressAsync(lesson.Review, "Save", ("percent", "70"));

        var refused = await lesson.Teacher.SubmitAsync(older, "Accept", ("remark", "Well drawn"));

        Assert.Equal(HttpStatusCode.Conflict, refused.Status);
        Assert.Contains("the mark of the sheet: 70 %", refused.TextOf("#unseen"));
        Assert.Equal(SheetState.InProgress, (await lesson.ProgressAsync()).State);
        await lesson.Teacher.SubmitAsync(refused, "Accept");
        var progress = await lesson.ProgressAsync();
        Assert.Equal(
            (0.7, SheetState.Accepted, "Well drawn"),
            (progress.Score, progress.State, progress.Remarks.Single().Text)
        );
    }

    [Fact]
    public async Task A_form_of_the_first_release_changes_only_what_it_fills()
    {
        await using var lesson = await Lesson.StartAsync(Lesson.Late);
        await lesson.Teacher.PressAsync(lesson.Review, "Save", ("percent", "70"));

        await lesson.PostAsync($"{lesson.Review}?handler=Mark", ("percent", ""), ("remark", ""), ("state", "Accepted"));
        await lesson.PostAsync(
            $"{lesson.Review}?handler=Mark",
            ("step", "sigma"),
            ("percent", "50"),
            ("remark", "Units")
        );
        await lesson.PostAsync($"{lesson.Terms}?handler=Save", ("Settings.Attempts", "3"), ("Settings.Due", ""));

        var sheet = await lesson.Homework.SheetAsync();
        Assert.Equal((0.7, SheetState.Accepted), (sheet.Progress.Score, sheet.State));
        Assert.Equal(
            (0.5, "sigma"),
            (sheet.Progress.OverrideOf("sigma")?.Credit, sheet.Progress.Remarks.Single().StepId)
        );
        Assert.Equal(
            (3, Lesson.Noon, 0.2, true),
            (sheet.Rules.Attempts, sheet.Rules.DueAt, sheet.Rules.LatePenalty, sheet.Rules.OffersHints)
        );
    }

    [Theory]
    [InlineData("css=.finish [value=all]")]
    [InlineData("Hand in")]
    [InlineData("css=[value='check:sigma']")]
    [InlineData("css=[value='hint:delta:1']")]
    public async Task An_unchecked_answer_in_an_old_tab_replaces_a_newer_one_only_by_its_own_button(string button)
    {
        await using var lesson = await Lesson.StartAsync();
        var older = await lesson.Student.GetAsync(lesson.Sheet);
        await lesson.Homework.AnswerAsync(0, ("sigma", "20"));

        var page = await lesson.Student.SubmitAsync(
            older,
            button,
            older.Typed("sigma", "7"),
            older.Typed("epsilon", "1e-4")
        );

        Assert.Equal(
            ("20", SheetState.InProgress),
            ((await lesson.ProgressAsync()).Find("sigma")?.Typed, (await lesson.ProgressAsync()).State)
        );
        Assert.Equal(
            ("20", "1e-4"),
            (page.FieldOf("sigma")?.GetAttribute("value"), page.FieldOf("epsilon")?.GetAttribute("value"))
        );
        Assert.Contains("You typed “7” here", page.TextOf($"{Row("sigma")} .unsaved"));
        Assert.Equal(
            "wrong",
            (await lesson.Student.SubmitAsync(page, "Replace it with what I typed")).VerdictOf("sigma")
        );
    }

    [Fact]
    public async Task An_answer_to_a_variant_that_was_replaced_meanwhile_is_not_judged()
    {
        await using var lesson = await Lesson.StartAsync();
        var older = await lesson.Student.GetAsync(lesson.Sheet);
        await lesson.Teacher.PressAsync($"{lesson.Homework.Address}/variants", "Change", ("Number", "7"));

        var page = await lesson.Student.CheckAsync(older, "sigma", "20");

        Assert.Contains("changed this task's data", page.Problem);
        Assert.Equal(
            ("20", 0),
            (page.FieldOf("sigma")?.GetAttribute("value"), (await lesson.ProgressAsync()).Steps.Count)
        );
    }

    [Fact]
    public async Task Terms_saved_from_an_older_tab_are_compared_with_the_newer_ones_first()
    {
        await using var lesson = await Lesson.StartAsync(Lesson.Late);
        var older = await lesson.Teacher.GetAsync(lesson.Terms);
        await lesson.Teacher.PressAsync(lesson.Terms, "Save", ("Settings.Due", "2026-09-20T12:00"));

        var refused = await lesson.Teacher.SubmitAsync(older, "Save", ("Settings.Attempts", "2"));

        Assert.Equal(["20.09.2026 12:00", "01.09.2026 12:00", "5", "2"], refused.All("#differences td"));
        Assert.Equal(
            (5, Lesson.Noon.AddDays(19)),
            ((await lesson.Homework.SheetAsync()).Rules.Attempts, (await lesson.Homework.SheetAsync()).Rules.DueAt)
        );
    }

    [Fact]
    public async Task Accepting_the_solved_ones_takes_only_those_that_the_page_counted()
    {
        await using var lesson = await Lesson.StartAsync();
        await lesson.SolveAsync();
        await lesson.Student.PressAsync(lesson.Sheet, "Hand in");
        var page = await lesson.Teacher.GetAsync(lesson.Homework.Address);
        await lesson.Homework.AnswerAsync(1, ("sigma", "40"), ("epsilon", "0.0002"), ("delta", "0.4"));
        await lesson.Site.Get<Answering>().HandInAsync((await lesson.Homework.SheetAsync(1)).Id);

        await lesson.Teacher.SubmitAsync(page, "Accept the solved ones (1)");

        Assert.Equal(
            (SheetState.Accepted, SheetState.HandedIn),
            ((await lesson.Homework.SheetAsync()).State, (await lesson.Homework.SheetAsync(1)).State)
        );
    }

    [Fact]
    public async Task The_services_refuse_an_actor_without_the_right_whatever_page_asks()
    {
        await using var lesson = await Lesson.StartAsync();
        var (school, sheet) = (lesson.Homework.School, await lesson.Homework.SheetAsync());
        var (commands, changes) = (lesson.Site.Get<SheetCommands>(), lesson.Site.Get<AssignmentCommands>());
        Actor owner = new(sheet.Owner, ""),
            classmate = new(school.Students[1].Id, ""),
            teacher = new(school.Teacher.Id, "");
        var stranger = new Actor((await School.CreateAsync(lesson.Site, "other")).Teacher.Id, "");
        Func<Task>[] acts =
        [
            () => commands.RunAsync(classmate, sheet.Id, new HandIn()),
            () => commands.RunAsync(teacher, sheet.Id, new HandIn()),
            () => commands.RunAsync(owner, sheet.Id, new Review { Marks = [new(null, 1)] }),
            () => commands.RunAsync(stranger, sheet.Id, new Review { Marks = [new(null, 1)] }),
            () => changes.RunAsync(stranger, lesson.Homework.Id, new CloseNow(IsConfirmed: true)),
            () => changes.RunAsync(owner, lesson.Homework.Id, new Extend(owner.Id, Lesson.Noon, null)),
            () => lesson.Site.Get<Issuing>().WithdrawAsync(stranger, lesson.Homework.Id, []),
        ];

        foreach (var act in acts)
        {
            await Assert.ThrowsAsync<NotFoundException>(act);
        }

        Assert.Equal(0, (await lesson.Homework.SheetAsync()).Revision);
    }
}
