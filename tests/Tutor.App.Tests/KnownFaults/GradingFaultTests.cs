using System.Globalization;
using System.Text.RegularExpressions;
using Tutor.Classroom.Work;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Answers;
using Tutor.Formulas.Units;
using Value = Tutor.Engine.Sheets.Value;

namespace Tutor.App.Tests.KnownFaults;

/// <summary>
/// Faults that graders are known for in reading and judging an answer, tried on the student's own page.
/// </summary>
public sealed partial class GradingFaultTests(StrutSite site) : IClassFixture<StrutSite>
{
    [Theory]
    [InlineData("\u221220")]
    [InlineData("\u201320")]
    [InlineData("\u201420")]
    [InlineData("\u201120")]
    public async Task A_minus_pasted_from_a_calculator_or_from_Word_reads_as_a_minus(string typed)
    {
        using var desk = await site.DeskAsync();

        Assert.Equal(
            ("wrong", "correct"),
            (await desk.VerdictAsync("sigma", "20"), await desk.VerdictAsync("sigma", typed))
        );
    }

    [Fact]
    public async Task An_invisible_character_does_not_spoil_a_number_and_the_teacher_sees_the_text_as_entered()
    {
        using var desk = await site.DeskAsync();
        using var teacher = await desk.Homework.School.TeacherAsync();

        Assert.Equal("correct", await desk.VerdictAsync("sigma", "\u202D-2\u200B0\u202C"));
        Assert.Equal("⟨U+202D⟩-2⟨U+200B⟩0⟨U+202C⟩", (await teacher.GetAsync(desk.Address)).TextOf(".history kbd"));
    }

