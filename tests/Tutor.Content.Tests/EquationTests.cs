using System.Globalization;
using Tutor.Engine.Grading;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.Content.Tests;

/// <summary>
/// Equations of moments for drawn beams on two supports, written from the data with one slip in one term.
/// </summary>
public class EquationTests
{
    [Theory]
    [InlineData("missing", "left out")]
    [InlineData("sign", "wrong sign")]
    [InlineData("arm", "arm")]
    public void The_term_that_is_wrong_is_named_by_its_load(string slip, string words)
    {
        var tried = (
            from variant in Beams()
            from step in (string[])["R_B", "R_A"]
            from load in "FMq"
            let typed = Equation(variant, step, load, slip)
            let mark = Grader
                .Grade(variant, new Dictionary<string, string> { [step] = typed })
                .MarkOf(variant.Sheet.FindStep(step)!)!
            where mark.Verdict == Verdict.Wrong
            select (Load: load, Typed: typed, Words: mark.Slip?.Message.En ?? "")
        ).ToList();

        var missed = tried.FindAll(one =>
            !one.Words.Contains($"${one.Load}$", StringComparison.Ordinal)
            || !one.Words.Contains(words, StringComparison.Ordinal)
        );
        Assert.True(tried.Count > 100);
        Assert.True(
            missed.Count <= 0.03 * tried.Count,
            $"{missed.Count} of {tried.Count}\n{string.Join('\n', missed)}"
        );
    }

    private static IEnumerable<Variant> Beams() =>
        Enumerable
            .Range(0, 60)
            .Select(seed => Variant.FromSeed(Solved.Library.Load("beam-bending"), $"{seed}"))
            .Where(variant => variant.Given["scheme"] is "simple" or "overhang");

    /// <summary>Clockwise moments about the other support.</summary>
    private static string Equation(Variant variant, string step, char load, string slip)
    {
        var (at, pivot) = step == "R_B" ? (Of("z_B"), Of("z_A")) : (Of("z_A"), Of("z_B"));
        var length = Of("z_q2") - Of("z_q1");
        (char Load, int Sign, double[] Factors, double? Arm)[] terms =
        [
            ('F', SignOf("F_dir", "down"), [Of("F")], Of("z_F") - pivot),
            ('M', SignOf("M_dir", "cw"), [Of("M")], null),
            ('q', SignOf("q_dir", "down"), [Of("q"), length], Of("z_q1") + (length / 2) - pivot),
        ];
        var (text, sum) = ($"{(at > pivot ? "−" : "")}{step}·{Numbers.Plain(Math.Abs(at - pivot))}", 0.0);
        foreach (var term in terms.Where(one => !(one.Load == load && slip == "missing")))
        {
            var isWrong = term.Load == load;
            var sign = term.Sign * Math.Sign(term.Arm ?? 1) * (isWrong && slip == "sign" ? -1 : 1);
            var arm = isWrong && slip == "arm" ? Math.Abs(term.Arm ?? 1) + 1.2 : term.Arm;
            double[] factors = arm is { } lever ? [.. term.Factors, Math.Abs(lever)] : term.Factors;
            text += (sign < 0 ? " − " : " + ") + string.Join('·', factors.Select(Numbers.Plain));
            sum += sign * factors.Aggregate((a, b) => a * b);
        }

        return $"{text} = 0; {step} = {Numbers.Plain(Numbers.Round(sum / (at - pivot), 3))}";

        double Of(string id) => double.Parse(variant.Given[id].Split(' ')[0], CultureInfo.InvariantCulture);

        int SignOf(string id, string positive) => variant.Given[id] == positive ? 1 : -1;
    }
}
