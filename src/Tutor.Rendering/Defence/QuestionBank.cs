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
public sealed record BankedQuestion(Question Question, string? Covers, Place Place)
{
    /// <summary>A task that uses any of these skills takes the question.</summary>
    public IReadOnlyList<string> Skills { get; init; } = [];
}

/// <summary>The questions of a defence, kept in <c>templates/defence</c>, each with its right choice first.</summary>
public static class QuestionBank
{
    private const string Folder = "templates/defence/";

    /// <summary>The questions of every file that lists this task.</summary>
    public static IReadOnlyList<BankedQuestion> For(ContentLibrary content, string taskId) => For(content, taskId, []);

    /// <summary>The questions of every file that lists this task, and all those on one of these skills.</summary>
    public static IReadOnlyList<BankedQuestion> For(ContentLibrary content, string taskId, IEnumerable<string> skills)
    {
        var wanted = skills.ToHashSet();
        return
        [
            .. from path in content.Files.Paths.Where(IsBank).Order(StringComparer.Ordinal)
            let file = content.ReadYaml(path, new Place(path)).Allow("tasks", "source", "questions")
            let listsTask = Names(file["tasks"]).Contains(taskId)
            from item in file.Require("questions").Items
            where listsTask || wanted.Overlaps(SkillsOf(item, file))
            select Read(item, file),
        ];
    }

    private static bool IsBank(string path) =>
        path.StartsWith(Folder, StringComparison.Ordinal) && path.EndsWith(".yaml", StringComparison.Ordinal);

    private static List<string> Names(YamlValue? list) => [.. list?.Items.Select(item => item.Scalar) ?? []];

    /// <summary>A question needs skills where its file lists no tasks, or nobody would ever be asked it.</summary>
    private static List<string> SkillsOf(YamlValue item, YamlValue file) =>
        Names(file["tasks"] is null ? item.Require("skills") : item["skills"]);

    private static BankedQuestion Read(YamlValue item, YamlValue file)
    {
        item.Allow("control", "skills", "ask", "right", "wrong", "why");
        List<Choice> choices =
        [
            new(item.Require("right").Text, null),
            .. item.Require("wrong").Items.Select(wrong => ReadWrong(wrong, item)),
        ];
        if (choices.Count < 2 || choices.DistinctBy(choice => choice.Say).Count() < choices.Count)
        {
            throw item.Fault(
                "Нужно не меньше двух ответов, и все разные.",
                "A question needs two choices or more, all different."
            );
        }

        var covers = item["control"] is { } number ? $"{file["source"]?.Scalar}#{number.Scalar}" : null;
        return new BankedQuestion(new Question(item.Require("ask").Text, choices), covers, item.Place)
        {
            Skills = SkillsOf(item, file),
        };
    }

    /// <summary>A wrong choice has a reason of its own, or is a bare text and takes its question's.</summary>
    private static Choice ReadWrong(YamlValue wrong, YamlValue question) =>
        wrong.IsScalar
            ? new(wrong.Text, question.Require("why").Text)
            : new(wrong.Allow("say", "why").Require("say").Text, wrong.Require("why").Text);
}
