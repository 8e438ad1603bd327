using Tutor.Engine.Audit;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Variants;
using Tutor.Rendering.Defence;

namespace Tutor.Rendering.Tests.Defence;

public sealed class QuestionPoolTests
{
    private const string Cantilever =
        "scheme=cantilever l=2 shape=rectangle b=60 h=100 F=1 H=5 c=100 sigma_adm=160 E=200000";

    /// <summary>A span of 6 m: R_A = 23 kN, R_B = 19 kN, and M is largest under the force, 46 kN·m.</summary>
    private const string Span =
        "scheme=simple n=3 l[1]=2 l[2]=2 l[3]=2 z_A=0 z_B=6 F=30 F_dir=down z_F=2 M=6 M_dir=ccw z_M=4 "
        + "q=6 q_dir=down z_q1=4 z_q2=6 sigma_adm=160 tau_adm=95 k=2 theory=third";

    public static TheoryData<string> Tasks => [.. Demo.Shipped.TaskIds];

    [Theory]
    [MemberData(nameof(Tasks))]
    public void Every_task_has_two_quizzes_that_share_no_question_and_the_first_asks_about_the_own_sheet(string taskId)
    {
        var variant = Variant.FromSeed(Demo.Shipped.Load(taskId), "defence");
        var pool = new QuestionPool(Solve(variant));
        var random = new Random(1);

        var first = pool.Draw(5, [], random);
        var second = pool.Draw(5, first, random);

        Assert.InRange(pool.Banked.Count, 5, 100);
        Assert.Equal(10, first.Concat(second).DistinctBy(question => question.Ask).Count());

        // That one's only number may not double, and none of its results is the largest of several.
        Assert.True(
            first.Any(question => pool.Own.Any(own => own.Question.Ask == question.Ask))
                || taskId == "insert-for-stiffness"
        );
        Assert.All(first.Concat(second), question =>
        {
            Assert.Single(question.Choices, choice => choice.WhyWrong is null);
            Assert.InRange(question.Choices.DistinctBy(choice => choice.Say.Ru).Count(), 3, 4);
            Assert.DoesNotContain("$", new Prose(question.Ask.Ru).Html + new Prose(question.Ask.En).Html);
        });
    }

    [Theory]
    [InlineData("Length or span", "delta_st", "It is multiplied by 8")]
    [InlineData("Length or span", "sigma_st", "It is multiplied by 2")]
    [InlineData("Depth of the section", "delta_st", "It is divided by 8")]
    [InlineData("Depth of the section", "sigma_st", "It is divided by 4")]
    [InlineData("Depth of the section", "M_st", "It stays the same")]
    public void Doubling_a_given_of_a_cantilever_changes_a_result_as_the_closed_form_says(
        string given,
        string step,
        string answer
    )
    {
        var pool = new QuestionPool(Solve(With("impact", Cantilever)));

        Assert.Equal(answer, AnswerTo(pool, step, given));
    }

    [Fact]
    public void A_result_that_follows_no_simple_law_is_not_asked_about()
    {
        var pool = new QuestionPool(Solve(With("impact", Cantilever)));

        Assert.DoesNotContain(pool.Own, own =>
            own.Step.Id == "k_d" && own.Question.Ask.En.Contains("Height of the fall")
        );
    }

    [Fact]
    public void The_students_own_profile_is_kept_when_the_loads_double()
    {
        var pool = new QuestionPool(Solve(With("beam-bending", Span)));

        Assert.Equal("It is multiplied by 2", AnswerTo(pool, "sigma_max", "together"));
        Assert.Equal(@"It is multiplied by $\sqrt[3]{2}$", AnswerTo(pool, "d", "together"));

        // The distributed load gives 10 of this reaction's 19 kN.
        Assert.Equal("It grows, but less than doubles", AnswerTo(pool, "R_B", "Distributed load"));

        // One segment cannot double: the supports would no longer stand at its ends.
        Assert.DoesNotContain(pool.Own, own => own.Question.Ask.En.Contains("Length of segment"));
    }

    [Fact]
    public void The_governing_section_is_the_one_under_the_force_and_its_twin_is_no_wrong_choice()
    {
        var pool = new QuestionPool(Solve(With("beam-bending", Span)));

        var choices = Assert.Single(pool.Own, own => own is { Step.Id: "M_max", Kind: "governing" }).Question.Choices;

        Assert.StartsWith("Moment at the end of segment 1", choices[0].Say.En);
        Assert.DoesNotContain(choices, choice =>
            choice.Say.En.StartsWith("Moment at the start of segment 2", StringComparison.Ordinal)
        );
        Assert.Contains("46", choices[1].WhyWrong!.En);
    }

    [Fact]
    public void Only_right_answers_are_quoted_and_as_the_student_wrote_them()
    {
        var pool = new QuestionPool(Demo.Graded("M=70,2 W_req=400"));

        Assert.Equal(["M"], pool.Own.Select(own => own.Step.Id).Distinct());
        Assert.All(pool.Own, own => Assert.Contains("70,2", own.Question.Ask.Ru));
        Assert.Equal(0, pool.LengthFor(5));
    }

    [Fact]
    public void Written_questions_name_real_skills_and_length_does_not_betray_the_right_choice()
    {
        var files = Demo.Shipped.Files;
        var skills = files
            .Paths.Where(path => path.StartsWith("templates/skills/", StringComparison.Ordinal))
            .Select(path => path.Split('/', '.')[2])
            .ToHashSet();
        var banked = QuestionBank.For(Demo.Shipped, "", skills);
        var tagged = files
            .Paths.Where(path => path.StartsWith("templates/defence/", StringComparison.Ordinal))
            .Sum(path => files.Read(path)!.Split("skills: [").Length - 1);
        int WithRight(Func<int, int, bool> beats) =>
            banked.Count(one =>
                one.Question.Choices.Skip(1)
                    .All(wrong => beats(one.Question.Choices[0].Say.Ru.Length, wrong.Say.Ru.Length))
            );

        Assert.Equal(tagged, banked.Count);
        Assert.Subset(skills, banked.SelectMany(one => one.Skills).ToHashSet());
        Assert.InRange(WithRight((right, wrong) => right > wrong), 0, banked.Count / 3);
        Assert.InRange(WithRight((right, wrong) => right < wrong), 0, banked.Count / 3);
    }

    [Theory]
    [InlineData("{ask: Что? || What?, right: Да || Yes, wrong: [Нет || No], why: Так || So}", "'skills' is missing")]
    [InlineData("{skills: [s], ask: Что? || What?, right: Да || Yes, wrong: [Нет || No]}", "'why' is missing")]
    public void A_question_that_nobody_would_be_asked_or_that_explains_nothing_is_a_fault(
        string question,
        string reason
    )
    {
        var content = Demo.With(("templates/defence/more.yaml", $"questions:\n  - {question}")).Sheet.Content;

        var problem = Assert.Throws<ContentException>(() => QuestionBank.For(content, "beam", ["s"]));

        Assert.Contains(reason, problem.Reason.En);
    }

    private static Variant With(string taskId, string data) =>
        Variant.FromGiven(
            Demo.Shipped.Load(taskId),
            data.Split(' ').Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1])
        );

    private static GradedSheet Solve(Variant variant) =>
        Grader.Grade(variant, new SimulatedStudent { Digits = 4, TypesKeyStepsOnly = true }.Solve(variant));

    private static string AnswerTo(QuestionPool pool, string step, string change) =>
        Assert
            .Single(pool.Own, own => own.Step.Id == step && own.Question.Ask.En.Split(" stay.")[0].Contains(change))
            .Question.Choices[0]
            .Say.En;
}
