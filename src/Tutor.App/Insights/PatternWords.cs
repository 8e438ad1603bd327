using Tutor.Engine.Diagnosis;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Rendering;
using static Tutor.App.Web.Words;

namespace Tutor.App.Insights;

internal static class PatternWords
{
    /// <summary>A pattern in the page's language, such as "answer = right value × 0.5".</summary>
    public static Prose Of(Pattern pattern, Sheet task, Step step)
    {
        var other = task
            .Givens.Select(given => given.Variable)
            .Concat(task.Steps.Select(one => one.Variable))
            .FirstOrDefault(one => one.Id == pattern.Other);
        var symbol = other?.Symbol is { } tex
            ? Prose.OfTex(tex, PageLanguage).Markdown
            : Prose.OfWords(pattern.Other ?? "").Markdown;
        var (size, sign) = (Numbers.Show(Math.Abs(pattern.Number), PageLanguage), pattern.Number < 0 ? "−" : "+");
        var factor =
            pattern.Number == 1 ? ""
            : pattern.Number < 0 ? $" × (−{size})"
            : $" × {size}";
        var change = pattern.Kind switch
        {
            PatternKind.Ratio => factor,
            PatternKind.Offset => $" {sign} "
                + $"{Prose.OfWords(new Value.Quantity(Math.Abs(pattern.Number), step.Unit).Show(PageLanguage)).Markdown}",
            PatternKind.Times => $" × {symbol}{factor}",
            PatternKind.Over => $" / {symbol}{factor}",
            _ => $" {sign} {(size == "1" ? "" : $"{size} ")}{symbol}",
        };
        return new Prose(T("ответ = верное значение", "answer = right value") + change);
    }
}
