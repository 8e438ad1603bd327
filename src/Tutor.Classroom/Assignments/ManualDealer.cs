using Tutor.Classroom.People;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.Classroom.Assignments;

/// <summary>Gives a student exactly what the printed manual does, whatever their classmates have.</summary>
internal sealed class ManualDealer(VariantMethod method, Sheet task)
{
    private int Rows => task.Task.Numbered;

    /// <summary>
    /// A task that has a cipher and no numbered rows follows it under every method that reads a table.
    /// </summary>
    public bool Applies =>
        method == VariantMethod.ByCipher
            ? task.Task.HasCipher || Rows > 0
            : method != VariantMethod.Drawn && task.Task.HasCipher && Rows == 0;

    /// <summary>Null where the manual gives the student nothing, as for lack of a record-book number.</summary>
    public Dealt? Deal(Student student) => Try(student).Dealt;

    public (Dealt? Dealt, Text? Obstacle) Try(Cipher cipher)
    {
        try
        {
            return (new Dealt(Variant.FromCipher(task, cipher), Cipher: cipher), null);
        }
        catch (BadInputException problem)
        {
            return (null, problem is ContentException { Faults: [var first, ..] } ? first.Message : problem.Reason);
        }
    }

    /// <summary>Where a whole group's variants would differ from the manual's.</summary>
    public IEnumerable<DealNote> Notes(IReadOnlyList<Student> students)
    {
        if (Applies)
        {
            return students
                .Select(student =>
                    Try(student).Obstacle is { } why ? new DealNote(task.Task, student, why, IsLeftOut: true) : null
                )
                .OfType<DealNote>();
        }

        if (method != VariantMethod.ByRecordBook || Rows == 0)
        {
            return [];
        }

        var rows = VariantNumbers.Allot(
            [.. students.Select(student => VariantNumbers.Wanted(method, student, Rows))],
            [],
            Rows
        );
        return students.Zip(rows, Moved).OfType<DealNote>();
    }

    private DealNote? Moved(Student student, int row)
    {
        var strict = VariantNumbers.Wanted(VariantMethod.ByCipher, student, Rows);
        var isTaken = strict == VariantNumbers.Wanted(method, student, Rows);
        var what = strict switch
        {
            null => new Text(
                $"Номера зачётной книжки нет: получит вариант {row}.",
                $"No record-book number: gets variant {row}."
            ),
            _ when isTaken => new Text(
                $"Вариант {strict} занят: получит {row}.",
                $"Variant {strict} is taken: gets {row}."
            ),
            _ => new Text(
                $"По двум цифрам вариант {strict}, но в таблице больше 100 строк и берутся три: получит {row}.",
                $"Two digits name variant {strict}, but a table of over 100 rows takes three: gets {row}."
            ),
        };
        return strict == row ? null : new DealNote(task.Task, student, what);
    }

    private (Dealt? Dealt, Text? Obstacle) Try(Student student)
    {
        if (task.Task.HasCipher)
        {
            return Try(new Cipher(student.RecordBook ?? "", student.Name));
        }

        return VariantNumbers.Wanted(VariantMethod.ByCipher, student, Rows) is { } row
            ? (new Dealt(Variant.FromNumber(task, row), row), null)
            : (null, new Text("Номера зачётной книжки нет.", "There is no record-book number."));
    }
}
