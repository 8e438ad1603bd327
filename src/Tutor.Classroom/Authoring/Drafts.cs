using Tutor.Classroom.Authoring.Building;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Authoring;

/// <summary>What has become of a draft.</summary>
/// <param name="Version">The last one published; 0 before the first.</param>
/// <param name="IsListed">Whether that version is in the catalogue.</param>
/// <param name="HasChanges">Whether the draft differs from it.</param>
public sealed record DraftState(int Version, bool IsListed, bool HasChanges)
{
    /// <summary>Whether others than its author find it in the catalogue.</summary>
    public bool IsShared { get; init; }
}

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
            {
                IsShared = (await content.ListedAsync(teacherId: null)).Has(draft.Id),
            }
            : new DraftState(0, IsListed: false, HasChanges: true);

    /// <summary>Returns the new task's id, as do <see cref="CopyAsync"/> and <see cref="ImportAsync"/>.</summary>
    public Task<string> StartAsync(string authorId, string? name) =>
        CreateAsync(authorId, name, id => OwnFiles.Starter(content.Shipped.Files, id));

    /// <summary>
    /// Starts a task in the builder, blank or on a task of the catalogue, and finds a free name for it.
    /// </summary>
    public async Task<string> StartInBuilderAsync(string authorId, string? title, string? methodId)
    {
        title = People.TypedLine.Optional(title, "Название", "Title") ?? "";
        var words = title
            .ToLowerInvariant()
            .Split(' ')
            .Select(Paper.PaperSymbol.InLatin)
            .Where(word => word.Length > 0);
        var wanted = string.Join('-', words.Take(3).DefaultIfEmpty(methodId ?? "task"));
        var stem = string.Concat((wanted is [>= 'a' and <= 'z', _, ..] ? wanted : $"task-{wanted}").Take(32));
        var name = stem;
        while (content.Shipped.Has(name) || await store.GetAsync(Draft.Set, name) is not null)
        {
            name = $"{stem}-{Keys.NewId()[^4..]}";
        }

        var id = methodId is null
            ? await CreateAsync(authorId, name, made => OwnFiles.Required(made).ToDictionary(path => path, _ => ""))
            : await CopyAsync(authorId, name, methodId);
        await ChangeAsync(await OwnAsync(authorId, id), draft =>
        {
            var file = BuilderFile.Of(id, draft.Files);
            var form = methodId is null
                ? new TaskForm { Givens = [new(), new()], Steps = [new(RowKind.Value), new(RowKind.Value)] }
                : file.Form;
            return BuilderFile.Save(draft, title.Length > 0 ? form with { Title = title } : form, file.Stamp);
        });
        return id;
    }

    /// <summary>Starts a task of schemes, whose givens are named in the author's language.</summary>
    public async Task<string> StartSchemesAsync(string authorId, string? title, Language language)
    {
        var id = await StartInBuilderAsync(authorId, title, methodId: null);
        await ChangeAsync(await OwnAsync(authorId, id), draft =>
        {
            var file = BuilderFile.Of(id, draft.Files);
            return BuilderFile.Save(draft, Schemes.SchemeEdits.Starter(file.Form.Title, language), file.Stamp);
        });
        return id;
    }

    /// <summary>
    /// Copies a task of the catalogue: of a colleague's, what is published and never the draft. The copy is the
    /// teacher's own, so it cites no manual.
    /// </summary>
    public async Task<string> CopyAsync(string authorId, string? name, string taskId)
    {
        var home = (await content.ListedAsync(authorId)).HomeOf(taskId);
        var course = home.Has(taskId)
            ? home.Describe(taskId).Course
            : throw new BadInputException("Такой задачи нет в каталоге.", "The catalogue has no such task.");
        var files =
            home != content.Shipped && await store.GetAsync(PublishedTask.Set, taskId) is { } published
                ? published.Value.Files
                : home
                    .Files.Paths.Where(path => OwnFiles.IsNamedAfter(taskId, course, path))
                    .ToDictionary(path => path, path => home.Files.Read(path) ?? "");
        return await CreateAsync(authorId, name, id => Uncited(OwnFiles.Renamed(files, course, taskId, id), id));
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

    /// <summary>
    /// Puts the draft in the catalogue, provided that it still has the files that passed the check. A first version is
    /// shared with everybody.
    /// </summary>
    public Task PublishAsync(Draft passed) => PublishAsync(passed, startsShared: true);

    /// <param name="startsShared">
    /// Whether others see a first version. A later one is seen by those who saw the last.
    /// </param>
    public Task PublishAsync(Draft passed, bool startsShared) =>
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
            await ListAsync(changes, (numbers, hidden) =>
            {
                numbers[passed.Id] = next.Number;
                if (last is null && !startsShared)
                {
                    hidden[passed.Id] = passed.AuthorId;
                }
            });
        });

    /// <summary>Shows a published task to everybody, or to its author alone. Issued work goes on either way.</summary>
    public Task ShareAsync(Draft draft, bool isShared) =>
        store.TransactAsync(changes => ListAsync(changes, (numbers, hidden) =>
            {
                if (!numbers.ContainsKey(draft.Id))
                {
                    throw new BadInputException("Сначала опубликуйте задачу.", "Publish the task first.");
                }

                _ = isShared ? hidden.Remove(draft.Id) : hidden.TryAdd(draft.Id, draft.AuthorId);
            }));

    /// <summary>Takes a task out of the catalogue. Issued work goes on.</summary>
    public Task WithdrawAsync(Draft draft) =>
        store.TransactAsync(changes => ListAsync(changes, (numbers, _) => numbers.Remove(draft.Id)));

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

    private static Dictionary<string, string> Uncited(Dictionary<string, string> files, string id)
    {
        var path = OwnFiles.RubricOf(id);
        if (files[path].Contains("sources:", StringComparison.Ordinal))
        {
            files[path] = new YamlLines(files[path]).Set("sources").ToString();
        }

        return files;
    }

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

    private async Task ListAsync(Changes changes, Action<Dictionary<string, int>, Dictionary<string, string>> change)
    {
        var list = await store.GetAsync(Publications.Set, Publications.Id);
        var numbers = list?.Value.Numbers.ToDictionary() ?? [];
        var hidden = list?.Value.Private.ToDictionary() ?? [];
        change(numbers, hidden);
        changes.Put(Publications.Set, list, new Publications(numbers) { Private = hidden });
    }

    private async Task<Stored<Draft>> ReadAsync(string authorId, string? id) =>
        await store.GetAsync(Draft.Set, id) is { } read && read.Value.AuthorId == authorId
            ? read
            : throw new NotFoundException();
}
