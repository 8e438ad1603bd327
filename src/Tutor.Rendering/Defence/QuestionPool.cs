using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;

namespace Tutor.Rendering.Defence;

/// <summary>All that a student can be asked at the defence of one graded sheet.</summary>
public sealed class QuestionPool
{
    /// <summary>A skill with one step counts only where that is this share of the sheet.</summary>
    private const double LeastShareOfLoneStep = 0.1;

    private readonly GradedSheet graded;
    private readonly Lazy<List<OwnQuestion>> own;

    public QuestionPool(GradedSheet graded)
    {
        this.graded = graded;
        var sheet = graded.Reference.Sheet;
        Banked = [.. QuestionBank.For(sheet.Content, sheet.Task.Id, Skills()).Select(banked => banked.Question)];
        own = new(() =>
        {
            var work = new OwnWork(graded);
            return [.. GoverningQuestions.Of(work), .. WhatIfQuestions.Of(work)];
        });
    }

    /// <summary>The written questions on the task and on the skills that the sheet asked for.</summary>
    public IReadOnlyList<Question> Banked { get; }

    internal IReadOnlyList<OwnQuestion> Own => own.Value;

    /// <summary>
    /// The length of a quiz that should have <paramref name="wanted"/> questions. A shorter one is held only on
    /// questions written for this very task: a few strays are no defence, and then the answer is zero.
    /// </summary>
    public int LengthFor(int wanted)
    {
        var sheet = graded.Reference.Sheet;
        var isEnough = Banked.Count >= wanted || Banked.Count + Own.DistinctBy(one => one.Step).Count() >= wanted;
        return isEnough ? wanted : QuestionBank.For(sheet.Content, sheet.Task.Id).Count;
    }

    /// <summary>
    /// A quiz with its choices shuffled. Two fifths of it are about the student's own sheet, and either sort makes up
    /// for a lack of the other. Questions that were <paramref name="met"/> least often come first.
    /// </summary>
    public IReadOnlyList<Question> Draw(int length, IReadOnlyCollection<Question> met, Random random)
    {
        int TimesMet(Question question) => met.Count(earlier => earlier.Ask == question.Ask);
        List<T> Shuffled<T>(IEnumerable<T> items) => [.. items.OrderBy(_ => random.Next())];

        // Kinds take turns, so that the commonest answer is no better a guess than any other.
        var ofSheet = Shuffled(Shuffled(Own).GroupBy(one => one.Kind))
            .SelectMany(kind => kind.Index())
            .OrderBy(one => TimesMet(one.Item.Question))
            .ThenBy(one => one.Index)
            .Select(one => one.Item)
            .DistinctBy(one => one.Step)
            .Select(one => one.Question)
            .ToList();
        var ofBank = Shuffled(Banked).OrderBy(TimesMet).ToList();
        var share = 2 * length / 5;
        var inTurn = ofSheet.Take(share).Concat(ofBank).Concat(ofSheet.Skip(share));
        return [.. inTurn.OrderBy(TimesMet).Take(length).Select(WithChoices)];

        Question WithChoices(Question question)
        {
            // A derived question comes with every wrong choice that fits it, and is put with three of them.
            var wrong = Shuffled(question.Choices.Skip(1));
            var offered = Banked.Contains(question) ? wrong : wrong.Take(3);
            return question with { Choices = Shuffled(offered.Append(question.Choices[0])) };
        }
    }

    /// <summary>
    /// A pick borrows the skill of its table, such as a girder's plates in a column, and so tells little.
    /// </summary>
    private IEnumerable<string> Skills()
    {
        var steps = graded
            .Marks.Where(graded.Counts)
            .Select(mark => mark.Step)
            .Where(step => step.Kind != StepKind.Pick)
            .ToList();
        return steps
            .CountBy(step => step.Skill)
            .Where(skill => skill.Value > 1 || skill.Value >= LeastShareOfLoneStep * steps.Count)
            .Select(skill => skill.Key);
    }
}
