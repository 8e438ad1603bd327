using Tutor.Classroom.Access;
using Tutor.Classroom.Store;
using Tutor.Engine.Content;
using Tutor.Formulas;
using Tutor.Rendering.Feedback;

namespace Tutor.Classroom.Work;

/// <summary>
/// The hint and feedback templates that teachers have reworded, by course.
/// </summary>
public sealed class CourseWordings(IStore store, IContentFiles files)
{
    internal static readonly DocumentSet<OfCourse> Set = new("wordings", list => list.CourseId);

    /// <summary>Template name to source, for <see cref="Rendering.RenderOptions.Wording"/>.</summary>
    public async Task<IReadOnlyDictionary<string, string>> OfCourseAsync(string courseId, Language language) =>
        ((await store.GetAsync(Set, courseId))?.Value.Templates ?? [])
            .Where(own => own.Language == language)
            .ToDictionary(own => own.Name, own => own.Source);

    /// <summary>By this a form says which texts it started from.</summary>
    public async Task<string> StampAsync(string courseId, Wording wording) =>
        Stamps.Of(
            await Task.WhenAll(
                Enum.GetValues<Language>()
                    .Select(async language =>
                        SourceOf(
                            wording,
                            language,
                            (await OfCourseAsync(courseId, language)).GetValueOrDefault(wording.Name)
                        )
                    )
            )
        );

    public string Standard(Wording wording, Language language) =>
        Tidy(Wordings.Standard(files, wording.Name, language));

    /// <summary>What a form's field stands for: an empty one means the standard text.</summary>
    public string SourceOf(Wording wording, Language language, string? typed) =>
        Tidy(typed ?? "") is { Length: > 0 } source ? source : Standard(wording, language);

    /// <summary>
    /// Keeps both languages or neither. A text equal to the standard one is not kept, so that it follows later
    /// corrections.
    /// </summary>
    /// <exception cref="BadInputException">A text fails its preview.</exception>
    /// <param name="seen">The <see cref="StampAsync"/> that the actor saw; null where their form does not say.</param>
    public async Task SaveAsync(
        Actor actor,
        string courseId,
        Wording wording,
        Func<Language, string?> typed,
        string? seen
    )
    {
        await new AccessPolicy(store).CourseAsync(actor, courseId, Right.Manage);
        var present = await StampAsync(courseId, wording);
        if (
            seen is not null
            && seen != present
            && present
                != Stamps.Of(
                    Enum.GetValues<Language>().Select(language => SourceOf(wording, language, typed(language)))
                )
        )
        {
            throw new StaleViewException(
                new(
                    "Пока страница была открыта, этот текст изменили, и ничего не сохранено. "
                        + "Сохранённый показан ниже, а ваш остался в поле.",
                    "This wording was changed while the page was open, and nothing was saved. "
                        + "The saved one is shown below, and yours is still in its field."
                )
            );
        }

        await PutAsync(courseId, wording, typed);
    }

    [Obsolete(AccessPolicy.Bypassed)]
    public Task SaveAsync(string courseId, Wording wording, Func<Language, string?> typed) =>
        PutAsync(courseId, wording, typed);

    private Task PutAsync(string courseId, Wording wording, Func<Language, string?> typed)
    {
        var changed = Enum.GetValues<Language>()
            .Select(language => new Reworded(wording.Name, language, SourceOf(wording, language, typed(language))))
            .Where(own => own.Source != Standard(wording, own.Language))
            .ToList();
        changed.ForEach(own => Wordings.Preview(wording, own.Source, own.Language));
        return store.TransactAsync(async changes =>
        {
            var read = await store.GetAsync(Set, courseId);
            changes.Put(
                Set,
                read,
                new OfCourse(
                    courseId,
                    [.. (read?.Value.Templates ?? []).Where(own => own.Name != wording.Name), .. changed]
                )
            );
        });
    }

    private static string Tidy(string source) => source.ReplaceLineEndings("\n").Trim();

    internal sealed record Reworded(string Name, Language Language, string Source);

    internal static async Task CopyAsync(IStore from, Changes changes, string courseId, string copyId)
    {
        if (await from.GetAsync(Set, courseId) is { } read)
        {
            changes.Insert(Set, read.Value with { CourseId = copyId });
        }
    }

    internal sealed record OfCourse(string CourseId, IReadOnlyList<Reworded> Templates);
}
