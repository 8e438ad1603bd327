using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Queue;

/// <summary>The remarks that a teacher keeps to use again. Nobody else sees them.</summary>
public sealed class StockRemarks(IStore store)
{
    public const int Most = 50;

    private static DocumentSet<Stock> Set { get; } = new("stock-remarks", stock => stock.TeacherId);

    public async Task<IReadOnlyList<string>> OfAsync(Actor actor) =>
        (await store.GetAsync(Set, actor.Id))?.Value.Texts ?? [];

    /// <summary>Adds to the list and takes from it, so that two tabs cannot undo each other.</summary>
    public Task ChangeAsync(Actor actor, IReadOnlyList<string> added, IReadOnlyList<string> removed) =>
        store.TransactAsync(async changes =>
        {
            var read = await store.GetAsync(Set, actor.Id);
            List<string> texts = [.. (read?.Value.Texts ?? []).Except(Tidy(removed)).Union(Tidy(added))];
            if (texts.Count > Most || texts.Exists(text => text.Length > Marking.RemarkLength))
            {
                throw new BadInputException(
                    $"Заготовок может быть до {Most}, каждая до {Marking.RemarkLength} знаков. "
                        + "Уберите лишние на странице очереди.",
                    $"You can keep up to {Most} remarks of up to {Marking.RemarkLength} characters. "
                        + "Remove some on the queue's page."
                );
            }

            changes.Put(Set, read, new Stock(actor.Id, texts));
        });

    private static IEnumerable<string> Tidy(IEnumerable<string> texts) =>
        texts.Select(text => text.ReplaceLineEndings("\n").Trim()).Where(text => text.Length > 0);

    private sealed record Stock(string TeacherId, IReadOnlyList<string> Texts);
}
