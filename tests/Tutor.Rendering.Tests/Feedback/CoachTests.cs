using Tutor.Engine.Grading;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Rendering.Feedback;

namespace Tutor.Rendering.Tests.Feedback;

public class CoachTests
{
    private const string Solved = "M=70 W_req=333 beam=30 sigma=148.3 strong=yes mass=255.5";

    public static TheoryData<string> Tasks => [.. Demo.Shipped.TaskIds];

    [Theory]
    [InlineData("M=7000kN*cm", "M", "Right: 70 kN·m.")]
    [InlineData("M=24.5", "M", "The answer “24.5 kN·m” is not right. Only one force is counted.")]
    [InlineData(
        "M=63 W_req=300",
        "W_req",
        "Your method is right: 300 cm³ follows from your own numbers. The slip is earlier, in “Largest moment” (M)."
    )]
    [InlineData("M=70MPa", "M", "No attempt was used.")]
    [InlineData("beam=10", "beam", "The pick “10” is not admissible. The profile is far too small.")]
    [InlineData("sigma=148.3", "sigma", "a pick that you have not entered: “I-beam”.")]
    [InlineData("beam=24 strong=no", "strong", "Revise a pick and work on from it: “I-beam”.")]
    [InlineData(Solved, "mass", "Your design has 255.5 kg, and the standard one 220.5 kg: yours is 16 % more.")]
    public void Feedback_says_what_happened(string answers, string step, string expected) =>
        Assert.Contains(expected, Feedback(answers, step, Demo.English), StringComparison.Ordinal);

    /// <summary>A course's wording is always run as a template, even where it is the standard one.</summary>
    [Theory]
    [InlineData(Solved, Language.Ru)]
    [InlineData("M=-63 W_req=-300 beam=24 sigma=-218 strong=yes", Language.En)]
    [InlineData("M=63 W_req=280 beam=24 sigma=218 strong=no mass=191.1", Language.Ru)]
    public void Stock_phrases_read_as_their_templates_do(string answers, Language language)
    {
        var graded = Demo.Graded(answers);
        var wording = Wordings.All.ToDictionary(
            one => one.Name,
            one => Wordings.Standard(Demo.Shipped.Files, one.Name, language)
        );
        var stock = new Coach(graded, new RenderOptions(language));
        var templated = new Coach(graded, new RenderOptions(language) { Wording = wording });

        Assert.Equal(graded.Marks.Select(templated.Feedback), graded.Marks.Select(stock.Feedback));
        Assert.Equal(
            graded.Marks.Select(mark => templated.Feedback(mark).Plain),
            graded.Marks.Select(stock.PlainFeedback)
        );
    }

    [Theory]
    [InlineData("M=63", "M", "70")]
    [InlineData("beam=30 mass=255.5", "mass", "220")]
    [InlineData("beam=24 strong=yes", "strong", "fails")]
    public void Feedback_keeps_what_is_not_earned(string answers, string step, string secret) =>
        Assert.DoesNotContain(secret, Feedback(answers, step, Demo.English), StringComparison.Ordinal);

    [Theory]
    [InlineData("", "M", HintLevel.Idea, "The stress is M/W.\n\nAdd both forces.")]
    [InlineData("", "W_req", HintLevel.Formula, "W_req = M/R")]
    [InlineData(
        "M=63",
        "W_req",
        HintLevel.Substitution,
        "With your own numbers:\n\nW_req = M/R = 6300/21 (numbers in kN, cm)"
    )]
    [InlineData("", "W_req", HintLevel.Substitution, "To put your own numbers in, first find “Largest moment” (M).")]
    [InlineData("M=0", "W_req", HintLevel.Substitution, "To put your own numbers in, first find “Largest moment” (M).")]
    [InlineData("M=63", "W_req", HintLevel.Value, "Going by your earlier answers: W_req = 300 cm³.")]
    [InlineData("", "strong", HintLevel.Formula, "σ ≤ R")]
    [InlineData("beam=24", "beam", HintLevel.Value, "One admissible pick: 27.")]
    public void The_ladder_goes_from_idea_to_value(string answers, string step, HintLevel level, string expected) =>
        Assert.Equal(
            expected,
            new Coach(Demo.Graded(answers), Demo.English)
                .Hint(Demo.Beam.Sheet.FindStep(step)!, level)
                .Plain.Replace('\u00A0', ' ')
        );

    [Theory]
    [MemberData(nameof(Tasks))]
    public void Every_step_has_every_hint(string task)
    {
        var variant = Variant.FromSeed(Demo.Shipped.Load(task), "1");
        var solution = Engine.Solving.Solution.Of(variant);
        var graded = Grader.Grade(
            variant,
            solution.Steps.ToDictionary(step => step.Id, step => solution.ValueOf(step)!.Code)
        );
        var coach = new Coach(graded, new RenderOptions(Language.Ru));

        Assert.All(solution.Steps.DistinctBy(step => step.Place), step =>
            Assert.All(Enum.GetValues<HintLevel>(), level =>
                Assert.False(coach.Hint(step, level).IsEmpty, $"{step.Id}, {level}")
            )
        );
    }

    [Theory]
    [InlineData("Well done: {{ read }}", "Well done: 70 kN·m")]
    [InlineData("{{ nothing }}", "Right: 70 kN·m.")]
    [InlineData("{{ while true }}{{ end }}", "Right: 70 kN·m.")]
    [InlineData(@"$\oops$", "Right: 70 kN·m.")]
    [InlineData(" ", "Right: 70 kN·m.")]
    public void A_courses_wording_is_used_unless_it_fails(string source, string expected) =>
        Assert.Equal(
            expected,
            Feedback(
                "M=70",
                "M",
                Demo.English with
                {
                    Wording = new Dictionary<string, string> { ["correct"] = source },
                }
            )
        );

    [Theory]
    [InlineData(Language.Ru)]
    [InlineData(Language.En)]
    public void Every_standard_wording_can_be_previewed(Language language) =>
        Assert.All(Wordings.All, wording =>
            Assert.Equal(
                language == Language.Ru,
                Wordings
                    .Preview(wording, Wordings.Standard(Demo.Shipped.Files, wording.Name, language), language)
                    .Plain.Any(c => c is >= 'а' and <= 'я')
            )
        );

    [Fact]
    public void A_preview_names_the_place_of_a_fault() =>
        Assert.StartsWith(
            "correct:2:4:",
            Assert
                .ThrowsAny<BadInputException>(() =>
                    Wordings.Preview(Wordings.All[0], "Good.\n{{ value }}", Language.En)
                )
                .Message,
            StringComparison.Ordinal
        );

    private static string Feedback(string answers, string step, RenderOptions options)
    {
        var graded = Demo.Graded(answers);
        return new Coach(graded, options)
            .Feedback(graded.MarkOf(Demo.Beam.Sheet.FindStep(step)!)!)
            .Plain.Replace('\u00A0', ' ');
    }
}
