using System.Globalization;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.App.Pages.Teachers.Homework;

/// <summary>
/// An assignment's settings as typed. Numbers stay text until they are read, with either decimal mark.
/// </summary>
internal sealed class SettingsForm
{
    public string? Title { get; set; }

    public FeedbackTime Feedback { get; set; }

    public string? Opens { get; set; }

    public string? Due { get; set; }

    public string? Closes { get; set; }

    public string? LatePenalty { get; set; }

    public bool LatePenaltyIsDaily { get; set; }

    public bool AsksAllSteps { get; set; }

    public bool RequiresWorking { get; set; }

    public bool RequiresFiles { get; set; }

    public List<PartForm> Parts { get; set; } = [];

    public string? Attempts { get; set; }

    public string? RetryCost { get; set; }

    public bool OffersHints { get; set; }

    public string? HintCost { get; set; }

    public string? Tolerance { get; set; }

    public Reveal Solution { get; set; }

    public bool OffersQuiz { get; set; }

    public Scale Scale { get; set; }

    public static SettingsForm Of(string title, SheetRules rules, Scale scale, Course course) =>
        new()
        {
            Title = title,
            Feedback = rules.Feedback,
            Opens = course.Field(rules.OpensAt),
            Due = course.Field(rules.DueAt),
            Closes =
                rules.Feedback == FeedbackTime.AfterClosing && rules.ClosesAt == rules.DueAt
                    ? null
                    : course.Field(rules.ClosesAt),
            LatePenalty = Percent(rules.LatePenalty),
            LatePenaltyIsDaily = rules.LatePenaltyIsDaily,
            AsksAllSteps = rules.AsksAllSteps,
            RequiresWorking = rules.RequiresWorking,
            RequiresFiles = rules.RequiresFiles,
            Parts = PartForm.Of(rules.Parts),
            Attempts = rules.Attempts?.ToString(CultureInfo.InvariantCulture),
            RetryCost = Percent(rules.RetryCost),
            OffersHints = rules.OffersHints || rules.Feedback == FeedbackTime.AfterClosing,
            HintCost = Percent(rules.HintCost),
            Tolerance = Percent(rules.Tolerance),
            Solution = rules.Solution,
            OffersQuiz = rules.OffersQuiz,
            Scale = scale,
        };

    public Assignment Over(Assignment assignment, Course course)
    {
        var rules = assignment.Rules with
        {
            Feedback = Feedback,
            OpensAt = course.ReadField(Opens),
            DueAt = course.ReadField(Due),
            ClosesAt = course.ReadField(Closes),
            LatePenalty = Share(LatePenalty, 0, 100, new("Штраф за опоздание", "Late penalty")) ?? 0,
            LatePenaltyIsDaily = LatePenaltyIsDaily,
            AsksAllSteps = AsksAllSteps,
            RequiresWorking = RequiresWorking,
            RequiresFiles = RequiresFiles,
            Parts = PartForm.Read(Parts),
            Attempts = (int?)Read(Attempts, 1, 100, new("Попыток на шаг", "Attempts at a step")),
            RetryCost = Share(RetryCost, 0, 100, new("Цена ошибки", "Cost of a miss")) ?? 0,
            OffersHints = OffersHints,
            HintCost = Share(HintCost, 0, 100, new("Цена подсказки", "Cost of a hint")) ?? 0,
            Tolerance = Share(Tolerance, 0.1, 20, new("Допуск", "Tolerance")),
            Solution = Solution,
            OffersQuiz = OffersQuiz,
        };
        return assignment with
        {
            Title = string.IsNullOrWhiteSpace(Title) ? assignment.Title : Title,
            Rules = rules,
            Scale = Scale,
        };
    }

    /// <summary>Null for an empty field.</summary>
    public static double? Read(string? typed, double least, double most, Text field) =>
        string.IsNullOrWhiteSpace(typed) ? null
        : double.TryParse(
            typed.Replace(',', '.').Trim().TrimEnd('%'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var number
        )
        && number >= least
        && number <= most
            ? number
        : throw new BadInputException(
            $"{field.Ru}: нужно число от {Numbers.Show(least, Language.Ru)} до {Numbers.Plain(most)}.",
            $"{field.En}: give a number from {Numbers.Plain(least)} to {Numbers.Plain(most)}."
        );

    private static double? Share(string? typed, double least, double most, Text field) =>
        Read(typed, least, most, field) is { } percent ? Numbers.Clean(percent / 100) : null;

    private static string? Percent(double? share) =>
        share is { } set ? Numbers.Show(set * 100, Web.Words.PageLanguage, digits: 6) : null;
}

/// <summary>A page that shows <c>_Settings</c>.</summary>
internal interface ISettingsPage
{
    SettingsForm Settings { get; }

    Course Course { get; }
}