    [Theory]
    [InlineData("-2e7 Pa", "Right: −20 MPa")]
    [InlineData("-2,0E-2 ГПа", "Right: −20 MPa")]
    [InlineData("2e+4kPa", "“20 MPa” is not right")]
    public async Task An_exponent_before_a_unit_keeps_its_value_and_sign_and_the_student_sees_how_it_was_read(
        string typed,
        string shown
    )
    {
        using var desk = await site.DeskAsync();

        Assert.Contains(
            shown,
            (await desk.CheckAsync("sigma", typed)).TextOf("[data-step=sigma]"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Every_unit_that_the_product_shows_is_accepted_when_typed_back()
    {
        var files = new FolderContent(Repository.Root);
        var codes = files
            .Paths.SelectMany(path => UnitCode().Matches(files.Read(path)!))
            .Select(match => match.Groups["code"].Value);
        var units = codes
            .Concat(UnitAtom.All.Select(atom => atom.Code))
            .Distinct()
            .Select(Unit.FromCode)
            .OfType<Unit>()
            .ToList();
        Assert.Superset(
            new HashSet<string> { "kN*m", "cm^4", "%", "deg" },
            units.Select(unit => unit.Code).ToHashSet()
        );

        var typed = units.SelectMany(
            unit => new[] { unit.Show(Language.Ru), unit.Show(Language.En), LookAlike(unit.Show(Language.Ru)) },
            (unit, shown) => (unit, shown)
        );

        Assert.DoesNotContain(typed, one =>
            AnswerReader.Read($"12,5 {one.shown}", one.unit) is not Reading.Number { Value: > 12.4999 and < 12.5001 }
        );

        static string LookAlike(string russian) =>
            russian.Replace('Н', 'H').Replace('М', 'M').Replace('с', 'c').Replace('а', 'a');
    }

    [Theory]
    [InlineData("3e-12", "correct")]
    [InlineData("3e-13", "wrong")]
    [InlineData("3.1e-12", "wrong")]
    [InlineData("0", "wrong")]
    public async Task A_very_small_value_is_graded_as_strictly_as_a_large_one(string typed, string verdict)
    {
        using var desk = await site.DeskAsync();

        Assert.Equal(verdict, await desk.VerdictAsync("creep", typed));
    }

    [Fact]
    public async Task Zero_is_right_where_the_key_is_only_floating_point_noise()
    {
        using var desk = await site.DeskAsync();
        var work = await desk.Homework.School.Site.Get<SheetStore>().OpenAsync(await desk.Homework.SheetAsync());
        Assert.InRange(
            Assert.IsType<Value.Quantity>(Solution.Of(work.Variant).ValueOf(work.Task.FindStep("residual")!)).Number,
            -1e-9,
            1e-9
        );

        Assert.Equal(
            ("wrong", "correct"),
            (await desk.VerdictAsync("residual", "0.1"), await desk.VerdictAsync("residual", "0"))
        );
    }

    [Theory]
    [InlineData("0.98", Verdict.Correct)]
    [InlineData("1.02", Verdict.Correct)]
    [InlineData("0.9799", Verdict.Wrong)]
    [InlineData("1.0201", Verdict.Wrong)]
    public async Task The_edge_of_the_tolerance_is_accepted_on_both_sides_in_every_variant(
        string factor,
        Verdict verdict
    )
    {
        using var desk = await site.DeskAsync(students: TieTask.Rows);

        for (var row = 1; row <= TieTask.Rows; row++)
        {
            // The later step goes first, so that it is judged against exact values alone.
            foreach (var (step, ofFirstRow) in new[] { ("creep", 3e-12m), ("epsilon", -0.0001m), ("sigma", -20m) })
            {
                var edge = ofFirstRow * row * decimal.Parse(factor, CultureInfo.InvariantCulture);
                await desk.Homework.AnswerAsync(row - 1, (step, edge.ToString(CultureInfo.InvariantCulture)));
                Assert.Equal((edge, verdict), (edge, (await desk.RecordAsync(step, row - 1)).Verdict));
            }
        }
    }

    [Theory]
    [InlineData("correct", "-20.4|-20,400|-2.04e1|-102/5|-2,04 кН/см²|-20400 kPa")]
    [InlineData("wrong", "-20.5|-2,05E+1|-41/2|-2.05 kN/cm2|-0,0205 ГПа")]
    public async Task The_same_value_gets_the_same_verdict_however_it_is_written(string verdict, string spellings)
    {
        using var desk = await site.DeskAsync();

        foreach (var typed in spellings.Split('|'))
        {
            Assert.Equal((typed, verdict), (typed, await desk.VerdictAsync("sigma", typed)));
        }
    }

    [Fact]
    public async Task More_digits_than_were_asked_for_are_not_a_wrong_value()
    {
        using var desk = await site.DeskAsync();

        Assert.Equal("correct", await desk.VerdictAsync("sigma", "-20.00000000000000000001"));
        Assert.Equal("correct", await desk.VerdictAsync("epsilon", "-0,000099999999999999991"));
    }

    [Fact]
    public async Task With_an_error_carried_forward_the_student_the_teacher_and_the_export_show_one_mark()
    {
        using var desk = await site.DeskAsync(TieTask.Id);
        using var teacher = await desk.Homework.School.TeacherAsync();

        string?[] verdicts =
        [
            await desk.VerdictAsync("sigma", "10"),
            await desk.VerdictAsync("epsilon", "0.00005"),
            await desk.VerdictAsync("delta", "0.1"),
        ];

        Assert.Equal("wrong carried carried", string.Join(' ', verdicts));
        Assert.Equal("67 %", (await desk.Student.GetAsync(desk.Address)).TextOf("#score"));
        Assert.Equal("67 %", (await desk.Student.GetAsync("/student")).TextOf("td.number"));
        Assert.Equal("67 %", (await teacher.GetAsync(desk.Address)).TextOf("#score"));
        Assert.Equal("67", (await teacher.GetAsync(desk.Homework.Address)).TextOf(".score"));
        Assert.EndsWith(
            ";67;7;in progress\r\n",
            (await teacher.GetAsync(desk.Homework.School.GroupAddress + "?handler=Csv")).Html,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task A_convenient_zero_in_an_early_step_does_not_earn_the_later_ones()
    {
        using var desk = await site.DeskAsync(TieTask.Id);

        string?[] verdicts =
        [
            await desk.VerdictAsync("sigma", "0"),
            await desk.VerdictAsync("epsilon", "0"),
            await desk.VerdictAsync("delta", "0"),
        ];

        Assert.Equal(
            ("wrong wrong wrong", 0),
            (string.Join(' ', verdicts), (await desk.Homework.SheetAsync()).Progress.Score)
        );
    }

    [Fact]
    public async Task A_double_click_or_a_repeated_request_is_one_submission_and_one_attempt()
    {
        using var desk = await site.DeskAsync();
        var page = await desk.Student.GetAsync(desk.Address);

        await Task.WhenAll(SendAsync(), SendAsync(), SendAsync());
        await desk.CheckAsync("sigma", "-20");
        await SendAsync();

        var record = await desk.RecordAsync("sigma");
        Assert.Equal(("-20", 2, 1), (record.Typed, record.Tries, record.Misses));

        Task<WebPage> SendAsync() => desk.Student.SubmitAsync(page, Desk.Check("sigma"), ("answer-sigma", "-33"));
    }

    [GeneratedRegex(@"\bunit: ""?(?<code>[^\s,}""]+)|\[(?<code>[A-Za-z][A-Za-z*/^0-9]*)\]")]
    private static partial Regex UnitCode();
}
