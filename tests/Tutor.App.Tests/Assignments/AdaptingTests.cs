using Tutor.App.Tests.Work;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.Assignments;

public class AdaptingTests
{
    private const string Beam = "beam-bending";
    private const string Shear = "Касательные напряжения";

    [Fact]
    public async Task A_task_is_previewed_saved_and_issued_on_the_teachers_terms_which_a_regrade_keeps()
    {
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site, students: 4);
        using var teacher = await school.TeacherAsync();
        var form = await teacher.PressAsync($"{school.GroupAddress}/issue?Tasks={Beam}", "Adapt the ticked tasks");
        (string, string)[] terms =
        [
            ($"adapt.{Beam}.ask", "Подбор сечения"),
            ($"adapt.{Beam}.is.scheme", "cantilever"),
            ($"adapt.{Beam}.is.^F", "25"),
            ($"adapt.{Beam}.from.q", "10"),
            ($"adapt.{Beam}.to.q", "12"),
            ($"adapt.{Beam}.overstress", "5"),
            ($"adapt.{Beam}.name", "Short"),
        ];

        var preview = await teacher.SubmitAsync(form, "Preview as a student", terms);
        Assert.Contains("The sections that are marked: Sizing.", preview.Text);
        Assert.Contains("An overstress of up to 5 % is allowed.", preview.Text);
        Assert.Equal((true, false), (preview.FieldOf("W_req") is not null, preview.FieldOf("tau_max") is not null));

        await teacher.SubmitAsync(form, "Save for next time", terms);
        var later = await teacher.PressAsync($"{school.GroupAddress}/issue?Tasks={Beam}", "Adapt the ticked tasks");
        var issued = await teacher.SubmitAsync(await teacher.SubmitAsync(later, "use"), "Issue");

        var sheets = await site.Get<SheetStore>().FindAsync(StudentSheet.ByGroup, school.Group.Id);
        Assert.Equal(4, sheets.Count);
        Assert.All(sheets, sheet => Assert.Equal(("cantilever", "25 kN"), (sheet.Given["scheme"], sheet.Given["F"])));
        Assert.All(sheets, sheet => Assert.Contains(sheet.Given["q"], new[] { "10 kN/m", "12 kN/m" }));
        var key = (await teacher.GetAsync(issued.Link("Key"))).Text;
        Assert.Equal((true, false), (key.Contains("Wreq"), key.Contains("τmax")));
        Assert.DoesNotContain("Preview the regrade", issued.Text);
        Assert.Contains(
            Shear,
            (await site.Get<Issuing>().OfGroupAsync(school.Group.Id))[0].Tasks[0].Adaptation!.LeftOut
        );
    }

    [Fact]
    public async Task The_arrows_of_an_unticked_section_are_said_to_be_marked_and_the_review_typesets_its_keys()
    {
        const string General = "beam-general";
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site, students: 1);
        using var teacher = await school.TeacherAsync();
        var form = await teacher.PressAsync($"{school.GroupAddress}/issue?Tasks={General}", "Adapt the ticked tasks");

        var issued = await teacher.SubmitAsync(form, "Issue", ($"adapt.{General}.ask", "Уравнения усилий по участкам"));

        Assert.Matches(@"^[^:]+: \d+ sections left out\.$", issued.TextOf(".adapted"));
        var sheet = Assert.Single(await site.Get<SheetStore>().FindAsync(StudentSheet.ByGroup, school.Group.Id));
        var review = await teacher.GetAsync($"/sheets/{sheet.Id}/review");
        Assert.Contains("so that is asked and marked too (Free-body diagram).", review.Text);
        Assert.NotEmpty(review.All(".key math"));
        Assert.DoesNotContain(review.All(".key"), key => key.Contains('^'));
    }

    [Theory]
    [InlineData("from.^N", "abc", "Drawn", "Force:")]
    [InlineData("from.^N", "400", "Drawn", "outside the limits")]
    [InlineData("to.^N", "50", "ByPlace", "Row 6 of the variant table does not fit")]
    public async Task Terms_that_leave_no_variant_are_refused_by_name_with_the_form_kept(
        string field,
        string typed,
        string method,
        string reason
    )
    {
        await using var site = await TieTask.StartSiteAsync();
        var school = await School.CreateAsync(site, students: 1);
        using var teacher = await school.TeacherAsync();
        var form = await teacher.PressAsync(
            $"{school.GroupAddress}/issue?Tasks={TieTask.Id}",
            "Adapt the ticked tasks"
        );
        var name = $"adapt.{TieTask.Id}.{field}";

        var refused = await teacher.SubmitAsync(form, "Issue", (name, typed), ("Method", method));

        Assert.Contains(TieTask.Title, refused.Problem);
        Assert.Contains(reason, refused.Problem);
        Assert.Equal(typed, refused.Document.QuerySelector($"[name='{name}']")?.GetAttribute("value"));
        Assert.Empty(await site.Get<Issuing>().OfGroupAsync(school.Group.Id));
    }
}
