using Tutor.Classroom.Commands;
using Tutor.Classroom.Work;
using Tutor.Engine.Grading;
using Tutor.Formulas;

namespace Tutor.Classroom.Tests.Work;

/// <summary>The area needed is 120 kN over 100 MPa, which is 12 cm².</summary>
public class WorkingTests
{
    [Theory]
    [InlineData(1, "17.3", "120/10 = 17.3")]
    [InlineData(1, "17.3", "173/10")]
    [InlineData(1, "17.3", "120/10 =", "120/10 = 17.3")]
    [InlineData(2, "17.3", "120/10 = 17.4")]
    [InlineData(2, "17.3", "120/10 = 17.3", "121/10 = 17.3")]
    [InlineData(2, "120/10 = 17.3", "17.3")]
    public void The_working_of_a_bare_miss_is_free_once(int misses, params string[] answers)
    {
        var strut = answers.Aggregate(new Strut(), (sheet, typed) => sheet.Answer(("needed", typed)));

        Assert.Equal((misses, misses), (Needed(strut).Misses, Needed(strut).Tries));
        Assert.Equivalent(strut.Progress, strut.Replayed, strict: true);
    }

    [Fact]
    public void A_comma_that_fits_neither_way_is_asked_about_three_times_at_no_cost()
    {
        var strut = new Strut().Answer(("needed", "17,000")).Answer(("needed", "18,000")).Answer(("needed", "19,000"));
        Assert.Equal((Verdict.Unreadable, 0), (Needed(strut).Verdict, Needed(strut).Misses));

        Assert.Equal((Verdict.Wrong, 1), (Needed(strut.Answer(("needed", "20,000"))).Verdict, Needed(strut).Misses));
        Assert.Equal(Verdict.Correct, Needed(strut.Answer(("needed", "1,200 mm^2"))).Verdict);
        Assert.Equivalent(strut.Progress, strut.Replayed, strict: true);
    }

    [Fact]
    public void In_Russian_a_comma_is_the_decimal_mark()
    {
        var answers = new Dictionary<string, string> { ["needed"] = "1,200 mm^2" };

        Assert.Equal(Verdict.Wrong, Needed(new Strut().Run(new GiveAnswers(answers, new(Language.Ru)))).Verdict);
    }

    [Fact]
    public void Required_working_refuses_a_bare_number_at_no_cost_but_not_a_paper()
    {
        var strut = new Strut(new SheetRules { RequiresWorking = true }).Answer(("needed", "12"));
        Assert.Equal((Verdict.Unreadable, 0), (Needed(strut).Verdict, Needed(strut).Misses));

        Assert.Equal(1, Needed(strut.Answer(("needed", "120·10/100 = 12"))).Earned);
        strut.Run(new EnterPaper(new Dictionary<string, string> { ["half"] = "60" }, null, new(Language.En)));
        Assert.Equal(Verdict.Correct, strut.Progress.Find("half")!.Verdict);
    }

    [Theory]
    [InlineData("11 + 1 = 12", "11 + 6 = 17")]
    [InlineData("120/9 = 12", "120/9 = 17")]
    [InlineData("12,000", "17,000")]
    public void In_a_test_nothing_that_is_refused_tells_a_right_result_from_a_wrong_one(string right, string wrong)
    {
        var test = new SheetRules { Feedback = FeedbackTime.AfterClosing, RequiresWorking = right.Contains('=') };

        Assert.Equal(IsRefused(right), IsRefused(wrong));

        bool IsRefused(string typed) => Needed(new Strut(test).Answer(("needed", typed))).Verdict == Verdict.Unreadable;
    }

    [Fact]
    public void Answers_of_the_first_format_replay_as_they_were_read()
    {
        var strut = new Strut(new SheetRules { RequiresWorking = true });
        var history = ((string[])["120/7 = 17", "17", "17.0", "1,200 mm^2", "12"]).Select(
            (typed, at) => new SheetEvent(EventKind.Answered) { Number = at + 1, Attempts = [new("needed", typed)] }
        );

        var variant = Engine.Variants.Variant.FromGiven(Strut.Task, strut.Sheet.Given);
        var record = new Scoring(variant, strut.Sheet.Rules).Replay(history).Find("needed")!;

        Assert.Equal((Verdict.Correct, 4, 3), (record.Verdict, record.Tries, record.Misses));
    }

    private static StepRecord Needed(Strut strut) => strut.Progress.Find("needed")!;
}
