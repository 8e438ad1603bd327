using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.Content.Tests.Examples;

public class MovedValueTests
{
    public static TheoryData<string> Examples =>
        [
            "shaft-bending-torsion",
            "column-eccentric",
            "column-built-up",
            "column-allowable-load",
            "column-timber-sizing",
        ];

    public static TheoryData<string> Girders =>
        [
            "girder-welded",
            "girder-least-mass",
            "girder-hybrid",
            "girder-stepped-web",
            "girder-slender-web",
            "girder-castellated",
            "flange-welds",
        ];

    [Theory]
    [MemberData(nameof(Examples))]
    [MemberData(nameof(Girders))]
    public void A_value_moved_by_a_tenth_is_wrong_and_what_follows_is_carried(string name)
    {
        var example = Example.Read(name);
        var quantities = example.Steps.Where(step => step.Kind == "quantity" && step.Exact.GetDouble() != 0).ToList();

        ExampleTests.NoneOf(
            quantities.SelectMany(step => Complaints(example, step, 1.1).Concat(Complaints(example, step, 0.9)))
        );
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void The_book_solves_the_task(string name)
    {
        var example = Example.Read(name);

        var graded = Grader.Grade(example.Variant, example.Printed);

        Assert.Equal((1, true), (graded.Score, graded.IsSolved));
    }

    private static IEnumerable<string> Complaints(Example example, Example.Line line, double factor)
    {
        var variant = example.Variant;
        var slipped = variant.Sheet.FindStep(line.Id) ?? throw new KeyNotFoundException(line.Id);
        var answers = example
            .Exact.Where(answer => variant.Sheet.FindStep(answer.Key)?.Index < slipped.Index)
            .ToDictionary();
        answers[line.Id] = Numbers.Plain(line.Exact.GetDouble() * factor);
        var own = Grader.Grade(variant, answers).Own;
        foreach (var later in own.Steps.Where(step => step.Index > slipped.Index))
        {
            answers[later.Id] = own.ValueOf(later)?.Code ?? "";
        }

        var graded = Grader.Grade(variant, answers);
        return graded
            .Marks.Where(mark => !IsFair(graded, mark, slipped))
            .Select(mark => $"{line.Id} × {factor}: {mark.Step.Id} is {mark.Verdict}");
    }

    private static bool IsFair(GradedSheet graded, Mark mark, Step slipped) =>
        mark.Verdict switch
        {
            _ when mark.Step == slipped => mark.Verdict == Verdict.Wrong,
            Verdict.Blank => mark.Step.Index < slipped.Index,
            Verdict.Carried => mark.Cause.SequenceEqual([slipped]),
            Verdict.Correct => mark.Step.Alternatives.Count > 0
                || !IsFar(mark.Read, graded.Reference.ValueOf(mark.Step)),
            _ => false,
        };

    private static bool IsFar(Value? read, Value? key) =>
        read is Value.Quantity a
        && key is Value.Quantity b
        && Math.Abs(a.Number - b.Number) > (0.05 * Math.Abs(b.Number)) + 0.25;
}
