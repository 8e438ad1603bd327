using Tutor.Classroom.People;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Commands;

/// <summary>The results of a review that a teacher would not expect, to be shown before it is saved.</summary>
internal static class ReviewCautions
{
    public static List<Caution> Of(Review review, SheetChange change) =>
        [
            .. review
                .Marks.Concat(review.PartMarks.Select(part => part.Own).OfType<OwnMark>())
                .Where(mark => mark.MayBePoints)
                .Select(Small),
            .. Late(review, change),
            .. Keys(review, change),
            .. Unmarked(review, change),
        ];

    private static Caution Small(OwnMark mark)
    {
        var percent = Numbers.Clean(100 * mark.Credit ?? 0);
        var (ru, en) = (Numbers.Show(percent, Language.Ru), Numbers.Show(percent, Language.En));
        return new(
            CautionKind.SmallMark,
            Stamps.Of(mark),
            new(
                $"Оценка «{ru}» означает {ru}\u00A0%. Баллы пишутся дробью, например 7/10.",
                $"The mark “{en}” means {en}\u00A0%. Points are written as a fraction, such as 7/10."
            )
        );
    }

    private static IEnumerable<Caution> Late(Review review, SheetChange change)
    {
        var (progress, rules) = (change.Work.Progress, change.Work.Rules);
        var given = review
            .Marks.Select(mark => progress.OverrideOf(mark.StepId))
            .Concat(review.PartMarks.Select(part => progress.MarkOfPart(part.PartId)?.Mark))
            .OfType<MarkOverride>();
        if (given.FirstOrDefault(mark => progress.WorthOf(mark, rules) < mark.Credit) is { } reduced)
        {
            var (typed, worth) = (Scales.Percent(reduced.Credit), Scales.Percent(progress.WorthOf(reduced, rules)));
            var (before, after) = (Scales.Percent(change.Before.Progress.Score), Scales.Percent(progress.Score));
            yield return new(
                CautionKind.LatePenalty,
                $"{after}",
                new(
                    $"Ответ дан после срока, поэтому ваши {typed}\u00A0% станут {worth}\u00A0%. Балл за работу: "
                        + $"был {before}\u00A0%, станет {after}\u00A0%.",
                    $"An answer came after the deadline, so your {typed}\u00A0% is worth {worth}\u00A0%. "
                        + $"The sheet's score would go from {before}\u00A0% to {after}\u00A0%."
                )
            );
        }
    }

    private static IEnumerable<Caution> Unmarked(Review review, SheetChange change)
    {
        var isAccepted = review.MovesTo == SheetState.Accepted && change.Before.Sheet.State < SheetState.Accepted;
        var parts = change.Work.UnmarkedParts.ToList();
        if (isAccepted && parts.Count > 0)
        {
            yield return new(
                CautionKind.Unmarked,
                Stamps.Of(parts),
                new(
                    $"Не оценено и даст 0 баллов: {string.Join("; ", parts.Select(part => part.Title.Ru))}.",
                    $"Not marked, and so worth nothing: {string.Join("; ", parts.Select(part => part.Title.En))}."
                )
            );
        }
    }

    private static IEnumerable<Caution> Keys(Review review, SheetChange change)
    {
        var isReturned = review.MovesTo == SheetState.Returned && change.Before.Sheet.State != SheetState.Returned;
        if (isReturned && change.Work.Progress.CouldRetypeKeys)
        {
            yield return new(
                CautionKind.KeysSeen,
                "",
                new(
                    "Студент уже видел верные ответы этого варианта и сможет их переписать. "
                        + "Новый вариант начинается с нуля; прежние ответы и оценки остаются в журнале работы.",
                    "The student has seen this variant's keys and could retype them. "
                        + "A new variant starts from nothing; the earlier answers and marks stay in the sheet's "
                        + "record."
                )
            );
        }
    }
}
