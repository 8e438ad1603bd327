using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Commands;

/// <summary>A teacher's mark on one of <see cref="Worksheet.Parts"/>, within a <see cref="Review"/>.</summary>
/// <param name="Met">The places of the criteria that are met, from 0.</param>
/// <param name="Own">Null takes the share of the criteria that are met; one with no credit withdraws the mark.</param>
public sealed record NewPartMark(string PartId, IReadOnlyList<int> Met, OwnMark? Own)
{
    internal void AddTo(SheetChange change)
    {
        var part = change.Work.Parts.FirstOrDefault(known => known.Id == PartId)
            ?? throw new BadInputException("Этой части в работе больше нет.", "The sheet no longer has this part.");
        List<Text> met = [.. part.Criteria.Where((_, place) => Met.Contains(place))];
        var credit = Own is null ? Numbers.Clean((double)met.Count / Math.Max(1, part.Criteria.Count)) : Own.Credit;
        OwnMark.RequireInRange(credit);
        var given = change.Work.Progress.MarkOfPart(PartId);
        if (given?.Mark.Credit != credit || given?.Met.SequenceEqual(met) == false)
        {
            change.Add(
                new SheetEvent(EventKind.MarkedPart)
                {
                    PartId = PartId,
                    Credit = credit,
                    Met = met,
                }
            );
        }
    }
}
