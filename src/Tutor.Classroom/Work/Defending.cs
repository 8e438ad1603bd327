using Tutor.Classroom.Access;
using Tutor.Classroom.Commands;

namespace Tutor.Classroom.Work;

/// <summary>Reads where a sheet's defence stands.</summary>
public sealed class Defending(SheetStore sheets)
{
    private readonly SheetCommands commands = new(sheets);

    public async Task<Defence> OpenAsync(Worksheet work) => new(work, await sheets.HistoryAsync(work.Sheet));

    [Obsolete(AccessPolicy.Bypassed)]
    public Task StartAsync(string sheetId) => commands.ApplyAsync(null, sheetId, new StartQuiz());

    [Obsolete(AccessPolicy.Bypassed)]
    public Task AnswerAsync(string sheetId, int number, IReadOnlyList<int?> chosen) =>
        commands.ApplyAsync(null, sheetId, new AnswerQuiz(number, chosen));

    [Obsolete(AccessPolicy.Bypassed)]
    public Task GrantAsync(string sheetId, Actor by) => commands.ApplyAsync(by, sheetId, new GrantQuiz());
}
