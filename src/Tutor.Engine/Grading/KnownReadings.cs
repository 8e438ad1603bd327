using Tutor.Engine.Sheets;
using Tutor.Formulas.Answers;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Grading;

/// <summary>
/// The last line of working that was read for each step of one variant. Every check grades the whole sheet again, and
/// reading a line costs more than judging it.
/// </summary>
internal sealed class KnownReadings(Sheet sheet)
{
    private readonly Known?[] byLine = new Known?[sheet.LinesInOrder.Length];

    /// <summary>
    /// A profile's name is read by the student's earlier picks, and a plain number is not worth keeping.
    /// </summary>
    public static bool AreKeptFor(Step step, string text) =>
        step.Variable.Sort.Kind == SortKind.Number && !AnswerReader.IsPlainDecimal(text);

    public Entry Of(Step step, string text, bool isValueOnly)
    {
        var known = byLine[step.Index];
        if (known is null || known.Text != text || known.IsValueOnly != isValueOnly)
        {
            var entry = Entry.Read(text, step.Variable, [], [], sheet.Vocabulary, isValueOnly);
            byLine[step.Index] = known = new Known(text, isValueOnly, entry);
        }

        return known.Entry;
    }

    private sealed record Known(string Text, bool IsValueOnly, Entry Entry);
}
