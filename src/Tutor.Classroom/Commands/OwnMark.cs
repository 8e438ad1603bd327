using System.Globalization;
using System.Text.RegularExpressions;
using Tutor.Formulas;

namespace Tutor.Classroom.Commands;

/// <summary>A teacher's own mark.</summary>
/// <param name="StepId">Null for the whole sheet.</param>
/// <param name="Credit">From 0 to 1; null withdraws the mark.</param>
public sealed partial record OwnMark(string? StepId, double? Credit)
{
    private const int MostPoints = 10;

    /// <summary>It was typed as a bare number so small that it may have been meant as points.</summary>
    public bool MayBePoints { get; init; }

    /// <summary>Reads a per cent, or points out of a total such as 7/10. An empty text withdraws the mark.</summary>
    public static OwnMark Read(string? stepId, string? typed)
    {
        if (string.IsNullOrWhiteSpace(typed))
        {
            return new(stepId, null);
        }

        var match = Written().Match(typed.Trim().Replace(',', '.'));
        if (!match.Success)
        {
            throw new BadInputException(
                "Оценка — число от 0 до 100 или баллы дробью, например 7/10.",
                "A mark is a number from 0 to 100, or points as a fraction, such as 7/10."
            );
        }

        var (number, total) = (Number(match.Groups["number"]), match.Groups["total"]);
        var isBare = !total.Success && !match.Groups["percent"].Success;
        return new(stepId, Numbers.Clean(number / (total.Success ? Number(total) : 100)))
        {
            MayBePoints = isBare && number is > 0 and <= MostPoints,
        };
    }

    internal static void RequireInRange(double? credit)
    {
        if (credit is not (null or (>= 0 and <= 1)))
        {
            throw new BadInputException("Оценка — от 0 до 100 %.", "A mark runs from 0 to 100 %.");
        }
    }

    private static double Number(Group digits) => double.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        @"\A(?<number>-?[0-9]{1,4}(\.[0-9]{1,15})?)\s*"
            + @"((?<percent>%)|(/|из|of|out of)\s*(?<total>[1-9][0-9]{0,3}(\.[0-9]{1,6})?))?\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Written();
}
