using System.Globalization;
using System.Text.RegularExpressions;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Planning;

/// <summary>A mark, and the total from which it is given.</summary>
public sealed record Band(double From, string Mark);

/// <summary>How a course turns its assignments into a total, a mark and admission to the exam.</summary>
public sealed partial record MarkingPlan
{
    public const int MostBands = 20;

    /// <summary>What all the assignments together are worth.</summary>
    public double Points { get; init; } = 100;

    /// <summary>The highest first; empty where the course's named scale marks the total.</summary>
    public IReadOnlyList<Band> Bands { get; init; } = [];

    /// <summary>For admission, the state that every sheet of homework must have reached; null for any.</summary>
    public SheetState? HomeworkState { get; init; }

    /// <summary>For admission, the least total; null for any.</summary>
    public double? LeastPoints { get; init; }

    public bool HasAdmission => HomeworkState is not null || LeastPoints is not null;

    /// <summary>Reads lines such as <c>85 отлично</c>.</summary>
    public static List<Band> ReadBands(string? typed)
    {
        var lines = (typed ?? "").Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var bands = lines.Select(line =>
            BandLine().Match(line) is { Success: true, Groups: var parts }
                ? new Band(double.Parse(parts[1].Value.Replace(',', '.'), CultureInfo.InvariantCulture), parts[2].Value)
                : throw new BadInputException(
                    $"В строке шкалы нужны число и оценка до 40 знаков, например «85 отлично», а там «{line}».",
                    $"A line of the scale has a number and a mark of up to 40 characters, such as “85 "
                        + $"excellent”, not “{line}”."
                )
        );
        return [.. bands.OrderByDescending(band => band.From)];
    }

    internal MarkingPlan Checked()
    {
        var fault = this switch
        {
            { Points: not (>= 1 and <= 1000) } => new Text(
                "Всего баллов — от 1 до 1000.",
                "The points run from 1 to 1000."
            ),
            { HomeworkState: not (null or SheetState.Accepted or SheetState.Defended) } => new Text(
                "Выберите условие допуска из списка.",
                "Choose the condition of admission from the list."
            ),
            _ when LeastPoints > Points || Bands.Any(band => band.From > Points) => new Text(
                "Порог не может быть больше всех баллов курса.",
                "A threshold cannot be above all the course's points."
            ),
            _ when Bands.Count > MostBands || Bands.DistinctBy(band => band.From).Count() < Bands.Count => new Text(
                $"В шкале может быть до {MostBands} строк с разными порогами.",
                $"A scale has up to {MostBands} lines, with different thresholds."
            ),
            { Bands: [.., { From: > 0 }] } => new Text(
                "Добавьте в шкалу строку с порогом 0.",
                "Add a line with the threshold 0 to the scale."
            ),
            _ => null,
        };
        return fault is null ? this : throw new BadInputException(fault);
    }

    [GeneratedRegex(@"\A([0-9]{1,4}(?:[.,][0-9]{1,2})?)[\s:=]+(\S.{0,39})\z")]
    private static partial Regex BandLine();
}
