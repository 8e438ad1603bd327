using Tutor.Classroom.Rosters;
using Tutor.Formulas;

namespace Tutor.Classroom.People;

public enum RosterDoubt
{
    /// <summary>The name, the number and the address are not all one student's.</summary>
    SeveralPeople,

    /// <summary>The number or the address is known, under a name that the row does not have.</summary>
    OtherName,

    /// <summary>The name is known in the group, but with another number, or more than once.</summary>
    Namesake,

    /// <summary>Only the name is known, and in another group.</summary>
    NamesakeElsewhere,
}

/// <summary>Who a row of a list is, where that cannot be told for sure.</summary>
public sealed record RosterQuestion(RosterDoubt Doubt, IReadOnlyList<Student> Candidates)
{
    /// <summary>
    /// A candidate's id or <see cref="RosterCorrections.NewStudent"/>: the teacher's, or else the likely one. Null
    /// stops the import.
    /// </summary>
    public string? Answer { get; init; }

    public Student? Chosen => Candidates.FirstOrDefault(student => student.Id == Answer);

    public Text Ask(RosterEntry entry)
    {
        var (row, name, first) = (entry.Row, entry.Name, Candidates[0]);
        var everybody = string.Join("; ", Candidates.Select(student => student.Name));
        return Doubt switch
        {
            RosterDoubt.SeveralPeople => new(
                $"Строка {row}: имя, номер и почта у «{name}» указывают на разных людей ({everybody}). Кто это?",
                $"Row {row}: the name, number and e-mail of “{name}” point to different people ({everybody}). "
                    + "Who is it?"
            ),
            RosterDoubt.OtherName => new(
                $"Строка {row}: номер или почта «{name}» записаны за другим именем: {everybody}. Это тот же человек?",
                $"Row {row}: the number or e-mail of “{name}” is known under another name: {everybody}. "
                    + "Is it the same person?"
            ),
            RosterDoubt.Namesake => new(
                $"Строка {row}: неясно, «{name}» — это новый студент или № {first.Place} в группе, {first.Name}.",
                $"Row {row}: it is unclear whether “{name}” is a new student or no. {first.Place} of the group, "
                    + $"{first.Name}."
            ),
            _ => new(
                $"Строка {row}: «{name}» уже есть в другой группе. Это перевод или тёзка?",
                $"Row {row}: “{name}” is already in another group. Is this a move, or a namesake?"
            ),
        };
    }

    internal RosterQuestion Answered(string? answer) =>
        answer == RosterCorrections.NewStudent || Candidates.Any(student => student.Id == answer)
            ? this with
            {
                Answer = answer,
            }
            : this;
}
