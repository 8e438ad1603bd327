using System.Xml.Linq;
using Tutor.Engine.Solving;
using Tutor.Rendering.Working;

namespace Tutor.Rendering.Tests.Working;

public class WorkedSolutionTests
{
    [Fact]
    public void A_step_has_formula_substitution_and_result_and_names_its_table_values()
    {
        var solution = WorkedSolution.Of(Demo.View(), Solution.Of(Demo.Beam));

        Assert.Contains("27: W_x = 371 cm³.", Working(solution, "beam"), StringComparison.Ordinal);
        Assert.Contains(
            "σ = M/W_x = 7000/371 = 18.87 kN/cm² = 188.7 MPa (numbers in kN, cm)",
            Working(solution, "sigma"),
            StringComparison.Ordinal
        );
        Assert.Matches("σ = 188.7 MPa +≤ +R = 210 MPa\n\nThe condition is met.", Working(solution, "strong"));
        Assert.Equal(
            ["Moment", "Section", "Conclusion"],
            solution.Passages.OfType<Passage.Heading>().Select(heading => heading.Title.Plain)
        );
        Assert.Equal("moments", Assert.IsType<Passage.Pictures>(solution.Passages[2]).Figures[0].Name);
        Assert.Equal(2, XElement.Parse(SolutionHtml.Write(solution)).Descendants("figure").Count());
    }

    [Fact]
    public void It_follows_the_students_pick_and_writes_a_failed_check_the_way_it_holds()
    {
        var solution = WorkedSolution.Of(Demo.View(), Demo.Graded("M=65 beam=24").Reference);

        Assert.Contains("7000/289", Working(solution, "sigma"), StringComparison.Ordinal);
        Assert.Matches("242.2 MPa +> +R = 210 MPa\n\nThe condition is not met.", Working(solution, "strong"));
    }

    [Theory]
    [InlineData("M=65", "65 kN·m")]
    [InlineData("M=0", "")]
    public void A_report_has_the_students_values_and_no_others(string answers, string moment)
    {
        var report = WorkedSolution.OfAnswers(Demo.View(), Demo.Graded(answers));

        Assert.EndsWith(moment, Working(report, "M"), StringComparison.Ordinal);
        Assert.Equal("", Working(report, "W_req") + Working(report, "beam") + Working(report, "sigma"));
        Assert.DoesNotMatch(">(70|140|333.3|371)<", SolutionHtml.Write(report));
    }

    [Fact]
    public void Without_its_working_a_report_lists_the_answers_whatever_their_verdicts()
    {
        var report = WorkedSolution.OfAnswers(
            Demo.View(),
            Demo.Graded("M=0 W_req=333.3 sigma=oops"),
            showsWorking: false
        );

        Assert.Equal(
            ["M = 0 kN·m", "W_req = 333.3 cm³", "", "oops"],
            ((string[])["M", "W_req", "beam", "sigma"]).Select(step => Working(report, step))
        );
        Assert.DoesNotMatch(">(70|140|371)<", SolutionHtml.Write(report));
    }

    private static string Working(WorkedSolution solution, string step) =>
        solution.Passages.OfType<Passage.Calculation>().Single(passage => passage.StepId == step).Working.Plain;
}
