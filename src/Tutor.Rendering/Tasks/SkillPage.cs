using Tutor.Engine.Content;
using Tutor.Formulas;
using Tutor.Rendering.Templating;

namespace Tutor.Rendering.Tasks;

/// <summary>
/// A skill's short theory. <paramref name="Idea"/> is its first paragraph, and the first hint of its steps.
/// </summary>
public sealed record SkillPage(string Skill, Prose Title, Prose Idea, Prose Theory)
{
    private const string Folder = "templates/skills/";

    // By their source, of which every version of a task has a copy.
    private static readonly SizedCache<(string Skill, string Source), SkillPage> Known = new((8000, 400));

    /// <summary>The skills that have a page in both languages.</summary>
    public static IReadOnlyList<string> List(IContentFiles files) =>
        [
            .. files
                .Paths.Where(path =>
                    path.StartsWith(Folder, StringComparison.Ordinal)
                    && path.EndsWith(".ru.md", StringComparison.Ordinal)
                )
                .Select(path => path[Folder.Length..^".ru.md".Length])
                .Where(skill => files.Paths.Contains($"{Folder}{skill}.en.md"))
                .Order(StringComparer.Ordinal),
        ];

    /// <summary>
    /// Null where the skill has no page. A page is plain Markdown, so TeX's double braces need no care.
    /// </summary>
    public static SkillPage? Find(IContentFiles files, string skill, Language language)
    {
        var path = $"{Folder}{skill}.{new RenderOptions(language).Code}.md";
        if (files.Read(path) is not { } source)
        {
            return null;
        }

        if (!Known.TryGet((skill, source), out var page))
        {
            page = Read(skill, path, source.TrimStart('\uFEFF').ReplaceLineEndings("\n").Trim());
            Known.Keep((skill, source), page, source.Length);
        }

        return page;
    }

    private static SkillPage Read(string skill, string path, string source)
    {
        if (source.Split('\n', 2) is not [['#', ' ', .. var title], var body])
        {
            throw new TemplateException(
                path,
                1,
                1,
                new(
                    "Страница начинается с «# Заголовок» и абзаца с идеей.",
                    "A page starts with '# Title' and a paragraph with the idea."
                )
            );
        }

        var parts = TemplateRunner.Checked(path, source, body.Trim()).Markdown.Split("\n\n", 2);
        return new SkillPage(
            skill,
            new Prose(title.Trim()),
            new Prose(parts[0]),
            new Prose(parts.ElementAtOrDefault(1) ?? "")
        );
    }
}
