using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;

namespace Tutor.Content.Tests.Examples;

public class ExampleTests
{
    public static TheoryData<string> Examples => [.. Example.Names];

    [Theory]
    [MemberData(nameof(Examples))]
    public void The_printed_solution_is_graded_as_labelled(string name)
    {
        var example = Example.Read(name);
        var verdicts = Grader
            .Grade(example.Variant, example.Printed)
            .Marks.ToDictionary(mark => mark.Step.Id, mark => mark.Verdict);

        var unfair = example
            .Steps.Where(step => step.Printed is not null)
            .Where(step =>
                (step.Expect, verdicts.GetValueOrDefault(step.Id))
                    is not (

                        ("accept" or "either", Verdict.Correct or Verdict.Carried)
                        or
                        ("reject" or "either", Verdict.Wrong)
                    )
            );

        NoneOf(
            unfair.Select(step =>
                $"{step.Id} = {step.Printed}: {verdicts.GetValueOrDefault(step.Id)}, but labelled {step.Expect}"
            )
        );
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_exact_value_is_reproduced_in_its_kind_and_unit(string name)
    {
        var example = Example.Read(name);
        var reference = Grader.Grade(example.Variant, example.Exact).Reference;

        var differing = example
            .Steps.Select(line => (Line: line, Step: reference.Sheet.FindStep(line.Id)))
            .Select(pair => (pair.Line, pair.Step, Value: pair.Step is null ? null : reference.ValueOf(pair.Step)))
            .Where(found =>
                !found.Line.Kind.Equals(found.Step?.Kind.ToString(), StringComparison.OrdinalIgnoreCase)
                || !IsSame(found.Line, found.Value)
            );

        NoneOf(
            differing.Select(found =>
                $"{found.Line.Id}: {found.Step?.Kind} {found.Value?.Code}, but should be {found.Line.Kind} "
                + $"{found.Line.Exact} {found.Line.Unit}"
            )
        );
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void The_exact_solution_is_correct_throughout(string name)
    {
        var example = Example.Read(name);

        var marks = Grader.Grade(example.Variant, example.Exact).Marks;

        NoneOf(
            marks
                .Where(mark => mark.Verdict is not (Verdict.Correct or Verdict.Blank))
                .Select(mark => $"{mark.Step.Id}: {mark.Verdict}")
        );
    }

    internal static void NoneOf(IEnumerable<string> complaints)
    {
        var all = complaints.ToList();
        Assert.True(all.Count == 0, string.Join('\n', all));
    }

    private static bool IsSame(Example.Line line, Value? value) =>
        value is Value.Quantity quantity
            ? quantity.Unit.Code == line.Unit
                && Math.Abs(quantity.Number - line.Exact.GetDouble())
                    <= (1e-5 * Math.Abs(line.Exact.GetDouble())) + 1e-9
            : value?.Code == line.Exact.ToString();
}
