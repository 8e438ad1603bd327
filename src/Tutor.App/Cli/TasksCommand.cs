using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;

namespace Tutor.App.Cli;

internal static class TasksCommand
{
    public static Verb Create() => new(new Command("tasks", "List the tasks."), Run);

    private static int Run(Invocation invocation)
    {
        var content = invocation.OpenContent();
        var tasks = content.TaskIds.Select(content.Describe).ToList();
        if (invocation.WantsJson)
        {
            invocation.WriteJson(
                new JsonArray([
                    .. tasks.Select(task => new JsonObject
                    {
                        ["id"] = task.Id,
                        ["title"] = task.Title.In(invocation.Language),
                        ["sources"] = new JsonArray([.. task.Sources.Select(source => (JsonNode?)source)]),
                        ["numbered"] = task.Numbered,
                        ["course"] = task.Course,
                        ["topic"] = task.Topic,
                    }),
                ])
            );
            return 0;
        }

        invocation.WriteTable([
            [
                invocation.T("Задача", "Task"),
                invocation.T("Вариантов", "Numbered"),
                invocation.T("Источник", "Source"),
                invocation.T("Название", "Title"),
            ],
            .. tasks.Select(task =>
                new[]
                {
                    task.Id,
                    task.Numbered == 0 ? "" : task.Numbered.ToString(CultureInfo.InvariantCulture),
                    task.Sources.Count > 0 ? task.Sources[0] : "",
                    task.Title.In(invocation.Language),
                }
            ),
        ]);
        return 0;
    }
}
