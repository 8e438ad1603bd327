using System.Net;
using Tutor.Classroom.Work;
using Tutor.Formulas;
using Tutor.Mechanics.Structures;
using static Tutor.App.Tests.Schemes.SchemeCells;

namespace Tutor.App.Tests.Schemes;

public sealed class OwnSchemeTests
{
    private const string Address = "/tasks/own_scheme";
    private const string On = """{"StudentSchemes": true}""";

    private static readonly (string, string)[] Cantilever =
    [
        .. Points("A|0|0|fixed", "B|2,5|0"),
        .. Members(),
        .. Loads("force|B|14|down"),
    ];

    [Fact]
    public async Task It_is_off_unless_the_administrator_switches_it_on()
    {
        await using var site = await TestSite.StartAsync();
        using var student = await (await School.CreateAsync(site)).StudentAsync();

        Assert.Equal(HttpStatusCode.NotFound, (await student.GetAsync(Address)).Status);
        Assert.DoesNotContain(Address, (await student.GetAsync("/student")).Html, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_drawn_scheme_is_checked_step_by_step_and_a_mechanism_is_refused_with_its_cells_kept()
    {
        await using var site = await TestSite.StartAsync(On);
        using var student = await (await School.CreateAsync(site)).StudentAsync();

        var refused = await student.PressAsync(
            Address,
            "Solve it",
            [.. Points("A|0|0|pin", "B|2,5|0"), .. Cantilever[10..]]
        );
        var sheet = await student.SubmitAsync(refused, "Solve it", Cantilever);
        var answered = sheet;
        foreach (
            var (step, typed) in new[]
            {
                ("arrow_x[A]", "right"),
                ("arrow_y[A]", "up"),
                ("arrow_m[A]", "cw"),
                ("M_r[A]", "-14 * 2.5"),
            }
        )
        {
            var field = answered.Document.QuerySelector($"[data-step='{step}'] input")!.GetAttribute("name")!;
            answered = await student.SubmitAsync(answered, $"css=[value='check:{step}']", (field, typed));
        }

        Assert.Equal(HttpStatusCode.BadRequest, refused.Status);
        Assert.NotNull(refused.Document.QuerySelector("[name=point-x][value='2,5']"));
        Assert.NotNull(answered.Document.QuerySelector("[data-step='M_r[A]'][data-verdict=correct]"));
        Assert.Equal(sheet.Path, (await student.PressAsync(Address, "Solve it", Cantilever)).Path);
    }

    [Fact]
    public async Task A_scheme_that_is_open_for_marks_is_refused_though_renamed_mirrored_and_loaded_otherwise()
    {
        await using var site = await TestSite.StartAsync(On);
        var school = await School.CreateAsync(site, students: 1);
        using var stranger = await (await School.CreateAsync(site, "colleague")).StudentAsync();
        var homework = await Homework.IssueAsync(school, taskId: "beam-general");
        var variant = (await site.Get<SheetStore>().OpenAsync(await homework.SheetAsync())).Variant;
        var scheme = variant.Sheet.Scheme!.Of(variant);
        var points = scheme.Points.Select(point =>
            $"P{point.Name}|{Numbers.Plain(20 - point.At.X)}|0|"
            + $"{scheme.Supports.FirstOrDefault(support => support.At == point.Name)?.Kind}|".ToLowerInvariant()
            + (scheme.Hinges.Contains(point.Name) ? "yes" : "")
        );
        var load = scheme.Loads[0] switch
        {
            Force force => $"force|P{force.At}|1|down",
            Couple couple => $"couple|P{couple.At}|1|cw",
            var spread => $"distributed|P{spread.Points[0]}|1|down||P{spread.Points[1]}",
        };

        var refused = await stranger.PressAsync(
            Address,
            "Solve it",
            [.. Points([.. points]), .. Members(), .. Loads(load)]
        );

        Assert.Contains("set for marks", refused.Problem, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_scheme_is_paused_once_its_student_is_set_a_task_with_the_same_answers()
    {
        await using var site = await TestSite.StartAsync(On);
        var school = await School.CreateAsync(site, students: 1);
        using var student = await school.StudentAsync();
        var own = await student.PressAsync(Address, "Solve it", Cantilever);
        var set = await (await Homework.IssueAsync(school, taskId: "beam-bending")).SheetAsync();
        Assert.Equal(own.Path, (await student.GetAsync(own.Path)).Path);

        // The same cantilever but for a couple and a load too small to count.
        var given = (
            "scheme=cantilever;n=3;l[1]=1;l[2]=1;l[3]=0.5;z_A=0;F=14;F_dir=down;z_F=2.5;M=0.0001;M_dir=cw;z_M=1;"
            + "q=0.0001;q_dir=down;z_q1=0;z_q2=1;sigma_adm=160;tau_adm=95;k=2;theory=third"
        )
            .Split(';')
            .ToDictionary(pair => pair.Split('=')[0], pair => pair.Split('=')[1]);
        await Classroom.Store.TypedStore.UpdateAsync(site.Store, StudentSheet.Set, set.Id, one =>
            one with
            {
                Given = given,
            }
        );

        Assert.Equal(Address, (await student.GetAsync(own.Path)).Path);
        Assert.Contains(
            "set for marks",
            (await student.PressAsync(Address, "Solve it", Cantilever)).Problem,
            StringComparison.Ordinal
        );
    }
}
