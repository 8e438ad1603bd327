using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Rendering.Defence;
using Tutor.Rendering.Tasks;

namespace Tutor.Rendering.Audit;

/// <summary>
/// Checks the words of a task that do not depend on the variant: each is there in both languages, and typesets.
/// </summary>
internal sealed partial class WordsAudit(ContentLibrary content)
{
    private readonly ConcurrentDictionary<Text, bool> sound = [];
    private readonly ConcurrentDictionary<string, bool> soundSkills = [];

    public static void RequireEnglish(string text, Place place)
    {
        if (RussianWord().Match(text) is { Success: true } word)
        {
            throw new ContentException(
                place,
                $"В английском тексте русское слово «{word}».",
                $"The English text has the Russian word '{word}'."
            );
        }
    }

    public List<ContentFault> Check(Sheet sheet)
    {
        var (faults, task) = (new List<ContentFault>(), sheet.Task);
        var (rubric, isOwn) = (new Place(task.RubricPath), task.Course == TaskSummary.TeachersCourse);
        foreach (
            var (place, text) in TextsOf(sheet)
                .Where(one => one.Text is not null && !sound.ContainsKey(one.Text))
                .Distinct()
        )
        {
            FullAudit.Collect(faults, place, variant: null, () => Typeset(text!, place, isOwn));
        }

        foreach (
            var step in sheet.Steps.DistinctBy(step => step.Skill).Where(step => !soundSkills.ContainsKey(step.Skill))
        )
        {
            FullAudit.Collect(faults, step.Place, variant: null, () => CheckSkill(step));
        }

        FullAudit.Collect(faults, rubric, variant: null, () => CheckTopic(task.Topic, rubric));
        FullAudit.Collect(faults, rubric, variant: null, () => CheckQuestions(sheet));
        var stem = $"templates/{task.Course}/{task.Id}";
        if (sheet.Schemes is not null && !Has($"{stem}.ru.md") && !Has($"{stem}.en.md"))
        {
            return faults;
        }

        if (isOwn)
        {
            if (!Has($"{stem}.ru.md") && !Has($"{stem}.en.md"))
            {
                faults.Add(new(new Place($"{stem}.ru.md"), new Text("Напишите условие.", "Write the statement.")));
            }

            return faults;
        }

        FullAudit.Collect(faults, rubric, variant: null, () => RequireBoth(stem, rubric));
        if (Has($"{stem}.conclusion.ru.md") || Has($"{stem}.conclusion.en.md"))
        {
            FullAudit.Collect(faults, rubric, variant: null, () => RequireBoth($"{stem}.conclusion", rubric));
        }

        return faults;
    }

    private static IEnumerable<(Place Place, Text? Text)> TextsOf(Sheet sheet) =>
        [
            (new Place(sheet.Task.RubricPath), sheet.Task.Title),
            .. sheet
                .Givens.Where(given => !given.IsHidden)
                .SelectMany(given =>
                    At(
                        given.Place,
                        [given.Label, Tex(given.Variable.Symbol), .. given.Options.Select(option => option.Label)]
                    )
                ),
            .. sheet.Lines.SelectMany(line => At(line.Place, [Tex(line.Variable.Symbol)])),
            .. sheet.Steps.SelectMany(step =>
                At(
                    step.Place,
                    [
                        step.Label,
                        step.Note,
                        step.Hint,
                        step.IfWrong,
                        step.Section?.Title,
                        step.Section?.Note,
                        step.Pass?.Title,
                        .. step.Options.Select(option => option.Label),
                    ]
                )
            ),
            .. sheet
                .Steps.SelectMany(step => step.Mistakes)
                .SelectMany(mistake => At(mistake.Place, [mistake.Message])),
            .. sheet
                .Steps.SelectMany(step => step.Rules)
                .Concat(sheet.Requirements)
                .SelectMany(rule => At(rule.Place, [rule.Message])),
        ];

    private static IEnumerable<(Place, Text?)> At(Place place, Text?[] texts) => texts.Select(text => (place, text));

    private static Text? Tex(Text? symbol) => symbol?.Map(tex => tex.Length == 0 ? "" : $"${tex}$");

    // Shorter runs are subscripts, and the names of steels and profiles.
    [GeneratedRegex(@"\p{IsCyrillic}[а-яё]{4,}")]
    private static partial Regex RussianWord();

    private void Typeset(Text text, Place place, bool mayLackEnglish = false)
    {
        _ = (new Prose(text.Ru).Html, new Prose(text.En).Html);
        if (!mayLackEnglish)
        {
            RequireEnglish(text.En, place);
            sound[text] = true;
        }
    }

    private void CheckSkill(Step step)
    {
        var stem = $"templates/skills/{step.Skill}";
        RequireBoth(stem, step.Place);
        foreach (var language in Enum.GetValues<Language>())
        {
            _ = SkillPage.Find(content.Files, step.Skill, language)?.Title.Html;
        }

        RequireEnglish(content.Files.Read($"{stem}.en.md") ?? "", new Place($"{stem}.en.md"));
        soundSkills[step.Skill] = true;
    }

    private void CheckTopic(string topic, Place rubric)
    {
        Require(Topic.PathOf(topic), rubric);
        Typeset(Topic.Find(content, topic).Title, new Place(Topic.PathOf(topic)));
    }

    private void CheckQuestions(Sheet sheet)
    {
        var skills = sheet.Steps.Select(step => step.Skill);
        foreach (var (question, _, place) in QuestionBank.For(content, sheet.Task.Id, skills))
        {
            foreach (
                var text in question
                    .Choices.SelectMany(choice => new[] { choice.Say, choice.WhyWrong })
                    .Append(question.Ask)
                    .OfType<Text>()
                    .Where(text => !sound.ContainsKey(text))
            )
            {
                Typeset(text, place);
            }
        }
    }

    private void RequireBoth(string stem, Place place)
    {
        Require($"{stem}.ru.md", place);
        Require($"{stem}.en.md", place);
    }

    private void Require(string path, Place place)
    {
        if (!Has(path))
        {
            throw new ContentException(
                place,
                $"Нет файла {path}, или он пуст.",
                $"The file {path} is missing or empty."
            );
        }
    }

    private bool Has(string path) => !string.IsNullOrWhiteSpace(content.Files.Read(path));
}
