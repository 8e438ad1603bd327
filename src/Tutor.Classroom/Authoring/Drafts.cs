using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Authoring;

/// <summary>What has become of a draft.</summary>
/// <param name="Version">The last one published; 0 before the first.</param>
/// <param name="IsListed">Whether that version is in the catalogue.</param>
/// <param name="HasChanges">Whether the draft differs from it.</param>
public sealed record DraftState(int Version, bool IsListed, bool HasChanges);

/// <summary>
/// Keeps teachers' tasks and publishes them. A page gets a draft by <see cref="OwnAsync"/>, which is the check of
/// rights.
/// </summary>
public sealed class Drafts(IStore store, CurrentContent content)
{
    public const int MostOfAuthor = 100;

    public async Task<IReadOnlyList<Draft>> OfAsync(string authorId) =>
        [.. (await store.FindAsync(Draft.Set, Draft.ByAuthor, authorId)).Select(found => found.Value)];

    public async Task<Draft> OwnAsync(string authorId, string? id) => (await ReadAsync(authorId, id)).Value;

    public async Task<DraftState> StateAsync(Draft draft) =>
        await store.GetAsync(PublishedTask.Set, draft.Id) is { Value: var published }
            ? new DraftState(
                published.Number,
                (await content.GetAsync()).Has(draft.Id),
                !OwnFiles.AreSame(published.Files, draft.Files)
            )
            : new DraftState(0, IsListed: false, HasChanges: true);

    /// <summary>Returns the new task's id, as do <see cref="CopyAsync"/> and <see cref="ImportAsync"/>.</summary>
    public Task<string> StartAsync(string authorId, string? name) =>
        CreateAsync(authorId, name, id => OwnFiles.Starter(content.Shipped.Files, id));

    /// <summary>Copies a task of the catalogue: of a colleague's, what is published and never the draft.</summary>
    public async Task<string> CopyAsync(string authorId, string? name, string taskId)
    {
        var home = (await content.GetAsync()).HomeOf(taskId);
        var course = home.Has(taskId)
            ? home.Describe(taskId).Course
            : throw new BadInputException("Такой задачи нет в каталоге.", "The catalogue has no such task.");
        var files =
            home != content.Shipped && await store.GetAsync(PublishedTask.Set, taskId) is { } published
                ? published.Value.Files
                : OwnFiles
                    .NamedAfter(taskId, course)
                    .Where(home.Files.Paths.Contains)
                    .ToDictionary(path => path, path => home.Files.Read(path) ?? "");
        return await CreateAsync(authorId, name, id => OwnFiles.Renamed(files, course, taskId, id));
    }

    /// <param name="name">Where empty, the task keeps the name that it has in the archive.</param>
    public Task<string> ImportAsync(string authorId, string? name, byte[] archive)
    {
        var (course, oldId, files) = TaskArchive.Read(archive);
        return CreateAsync(authorId, string.IsNullOrWhiteSpace(name) ? oldId : name, id =>
            OwnFiles.Renamed(files, course, oldId, id)
        );
    }

    /// <summary>Applies a change to the draft as it is stored now, and returns once the result is on disk.</summary>
    public Task<Draft> ChangeAsync(Draft draft, Func<Draft, Draft> change) =>
        store.TransactAsync(async changes =>
        {
            var read = await ReadAsync(draft.AuthorId, draft.Id);
            var changed = change(read.Value);
            if (changed != read.Value)
            {
                OwnFiles.Check(draft.Id, changed.Files);
                changes.Update(Draft.Set, read, changed);
            }

            return changed;
        });

    /// <summary>Puts the draft in the catalogue, provided that it still has the files that passed the check.</summary>
    public Task PublishAsync(Draft passed) =>
        store.TransactAsync(async changes =>
        {
            var read = await ReadAsync(passed.AuthorId, passed.Id);
            if (!OwnFiles.AreSame(read.Value.Files, passed.Files))
            {
                throw new BadInputException(
                    "Пока шла проверка, черновик изменили в другой вкладке. Опубликуйте его ещё раз.",
                    "The draft was changed in another tab during the check. Publish it again."
                );
            }

            RefuseShipped(passed.Id);
            var last = await store.GetAsync(PublishedTask.Set, passed.Id);
            var next =
                last is not null && OwnFiles.AreSame(last.Value.Files, passed.Files)
                    ? last.Value
                    : new PublishedTask(passed.Id, (last?.Value.Number ?? 0) + 1, passed.Files);
            changes.Update(Draft.Set, read, read.Value).Put(PublishedTask.Set, last, next);
            await ListAsync(changes, numbers => numbers[passed.Id] = next.Number);
        });

    /// <summary>Takes a task out of the catalogue. Issued work goes on.</summary>
    public Task WithdrawAsync(Draft draft) =>
        store.TransactAsync(changes => ListAsync(changes, numbers => numbers.Remove(draft.Id)));

    /// <summary>
    /// A task that was ever published stays, so that nobody else can take the name that sheets refer to.
    /// </summary>
    public Task DeleteAsync(Draft draft) =>
        store.TransactAsync(async changes =>
        {
            changes.Delete(Draft.Set, await ReadAsync(draft.AuthorId, draft.Id));
            if (await store.GetAsync(PublishedTask.Set, draft.Id) is not null)
            {
                throw new BadInputException(
                    "Опубликованную задачу нельзя удалить, но можно снять с публикации.",
                    "A published task cannot be deleted, but it can be withdrawn."
                );
            }
        });

    private static BadInputException Taken(string id) =>
        new($"Имя «{id}» уже занято. Выберите другое.", $"The name '{id}' is taken. Choose another.");

    private async Task<string> CreateAsync(
        string authorId,
        string? name,
        Func<string, Dictionary<string, string>> files
    )
    {
        var id = OwnFiles.CheckedName(name);
        var draft = new Draft(id, authorId, files(id));
        RefuseShipped(id);
        OwnFiles.Check(id, draft.Files);
        if ((await OfAsync(authorId)).Count >= MostOfAuthor)
        {
            throw new BadInputException(
                $"У преподавателя может быть до {MostOfAuthor} задач.",
                $"A teacher may have at most {MostOfAuthor} tasks."
            );
        }

        return await store.TryCommitAsync(new Changes().Insert(Draft.Set, draft)) ? id : throw Taken(id);
    }

    private void RefuseShipped(string id)
    {
        if (content.Shipped.Has(id))
        {
            throw Taken(id);
        }
    }

    private async Task ListAsync(Changes changes, Action<Dictionary<string, int>> change)
    {
        var list = await store.GetAsync(Publications.Set, Publications.Id);
        var numbers = list?.Value.Numbers.ToDictionary() ?? [];
        change(numbers);
        changes.Put(Publications.Set, list, new Publications(numbers));
    }

    private async Task<Stored<Draft>> ReadAsync(string authorId, string? id) =>
        await store.GetAsync(Draft.Set, id) is { } read && read.Value.AuthorId == authorId
            ? read
            : throw new NotFoundException();
}
