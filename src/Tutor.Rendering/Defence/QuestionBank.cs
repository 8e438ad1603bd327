using Tutor.Engine.Content;
using Tutor.Engine.Content.Yaml;
using Tutor.Formulas;

namespace Tutor.Rendering.Defence;

/// <param name="Say">Markdown.</param>
/// <param name="WhyWrong">Null for the right choice.</param>
public sealed record Choice(Text Say, Text? WhyWrong);

/// <param name="Ask">Markdown.</param>
/// <param name="Choices">One is right.</param>
public sealed record Question(Text Ask, IReadOnlyList<Choice> Choices);

/// <param name="Covers">The manual's control question that it stands for, such as <c>katkalo-2022/2#7</c>.</param>
public sealed record BankedQuestion(Question Question, string? Covers, Place Place);

/// <summary>The questions of a defence, kept in <c>templates/defence</c>.</summary>
public static class QuestionBank
{
    private const string Folder = "templates/defence/";

    /// <summary>The questions of every file that lists this task, each with its right choice first.</summary>
    public static IReadOnlyList<BankedQuestion> For(ContentLibrary content, string taskId) =>
        [
            .. content
                .Files.Paths.Where(path =>
                    path.StartsWith(Folder, StringComparison.Ordinal)
                    && path.EndsWith(".yaml", StringComparison.Ordinal)
                )
                .Order(StringComparer.Ordinal)
                .Select(path => content.ReadYaml(path, new Place(path)).Allow("tasks", "source", "questions"))
                .Where(file => file.Require("tasks").Items.Any(task => task.Scalar == taskId))
                .SelectMany(file => file.Require("questions").Items.Select(item => Read(item, file["source"]?.Scalar))),
        ];

    private static BankedQuestion Read(YamlValue item, string? source)
    {
        List<Choice> choices =
        [
            new(item.Allow("control", "ask", "right", "wrong").Require("right").Text, null),
            .. item.Require("wrong")
                .Items.Select(wrong => new Choice(
                    wrong.Allow("say", "why").Require("say").Text,
                    wrong.Require("why").Text
                )),
        ];
        return choices.Count > 1 && choices.DistinctBy(choice => choice.Say).Count() == choices.Count
            ? new BankedQuestion(
                new Question(item.Require("ask").Text, choices),
                item["control"] is { } number ? $"{source}#{number.Scalar}" : null,
                item.Place
            )
            : throw item.Fault(
                "Нужно не меньше двух ответов, и все разные.",
                "A question needs two choices or more, all different."
            );
    }
}
