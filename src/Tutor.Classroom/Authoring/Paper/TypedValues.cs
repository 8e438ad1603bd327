using System.Text.RegularExpressions;
using Tutor.Formulas;

namespace Tutor.Classroom.Authoring.Paper;

/// <summary>The values that a size is drawn from, as a teacher writes them: «20…90 шаг 5» or «16; 20; 25».</summary>
internal static partial class TypedValues
{
    private const int MostValues = 1000;

    public static bool IsRange(string typed) => Range().IsMatch(typed);

    /// <summary>Null where the text is no range.</summary>
    public static (double From, double To, double Step)? ReadRange(string typed)
    {
        if (Range().Match(typed) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var ends = ((string[])["from", "to", "step"]).Select(key => PaperNumber.Read(parts[key].Value)).ToList();
        return ends is [{ } from, { } to, > 0 and var step] && from < to && (to - from) / step <= MostValues
            ? (from, to, step)
            : throw new BadInputException(
                $"Диапазон пишется так: 20…90 шаг 5. В нём может быть до {MostValues} значений.",
                $"A range is written so: 20…90 step 5. It may have up to {MostValues} values."
            );
    }

    public static List<double> ValuesOf(double from, double to, double step) =>
        [
            .. Enumerable
                .Range(0, (int)Numbers.Clean((to - from) / step) + 1)
                .Select(at => Numbers.Clean(from + (at * step))),
        ];

    public static List<string> Items(string typed) => [.. ListSign().Split(typed).Where(item => item.Length > 0)];

    /// <summary>Null where the text is neither a range nor a list of numbers.</summary>
    public static List<double>? Read(string typed)
    {
        if (ReadRange(typed) is var (from, to, step))
        {
            return ValuesOf(from, to, step);
        }

        var items = Items(typed).ConvertAll(PaperNumber.Read);
        return items.Count == 0 || items.Contains(null) ? null : [.. items.OfType<double>()];
    }

    [GeneratedRegex(
        @"\A(?:от|from)?(?<from>.+?)(?:\.\.\.?|…|÷| до | to |(?<=[0-9]) ?[-–—] ?(?=[0-9]))(?<to>.+?)"
            + @"(?:,? *(?:с шагом|шаг|через|step|by)(?<step>.+))?\z"
    )]
    private static partial Regex Range();

    [GeneratedRegex(@" *; *|, +")]
    private static partial Regex ListSign();
}
