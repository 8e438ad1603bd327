using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;

namespace Tutor.Engine.Tests;

/// <summary>A task written in a test. <c>LABEL</c> stands for a label in both languages.</summary>
internal static class SmallTask
{
    public const string Rubric = "rubrics/course/task.yaml";

    /// <summary>The steps start on the rubric's fourth line.</summary>
    public static Sheet Load(string given, string steps, params (string Path, string Text)[] others) =>
        new ContentLibrary(
            new MemoryContent(
                others
                    .Append((Path: "variants/course/task.yaml", Text: given))
                    .Append((Path: Rubric, Text: $"title: т || t\nskill: any\nsteps:\n{steps}"))
                    .ToDictionary(
                        file => file.Path,
                        file => file.Text.Replace("LABEL", "label: ш || s", StringComparison.Ordinal)
                    )
            )
        ).Load("task");

    /// <param name="answers">Such as <c>a=1; b=2</c>.</param>
    public static GradedSheet Grade(this Sheet sheet, string answers, GradingOptions? options = null) =>
        Grader.Grade(
            Variant.FromGiven(sheet, new Dictionary<string, string>()),
            answers
                .Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Select(answer => answer.Split('='))
                .ToDictionary(pair => pair[0], pair => pair[1]),
            options
        );

    /// <summary>The answered steps, as in <c>a wrong, b carried(a)</c>.</summary>
    public static string Verdicts(this GradedSheet graded) =>
        string.Join(
            ", ",
            graded
                .Marks.Where(mark => mark.Verdict != Verdict.Blank)
                .Select(mark =>
                    $"{mark.Step.Id} "
                    + $"{mark.Verdict.ToString().ToLowerInvariant()}{(mark.Cause.Count == 0 ? "" : $"({string.Join(' ', mark.Cause)})")}"
                )
        );
}
