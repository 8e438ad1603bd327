using Tutor.Engine.Grading;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Rendering;
using Tutor.Rendering.Feedback;

namespace Tutor.Content.Tests.Structures;

/// <summary>
/// A span of 6 m under 5 kN/m, with a clockwise 10 kN·m at 2 m and 10 kN at 4 m. By hand the reactions are 16.67 and
/// 23.33;
/// Q runs 16.67, 6.67, −3.33 | −13.33, −23.33, and M runs 0, 23.33 | 33.33, 36.67, 0, with 37.78 at its peak.
/// </summary>
public sealed class GradedDiagramTests
{
    private static readonly Variant Beam = Variant.FromGiven(
        Solved.Library.Load("beam-bending"),
        Pairs(
            "scheme=simple n=3 l[1]=2m l[2]=2m l[3]=2m z_A=0m z_B=6m F=10kN F_dir=down z_F=4m M=10kN*m M_dir=cw z_M=2m "
                + "q=5kN/m q_dir=down z_q1=0m z_q2=6m sigma_adm=160MPa tau_adm=90MPa k=2 theory=third"
        )
    );

    [Theory]
    [InlineData("Q_end[2]=-3.33 Q_start[3]=-9", "The jump at this boundary does not equal the force")]
    [InlineData("Q_end[2]=-3.33 Q_start[3]=-3.33", "the diagram must jump")]
    [InlineData("M_end[1]=23.3 M_start[2]=13.3", "The jump goes the wrong way")]
    [InlineData("has_peak[2]=no", "An extremum is missed")]
    [InlineData("M_shape[1]=negative", "The parabola is bent the wrong way")]
    public void Feedback_speaks_the_rule(string answers, string rule)
    {
        var graded = Grader.Grade(Beam, Pairs(answers));
        var wrong = Assert.Single(graded.Marks, mark => mark.Verdict == Verdict.Wrong);

        Assert.Contains(
            rule,
            new Coach(graded, new RenderOptions(Language.En)).Feedback(wrong).Plain,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("R_B=23.3 R_A=16.7 M_end[2]=36.7 M_start[3]=36.7 M_end[3]=0", "M_end[3]", Verdict.Correct)]
    [InlineData("z_peak[2]=1.33 M_peak[2]=37.8", "M_peak[2]", Verdict.Correct)]
    [InlineData("R_B=23.3 R_A=20 M_end[1]=30", "M_end[1]", Verdict.Carried)]
    [InlineData("R_B=26 R_A=16.7 M_start[3]=42", "M_start[3]", Verdict.Carried)]
    public void An_ordinate_may_come_from_either_side(string answers, string step, Verdict verdict) =>
        Assert.Equal(verdict, Grader.Grade(Beam, Pairs(answers)).Marks.Single(mark => mark.Step.Id == step).Verdict);

    private static Dictionary<string, string> Pairs(string text) =>
        text.Split(' ').Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
}
