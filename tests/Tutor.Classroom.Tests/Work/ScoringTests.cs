using Tutor.Classroom.Commands;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Tests.Work;

public class ScoringTests
{
    private static readonly (string, string)[] Failing =
    [
        ("needed", "12"),
        ("A[1]", "10"),
        ("sigma[1]", "120"),
        ("strong", "no"),
    ];
    private static readonly (string, string)[] Passing =
    [
        ("needed", "12"),
        ("A[1]", "15"),
        ("sigma[1]", "80"),
        ("strong", "yes"),
    ];

    [Fact]
    public void Misses_hints_and_lateness_each_take_their_share_of_a_step()
    {
        var strut = new Strut(new SheetRules { DueAt = Strut.Start, LatePenalty = 0.5 });
        strut.Answer(("needed", "7")).Answer(("needed", "8")).Run(new OpenHint("needed", 1)).Now += TimeSpan.FromHours(
            1
        );

        // (1 − 2 · 0.1 − 0.1) · 0.5, on one step of four.
        Assert.Equal(0.35 / 4, strut.Answer(("needed", "12")).Progress.Score);
    }

    [Fact]
    public void An_optional_step_with_its_attempts_spent_costs_its_share_but_leaves_the_sheet_solvable()
    {
        var strut = new Strut();
        foreach (var miss in new[] { "1", "2", "3", "4" })
        {
            Assert.False(strut.Answer(("half", miss)).Answer(Passing).Progress.IsSolved);
        }

        Assert.Equal(
            (true, 0.8, null),
            (strut.Answer(("half", "5")).Progress.IsSolved, strut.Progress.Score, strut.Progress.StuckAt)
        );
    }

    [Fact]
    public void A_right_optional_answer_after_a_hint_does_not_lower_the_mark() =>
        Assert.Equal(1, new Strut().Answer(Passing).Run(new OpenHint("half", 1)).Answer(("half", "60")).Progress.Score);

    [Fact]
    public void Adding_a_pass_keeps_the_mark_and_removing_it_never_pays_for_a_failing_design()
    {
        var strut = new Strut().Answer(Failing);
        Assert.Equal((0.75, false), Result(strut));

        Assert.Equal((0.75, false), Result(strut.Run(new AddPass("A[2]"))));
        Assert.Equal((1, true), Result(strut.Answer(("A[2]", "15"), ("sigma[2]", "80"), ("strong", "yes"))));
        Assert.Equal((0.75, false), Result(strut.Run(new RemovePass("A[2]"))));
    }

    [Fact]
    public void An_added_pass_left_blank_earns_nothing_for_the_check_after_it()
    {
        var strut = new Strut().Answer(Failing).Run(new AddPass("A[2]"));

        Assert.Equal((0.75, false), Result(strut.Answer(("strong", "yes"))));
    }

    [Fact]
    public void A_pick_revised_to_a_failing_one_loses_what_its_check_had_earned() =>
        Assert.Equal(
            (0.75, false),
            Result(new Strut().Answer(Passing).Answer(("A[1]", "10"), ("sigma[1]", "120"), ("strong", "no")))
        );

    [Theory]
    [InlineData("70", 0.7)]
    [InlineData(" 72,5 % ", 0.725)]
    [InlineData("7/10", 0.7)]
    [InlineData("4,5 из 5", 0.9)]
    [InlineData("3 of 4", 0.75)]
    [InlineData("", null)]
    public void An_own_mark_is_a_per_cent_or_points_out_of_a_total(string typed, double? credit) =>
        Assert.Equal(credit, OwnMark.Read(null, typed).Credit);

    [Theory]
    [InlineData("7/0")]
    [InlineData("4+")]
    [InlineData("5-")]
    [InlineData("80-10")]
    [InlineData("зачёт")]
    public void Any_other_own_mark_is_refused(string typed) =>
        Assert.Throws<BadInputException>(() => OwnMark.Read(null, typed));

    private static (double Score, bool IsSolved) Result(Strut strut) => (strut.Progress.Score, strut.Progress.IsSolved);
}
