using Tutor.Engine.Audit;
using Tutor.Engine.Grading;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Rendering;
using Tutor.Rendering.Tasks;
using Tutor.Rendering.Working;

namespace Tutor.Content.Tests.Columns;

/// <summary>What a student meets who does not follow the reference design.</summary>
public sealed class ColumnDesignTests
{
    // Variant 1 puts 2200 kN on steel of 340 MPa: two I-beams No. 22 yield at 2081 kN, and two No. 30 buckle at about
    // 3030 kN.
    [Theory]
    [InlineData("22", false)]
    [InlineData("30", true)]
    public void Any_branch_is_graded_and_only_a_stable_one_solves_the_task(string profile, bool isSolved)
    {
        var graded = Completed(Variant.FromNumber(Solved.Library.Load("column-battened-beams"), 1), "profile", profile);

        Assert.All(graded.Marks, mark => Assert.Equal(Verdict.Correct, mark.Verdict));
        Assert.Equal((isSolved, !isSolved), (graded.IsSolved, graded.FailedChecks.Any(step => step.Id == "ok_stab_x")));
    }

    [Fact]
    public void The_manuals_overstressed_stepped_column_is_not_a_finished_design()
    {
        var example = Examples.Example.Read("column-stepped");

        var graded = Grader.Grade(example.Variant, example.Exact);

        Assert.Equal(
            (1, false, "ok_stab_x[2]"),
            (graded.Score, graded.IsSolved, Assert.Single(graded.FailedChecks).Id)
        );
    }

    [Theory]
    [InlineData("alpha_mu", "mu_low")]
    [InlineData("m_rel[1]", "phi_e[1]")]
    [InlineData("lambda_bar_ef", "phi_e[2]")]
    [InlineData("m_ef", "phi_e_solid_up")]
    public void A_table_reading_follows_the_students_own_entry(string slipped, string reading)
    {
        var variant = Variant.FromSeed(Solved.Library.Load("column-stepped"), "1");
        var student = new SimulatedStudent { Slip = (step, value) => step.Id == slipped ? 1.5 * value : value };

        var mark = Grader.Grade(variant, student.Solve(variant)).Marks.Single(one => one.Step.Id == reading);

        Assert.Equal((Verdict.Carried, slipped), (mark.Verdict, Assert.Single(mark.Cause).Id));
    }

    [Fact]
    public void A_worked_solution_shows_the_norms_bounds_but_not_the_loose_ones_and_names_rows_in_words()
    {
        var variant = Variant.FromNumber(Solved.Library.Load("column-battened-beams"), 1);

        var working = WorkedSolution
            .Of(new TaskView(variant, new RenderOptions(Language.En)), Solution.Of(variant))
            .Passages.OfType<Passage.Calculation>()
            .ToDictionary(passage => passage.StepId, passage => passage.Working.Plain);

        Assert.Equal("We take: 27.", working["profile"]);
        Assert.Contains("≥", working["k_f"], StringComparison.Ordinal);
        Assert.Contains("manual, or thin wire", working["beta_f"], StringComparison.Ordinal);
    }

    /// <summary>A right solution that goes on from one pick of the student's.</summary>
    private static GradedSheet Completed(Variant variant, string pick, string value)
    {
        var own = Grader.Grade(variant, new Dictionary<string, string> { [pick] = value }).Own;
        return Grader.Grade(variant, own.Steps.ToDictionary(step => step.Id, step => own.ValueOf(step)?.Code ?? ""));
    }
}
