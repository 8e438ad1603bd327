using System.Net;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.Assignments;

public sealed class IssuingTests
{
    private static readonly (string, string) Tie = ("Tasks", TieTask.Id);

    [Theory]
    [InlineData("ByPlace", "a b c", "1 2 3")]
    [InlineData("ByPlace", "a b c d e f g h i j k l", "1 2 3 4 5 6 7 8 9 10 1 2")]
    [InlineData("ByRecordBook", "0407 21-0113 0500", "7 3 10")]
    [InlineData("ByRecordBook", "0107 0218 0300", "7 8 10")]
    [InlineData("ByCipher", "0107 0217 0300", "7 7 10")]
    public async Task Rows_follow_the_method_and_repeat_only_when_the_table_runs_out(
        string method,
        string recordBooks,
        string expected
    )
    {
        await using var site = await TieTask.StartSiteAsync();
        var books = recordBooks.Split(' ');
        var school = await School.CreateAsync(site, students: books.Length, entry: place =>
            new($"Student {place}", null, books[place - 1], null, place)
        );
        using var teacher = await school.TeacherAsync();

        var issued = await teacher.PressAsync(school.GroupAddress + "/issue", "Issue", Tie, ("Method", method));

        Assert.Equal(expected, await RowsAsync(teacher, issued.Path));
        Assert.All(await SheetsAsync(school), sheet => Assert.Equal($"{sheet.Number * 10} kN", sheet.Given["N"]));
    }

    [Theory]
    [InlineData("Issue as shown", "7 9 8")]
    [InlineData("Issue strictly by cipher", "7 7 8")]
    public async Task A_move_to_a_free_row_is_shown_before_issuing(string button, string expected)
    {
        await using var site = await TieTask.StartSiteAsync();
        string[] books = ["0107", "0217", "0308"];
        var school = await School.CreateAsync(site, entry: place =>
            new($"Student {place}", null, books[place - 1], null, place)
        );
        using var teacher = await school.TeacherAsync();

        var shown = await teacher.PressAsync(school.GroupAddress + "/issue", "Issue", Tie, ("Method", "ByRecordBook"));

        Assert.Equal(["Student 2", "0217", "Variant 7 is taken: gets 9."], shown.All("#dealing :is(th, td)"));
        Assert.Empty(await site.Get<Classroom.Assignments.Issuing>().OfGroupAsync(school.Group.Id));
        Assert.Equal(expected, await RowsAsync(teacher, (await teacher.SubmitAsync(shown, button)).Path));
    }

    [Fact]
    public async Task Rows_by_hand_are_asked_for_and_may_not_collide()
    {
        await using var site = await TieTask.StartSiteAsync();
        var school = await School.CreateAsync(site);
        using var teacher = await school.TeacherAsync();
        var asked = await teacher.PressAsync(school.GroupAddress + "/issue", "Issue", Tie, ("Method", "ByHand"));

        var refused = await teacher.SubmitAsync(asked, "Issue", (Field(1), "9"), (Field(3), "9"));
        Assert.StartsWith(
            "Student 3: variant 9 of “A tie in tension” is taken",
            refused.Problem,
            StringComparison.Ordinal
        );
        Assert.Empty(await SheetsAsync(school));

        Assert.Equal(
            "9 2 1",
            await RowsAsync(teacher, (await teacher.SubmitAsync(refused, "Issue", (Field(3), "1"))).Path)
        );

        static string Field(int place) => $"number-{TieTask.Id}-{place}";
    }

    [Fact]
    public async Task Drawn_variants_are_distinct_a_double_click_issues_once_and_a_late_joiner_gets_one()
    {
        await using var site = await TieTask.StartSiteAsync();
        var school = await School.CreateAsync(site, students: 14);
        using var teacher = await school.TeacherAsync();
        var form = await teacher.GetAsync(school.GroupAddress + "/issue");

        await Task.WhenAll(teacher.SubmitAsync(form, "Issue", Tie), teacher.SubmitAsync(form, "Issue", Tie));
        var before = await SheetsAsync(school);
        await teacher.SubmitAsync(
            await teacher.PressAsync("/teacher/import", "Preview", ("Pasted", "Late Joiner"), ("GroupName", "T-1")),
            "Import the list"
        );

        // The task has 30 variants, so 15 independent draws would collide 98 times in 100.
        var after = await SheetsAsync(school);
        Assert.Equal(
            (14, 15, 15),
            (before.Count, after.Count, after.Select(sheet => sheet.Given["N"]).Distinct().Count())
        );
        Assert.Empty(
            before
                .Select(sheet => (sheet.Id, sheet.Given["N"]))
                .Except(after.Select(sheet => (sheet.Id, sheet.Given["N"])))
        );
    }

    [Fact]
    public async Task A_group_larger_than_the_tasks_supply_of_variants_still_gets_its_sheets()
    {
        await using var site = await TieTask.StartSiteAsync();
        var school = await School.CreateAsync(site, students: 45);
        using var teacher = await school.TeacherAsync();

        await teacher.PressAsync(school.GroupAddress + "/issue", "Issue", Tie);

        Assert.Equal(45, (await SheetsAsync(school)).Count);
    }

