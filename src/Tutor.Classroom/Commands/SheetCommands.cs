using Tutor.Classroom.Access;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;

namespace Tutor.Classroom.Commands;

/// <summary>The way by which a page, a launch or a command line reads and changes a sheet.</summary>
public sealed class SheetCommands(SheetStore sheets)
{
    private const int RememberedRequests = 6;
    private const int RequestStampBytes = 6;

    private readonly AccessPolicy access = new(sheets.Store);

    /// <summary>Opens a sheet for somebody who may see it.</summary>
    /// <param name="right">What the page is for. An archived course's pages still open.</param>
    public async Task<Stored<Worksheet>> OpenAsync(Actor actor, Stored<StudentSheet> sheet, Right right = Right.See)
    {
        await access.SheetAsync(actor, sheet.Value, Right.See);
        var isClosedToOwner = right == Right.Mark || sheets.Now < sheet.Value.Rules.OpensAt;
        return sheet.Value.Owner == actor.Id && isClosedToOwner
            ? throw new NotFoundException()
            : new(await sheets.OpenAsync(sheet.Value), sheet.Version);
    }

    /// <summary>
    /// Applies a command in one commit, and returns once it is on disk. It may be repeated without harm.
    /// </summary>
    /// <param name="opened">The sheet as this request has read it, which serves for the first try.</param>
    /// <exception cref="NotFoundException">There is no such sheet, or the actor has no such right to it.</exception>
    /// <exception cref="StaleViewException">The sheet has moved since the actor saw it.</exception>
    /// <exception cref="UnconfirmedException">The command has a consequence that the actor must see first.</exception>
    public async Task<Worksheet> RunAsync(
        Actor actor,
        string sheetId,
        SheetCommand command,
        Stored<Worksheet>? opened = null
    )
    {
        opened = opened?.Value.Sheet.Id == sheetId ? opened : await OpenAsync(sheetId);
        var sheet = await access.SheetAsync(actor, opened.Value.Sheet, command.Needs);
        var isOwner = sheet.Owner == actor.Id;
        if (command is StudentCommand && (!isOwner || sheets.Now < sheet.Rules.OpensAt))
        {
            throw new NotFoundException();
        }

        if (isOwner)
        {
            await new Practice(sheets).RequireFreeAsync(sheet);
        }

        return await ApplyAsync(isOwner ? null : actor, sheetId, command, opened);
    }

    /// <summary>As <see cref="RunAsync"/>, once the right is settled.</summary>
    internal Task<Worksheet> ApplyAsync(
        Actor? by,
        string sheetId,
        SheetCommand command,
        Stored<Worksheet>? opened = null
    )
    {
        var request = command.Request is { } told ? Stamps.Of(told, RequestStampBytes) : null;
        return sheets.Store.TransactAsync(async changes =>
        {
            var (before, version) = opened ?? await OpenAsync(sheetId);
            opened = null;
            if (before.Sheet.Requests.Contains(request))
            {
                return before;
            }

            var change = new SheetChange(
                before,
                by,
                command.ReadsHistory ? await sheets.HistoryAsync(before.Sheet) : [],
                changes
            );
            command.Decide(change);
            if (change.Added.Count == 0)
            {
                return before;
            }

            var sheet = Touched(change.Work.Sheet, request, before.Now);
            changes.Update(StudentSheet.Set, new(before.Sheet, version), sheet);
            foreach (var entry in change.Added)
            {
                changes.Insert(SheetEvent.Set, entry);
            }

            return new Worksheet(sheet, before.Variant, before.Rules, before.Now, change.Work.Graded);
        });
    }

    private static StudentSheet Touched(StudentSheet sheet, string? request, DateTimeOffset now)
    {
        // Whole days, so that the index is rewritten once a day and not at every check.
        var tomorrow = new DateTimeOffset(now.UtcDateTime.Date.AddDays(1), TimeSpan.Zero);
        return sheet with
        {
            Requests = request is null ? sheet.Requests : [.. sheet.Requests.TakeLast(RememberedRequests - 1), request],
            ExpiresAt = sheet.ExpiresAt is null ? null : tomorrow + SheetStore.AnonymousLife,
        };
    }

    private async Task<Stored<Worksheet>> OpenAsync(string sheetId)
    {
        var (sheet, version) = await sheets.ReadAsync(sheetId);
        return new(await sheets.OpenAsync(sheet), version);
    }
}
