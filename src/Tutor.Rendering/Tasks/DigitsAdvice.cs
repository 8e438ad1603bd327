using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;

namespace Tutor.Rendering.Tasks;

/// <summary>Says beforehand where the usual three significant digits will not do.</summary>
public sealed class DigitsAdvice(TaskView view)
{
    private const int MostNamed = 8;

    private IReadOnlyDictionary<Step, int> Digits => field ??= Precision.DigitsFor(view.Variant);

    /// <summary>To stand beside a step's field; null for most steps.</summary>
    public string? For(Step step) =>
        Digits.TryGetValue(step, out var digits)
            ? view.Options.T($"Сохраните {InRussian(digits)}.", $"Keep {digits} significant digits.")
            : null;

    /// <summary>To stand under the statement, also on paper; empty for most variants.</summary>
    public Prose Summary()
    {
        if (Digits.Count == 0)
        {
            return Prose.Empty;
        }

        var digits = Digits.Values.Max();
        var symbols = Digits
            .Keys.OrderBy(step => step.Index)
            .Select(step => Prose.OfTex(step.Variable.Symbol, view.Options.Language).Markdown);
        var where =
            Digits.Count <= MostNamed
                ? view.Options.T("в значениях ", "in ") + string.Join(", ", symbols)
                : view.Options.T("в промежуточных значениях", "in the intermediate values");
        return new Prose(
            view.Options.T(
                $"Этот вариант чувствителен к округлению: сохраняйте {InRussian(digits)} {where}.",
                $"This variant is sensitive to rounding: keep {digits} significant digits {where}."
            )
        );
    }

    private static string InRussian(int digits) => digits < 5 ? $"{digits} значащие цифры" : $"{digits} значащих цифр";
}
