using System.CommandLine;
using System.Text.Json.Nodes;
using Tutor.Classroom.Rosters;
using Tutor.Formulas;

namespace Tutor.App.Cli;

internal static class RosterCommand
{
    public static Verb Create()
    {
        var file = new Argument<string>("FILE")
        {
            Description = "A list of students: XLSX, ODS, DOCX, CSV or plain text; - for standard input.",
        };
        return new Verb(
            new Command("roster", "Show a list of students as an import would read it. Stores nothing.") { file },
            invocation =>
                Show(
                    invocation,
                    InputFile.Read(invocation, invocation.Arguments.GetRequiredValue(file), RosterReader.Read)
                )
        );
    }

    private static int Show(Invocation invocation, Roster roster)
    {
        foreach (var message in roster.Messages)
        {
            invocation.Terminal.Error.WriteLine(message.Text.In(invocation.Language));
        }

        if (!roster.CanImport)
        {
            throw new BadInputException("Исправьте список и повторите.", "Correct the list and try again.");
        }

        if (invocation.WantsJson)
        {
            invocation.WriteJson(
                new JsonArray([
                    .. roster.Entries.Select(entry => new JsonObject
                    {
                        ["name"] = entry.Name,
                        ["group"] = entry.Group,
                        ["record_book"] = entry.RecordBook,
                        ["email"] = entry.Email,
                    }),
                ])
            );
            return 0;
        }

        List<string[]> rows =
        [
            [
                invocation.T("ФИО", "Name"),
                invocation.T("Группа", "Group"),
                invocation.T("Зачётная книжка", "Record book"),
                invocation.T("Почта", "E-mail"),
            ],
            .. roster.Entries.Select(entry =>
                new[] { entry.Name, entry.Group ?? "", entry.RecordBook ?? "", entry.Email ?? "" }
            ),
        ];
        invocation.WriteTable(rows);
        invocation.WriteLine(invocation.T($"Студентов: {roster.Entries.Count}", $"Students: {roster.Entries.Count}"));
        return 0;
    }
}
