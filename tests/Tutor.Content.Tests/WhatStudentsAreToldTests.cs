using Tutor.Engine.Grading;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Rendering;
using Tutor.Rendering.Feedback;
using Tutor.Rendering.Tasks;

namespace Tutor.Content.Tests;

public class WhatStudentsAreToldTests
{
    private static readonly RenderOptions English = new(Language.En);

    [Theory]
    [InlineData(Language.En, "the rounding has decided it", "enter more digits")]
    [InlineData(Language.Ru, "решило его именно округление", "введите больше цифр")]
    public void A_check_passed_by_rounding_and_its_cause_both_say_what_to_do(
        Language language,
        string atCheck,
        string atCause
    )
    {
        var sheet = Solved.Library.Load("column-tube");
        var answers = new Dictionary<string, string>
        {
            ["profile"] = "193.7×3.8",
            ["u_stab"] = "1",
            ["ok_stab"] = "yes",
        };
        var graded = Grader.Grade(Variant.FromNumber(sheet, 19), answers);
        var coach = new Coach(graded, new RenderOptions(language));

        Assert.Contains(atCheck, Said("ok_stab"), StringComparison.Ordinal);
        Assert.Contains(sheet.FindStep("u_stab")!.Label.In(language), Said("ok_stab"), StringComparison.Ordinal);
        Assert.Contains(atCause, Said("u_stab"), StringComparison.Ordinal);

        string Said(string id) => coach.Feedback(graded.Marks.Single(mark => mark.Step.Id == id)).Plain;
    }

    [Theory]
    [InlineData("frame-force-method", "30", true)]
    [InlineData("column-tube", "1", false)]
    public void The_statement_warns_of_a_variant_that_is_sensitive_to_rounding(string task, string seed, bool warns) =>
        Assert.Equal(
            warns,
            TaskHtml
                .Problem(new TaskView(Variant.FromSeed(Solved.Library.Load(task), seed), English))
                .Contains("significant digits", StringComparison.Ordinal)
        );

    [Fact]
    public void A_pick_tells_its_numeric_terms_but_not_its_method() =>
        Assert.Equal(
            "A flange is 8 to 40 mm thick.",
            PickTerms.Of(Solved.Library.Load("girder-welded").FindStep("t_f")!, Language.En).Plain
        );

    [Fact]
    public void A_column_for_a_range_of_legs_is_not_printed_as_a_subscript()
    {
        var sheet = Solved.Library.Load("flange-welds-cold");

        var working = Solution.Of(Variant.FromSeed(sheet, "1")).WorkingOf(sheet.FindStep("beta_f")!);

        Assert.Equal(@"\beta_{f,tab}", Assert.IsType<Term.Known>(working).Symbol.En);
    }

    [Theory]
    [InlineData("biaxial-moment", "A", "A = A_I + 2")]
    public void A_table_cell_has_a_symbol_of_its_own(string task, string step, string printed)
    {
        var sheet = Solved.Library.Load(task);
        var coach = new Coach(Grader.Grade(Variant.FromSeed(sheet, "1"), new Dictionary<string, string>()), English);

        Assert.Contains(printed, coach.Hint(sheet.FindStep(step)!, HintLevel.Formula).Plain, StringComparison.Ordinal);
    }

    [Fact]
    public void A_counter_and_a_subscript_make_one_subscript() =>
        Assert.Equal(
            @"\Omega_{1,K}",
            Solved.Library.Load("beam-mohr-integral").FindStep("product_K[1]")?.Variable.Symbol?.En
        );

    [Fact]
    public void Each_compared_mass_has_its_own_label()
    {
        var masses = Solved.Library.Load("column-rolled").Steps.Where(step => step.IsCompared);

        Assert.Equal(4, masses.DistinctBy(step => step.Label.Ru).Count());
    }
}
