using Tutor.Formulas;

namespace Tutor.Classroom.Commands;

/// <summary>What an applied change did to an assignment's sheets, counted as they follow it.</summary>
public sealed record ChangeOutcome(bool IsRegrade)
{
    public int Followed { get; init; }

    public int MarksChanged { get; init; }

    public int KeptVersion { get; init; }

    public int Redealt { get; init; }

    public int Reopened { get; init; }

    /// <summary>They moved on meanwhile, to another result than was shown, and are as they were.</summary>
    public int LeftBehind { get; init; }

    /// <summary>They were to get a new variant, the task had none, and they are as they were.</summary>
    public int LackedVariant { get; init; }

    /// <summary>The words that say what was done, followed by the counts that matter.</summary>
    public Text After(Text done)
    {
        var regraded = Followed - KeptVersion;
        (bool Holds, string Ru, string En)[] sentences =
        [
            (done.En.Length > 0, done.Ru, done.En),
            (IsRegrade && regraded > 0, $"Перепроверено работ: {regraded}.", $"Sheets regraded: {regraded}."),
            (IsRegrade && regraded == 0, "Ни одна работа не перепроверена.", "No sheet was regraded."),
            (MarksChanged > 0, $"Изменилось результатов: {MarksChanged}.", $"Scores changed: {MarksChanged}."),
            (
                KeptVersion > 0,
                $"Остались на прежней версии задачи: {KeptVersion}.",
                $"Left on their earlier version: {KeptVersion}."
            ),
            (Redealt > 0, $"Выдано новых вариантов: {Redealt}.", $"New variants given: {Redealt}."),
            (
                Reopened > 0,
                $"Снова открыты работы, ответы которых студенты видели: {Reopened}.",
                $"Sheets reopened after their keys were seen: {Reopened}."
            ),
            (
                LackedVariant > 0,
                $"Остались закрытыми, потому что другого варианта у задачи нет: {LackedVariant}.",
                $"Left closed, as the task has no other variant: {LackedVariant}."
            ),
            (
                LeftBehind > 0,
                $"Изменились в последний момент и ждут перепроверки: {LeftBehind}.",
                $"Changed at the last moment, and left for a regrade: {LeftBehind}."
            ),
        ];
        var said = Array.FindAll(sentences, sentence => sentence.Holds);
        return new(string.Join(' ', said.Select(one => one.Ru)), string.Join(' ', said.Select(one => one.En)));
    }
}
