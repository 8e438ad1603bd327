using System.CommandLine;
using Tutor.Engine.Content;
using Tutor.Formulas;

namespace Tutor.App.Cli;

/// <summary>Tasks named on the command line by id, by the start of an id and a star, or by course.</summary>
internal static class TaskSelection
{
    public static Argument<string[]> Argument() =>
        new("TASK")
        {
            Description = "A task's id, the start of ids followed by *, or a course. All tasks by default.",
            Arity = ArgumentArity.ZeroOrMore,
        };

    public static IReadOnlyList<string> Resolve(ContentLibrary content, string[]? names) =>
        names is null or [] ? content.TaskIds : [.. names.SelectMany(name => Resolve(content, name)).Distinct()];

    private static List<string> Resolve(ContentLibrary content, string name)
    {
        List<string> found = content.Has(name)
            ? [name]
            :
            [
                .. content.TaskIds.Where(id =>
                    name.EndsWith('*')
                        ? id.StartsWith(name[..^1], StringComparison.Ordinal)
                        : content.Files.Paths.Contains($"rubrics/{name}/{id}.yaml")
                ),
            ];
        return found.Count > 0
            ? found
            : throw new BadInputException(
                $"Нет задачи или курса «{name}». Список выводит команда tutor tasks.",
                $"There is no task or course '{name}'. 'tutor tasks' lists them."
            );
    }
}
