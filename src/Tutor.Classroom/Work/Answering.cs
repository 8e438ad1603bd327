using Tutor.Classroom.Access;
using Tutor.Classroom.Commands;
using Tutor.Classroom.Store;
using Tutor.Rendering;

namespace Tutor.Classroom.Work;

/// <summary>The <see cref="StudentCommand"/>s, run as whoever owns the sheet.</summary>
public sealed class Answering(SheetStore sheets)
{
    private readonly SheetCommands commands = new(sheets);

    [Obsolete(AccessPolicy.Bypassed)]
    public Task<Worksheet> AnswerAsync(
        string sheetId,
        IReadOnlyDictionary<string, string> answers,
        RenderOptions options,
        int? seen = null,
        Stored<Worksheet>? opened = null
    ) => commands.ApplyAsync(null, sheetId, new GiveAnswers(answers, options) { Seen = seen }, opened);

    [Obsolete(AccessPolicy.Bypassed)]
    public Task<Worksheet> HintAsync(string sheetId, string stepId, int rung) =>
        commands.ApplyAsync(null, sheetId, new OpenHint(stepId, rung));

    [Obsolete(AccessPolicy.Bypassed)]
    public Task<Worksheet> OpenPassAsync(string sheetId, string passId) =>
        commands.ApplyAsync(null, sheetId, new AddPass(passId));

    [Obsolete(AccessPolicy.Bypassed)]
    public Task<Worksheet> ClosePassAsync(string sheetId, string passId) =>
        commands.ApplyAsync(null, sheetId, new RemovePass(passId));

    [Obsolete(AccessPolicy.Bypassed)]
    public Task<Worksheet> OpenSolutionAsync(string sheetId) => commands.ApplyAsync(null, sheetId, new OpenSolution());

    [Obsolete(AccessPolicy.Bypassed)]
    public Task<Worksheet> HandInAsync(string sheetId) => commands.ApplyAsync(null, sheetId, new HandIn());
}