    [Fact]
    public async Task A_variant_can_be_changed_and_an_assignment_withdrawn_only_before_work_begins()
    {
        await using var site = await TieTask.StartSiteAsync();
        var school = await School.CreateAsync(site);
        using var teacher = await school.TeacherAsync();
        var (begun, untouched) = (await Homework.IssueAsync(school), await Homework.IssueAsync(school));
        await begun.AnswerAsync(0, ("sigma", "20"));

        Assert.Contains("has begun", (await ChangeAsync(0, "8")).Problem, StringComparison.Ordinal);
        Assert.Contains("is taken", (await ChangeAsync(1, "3")).Problem, StringComparison.Ordinal);
        await ChangeAsync(1, "8");
        Assert.Equal(
            ("1 8 3", "80 kN"),
            (await RowsAsync(teacher, begun.Address), (await begun.SheetAsync(1)).Given["N"])
        );

        Assert.Contains(
            "already holds work",
            (await teacher.PressAsync(begun.Address + "/settings", "Withdraw the assignment")).Problem,
            StringComparison.Ordinal
        );
        await teacher.PressAsync(untouched.Address + "/settings", "Withdraw the assignment");
        Assert.Equal([begun.Id, begun.Id, begun.Id], (await SheetsAsync(school)).Select(sheet => sheet.AssignmentId));

        Task<WebPage> ChangeAsync(int student, string row) =>
            teacher.PressAsync(
                begun.Address + "/variants",
                "Change",
                ("StudentId", school.Students[student].Id),
                ("Number", row)
            );
    }

    [Fact]
    public async Task The_chooser_finds_a_task_by_its_number_and_keeps_what_is_ticked()
    {
        await using var site = await TieTask.StartSiteAsync();
        var school = await School.CreateAsync(site);
        using var teacher = await school.TeacherAsync();

        var found = await teacher.PressAsync(
            school.GroupAddress + "/issue",
            "Search",
            ("Query", "№ 77.7"),
            ("Tasks", "column-eccentric")
        );

        Assert.Equal(
            ["column-eccentric", TieTask.Id],
            found
                .Document.QuerySelectorAll(".chooser label:not([hidden]) input")
                .Select(box => box.GetAttribute("value"))
                .Order()
        );
        Assert.Contains(
            "Variants issued: 3.",
            (await teacher.SubmitAsync(found, "Issue")).Text,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Every_setting_reaches_the_sheets()
    {
        await using var site = await TieTask.StartSiteAsync();
        var school = await School.CreateAsync(site);
        using var teacher = await school.TeacherAsync("ru");

        var issued = await teacher.PressAsync(
            school.GroupAddress + "/issue",
            "Выдать",
            Tie,
            ("Settings.AsksAllSteps", "True"),
            ("Settings.Attempts", "2"),
            ("Settings.RetryCost", "25"),
            ("Settings.HintCost", "5"),
            ("Settings.Tolerance", "1,5"),
            ("Settings.Solution", "Never"),
            ("Settings.Due", "2026-09-10T12:00"),
            ("Settings.Closes", "2026-09-12T12:00"),
            ("Settings.LatePenalty", "30"),
            ("Settings.LatePenaltyIsDaily", "true"),
            ("Settings.Scale", "PassFail")
        );
        await teacher.PressAsync(issued.Path + "/settings", "Сохранить");

        var due = new DateTimeOffset(2026, 9, 10, 9, 0, 0, TimeSpan.Zero);
        var expected = new SheetRules
        {
            AsksAllSteps = true,
            Attempts = 2,
            RetryCost = 0.25,
            HintCost = 0.05,
            Tolerance = 0.015,
            LatePenalty = 0.3,
        };
        expected = expected with
        {
            Solution = Reveal.Never,
            Values = Reveal.Never,
            DueAt = due,
            ClosesAt = due.AddDays(2),
            LatePenaltyIsDaily = true,
        };
        Assert.Equal(
            [(expected, 0)],
            (await SheetsAsync(school)).Select(sheet => (sheet.Rules, sheet.Revision)).Distinct()
        );
        Assert.Equal(Scale.PassFail, (await site.Get<Issuing>().OfGroupAsync(school.Group.Id)).Single().Scale);
    }

    [Theory]
    [InlineData("Tasks=none", "Choose 1 to 20 tasks.")]
    [InlineData("Settings.Tolerance=NaN", "Tolerance: give a number from 0.1 to 20.")]
    [InlineData("Settings.Due=2026-08-31T10:00", "The deadline has already passed. Give a later one.")]
    [InlineData("Settings.Due=soon", "Give a date and a time, such as 25.12.2026 23:59.")]
    [InlineData("Settings.Closes=2026-09-02T10:00", "The closing cannot come before the deadline.")]
    [InlineData(
        "Settings.Feedback=AfterClosing&Settings.Due=",
        "A test needs a deadline, after which the students see their marks."
    )]
    public async Task Bad_settings_are_named_and_the_form_keeps_what_was_typed(string fields, string problem)
    {
        await using var site = await TieTask.StartSiteAsync();
        var school = await School.CreateAsync(site);
        using var teacher = await school.TeacherAsync();
        var typed = fields
            .Split('&')
            .Select(field => (field.Split('=')[0], field.Split('=')[1]))
            .Append(Tie)
            .DistinctBy(field => field.Item1);

        var page = await teacher.PressAsync(
            school.GroupAddress + "/issue",
            "Issue",
            [.. typed, ("Settings.Title", "Kept")]
        );

        Assert.Equal((HttpStatusCode.BadRequest, problem), (page.Status, page.Problem));
        Assert.Equal("Kept", page.Document.QuerySelector("#Settings_Title")!.GetAttribute("value"));
        Assert.Empty(await SheetsAsync(school));
    }

    private static Task<IReadOnlyList<StudentSheet>> SheetsAsync(School school) =>
        school.Site.Get<SheetStore>().FindAsync(StudentSheet.ByGroup, school.Group.Id);

    private static async Task<string> RowsAsync(Visitor teacher, string assignment) =>
        (await teacher.GetAsync(assignment + "/variants")).TextOf("#variants td a").Replace("variant ", "");
}
