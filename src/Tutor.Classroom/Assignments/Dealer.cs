using System.Runtime.ExceptionServices;
using Tutor.Classroom.People;
using Tutor.Classroom.Work;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.Classroom.Assignments;

/// <summary>Makes the variants of one task for students who have none.</summary>
/// <param name="issued">The group's sheets of this task so far.</param>
internal sealed class Dealer(
    Assignment assignment,
    TaskVersion version,
    IReadOnlyList<StudentSheet> issued,
    ServerSecret secret
)
{
    private const int MostRedraws = 20;
    private const int MostOthers = 100;

    private readonly ManualDealer manual = new(assignment.Method, version.Task);

    private int Rows => version.Task.Task.Numbered;

    /// <summary>Null for a student to whom the manual gives nothing yet.</summary>
    /// <param name="byHand">Rows that the teacher named, by student.</param>
    public IReadOnlyList<Dealt?> Deal(IReadOnlyList<Student> students, IReadOnlyDictionary<string, int> byHand)
    {
        if (manual.Applies)
        {
            return [.. students.Select(manual.Deal)];
        }

        if (assignment.Method == VariantMethod.Drawn || Rows == 0)
        {
            return [.. Draw(students).Select(variant => new Dealt(variant))];
        }

        var numbers = VariantNumbers.Allot(
            [
                .. students.Select(student =>
                    byHand.TryGetValue(student.Id, out var row)
                        ? InTable(student, row)
                        : VariantNumbers.Wanted(assignment.Method, student, Rows)
                ),
            ],
            issued.Select(sheet => sheet.Number).OfType<int>(),
            Rows
        );
        if (
            students
                .Where((student, at) => byHand.GetValueOrDefault(student.Id, numbers[at]) != numbers[at])
                .FirstOrDefault() is
            { } denied
        )
        {
            throw Taken(denied, byHand[denied.Id]);
        }

        var variants = numbers
            .Distinct()
            .ToDictionary(number => number, number => Variant.FromNumber(version.Task, number));
        return [.. numbers.Select(number => new Dealt(variants[number], number))];
    }

    /// <summary>The row that a teacher names for a student who has a variant already.</summary>
    public Variant Row(Student student, int row)
    {
        var taken = issued.Where(sheet => sheet.Owner != student.Id).Select(sheet => sheet.Number).OfType<int>();
        var isFree = VariantNumbers.Allot([InTable(student, row)], taken, Rows)[0] == row;
        return isFree || manual.Applies ? Variant.FromNumber(version.Task, row) : throw Taken(student, row);
    }

    /// <summary>
    /// What the manual gives the student now, where they have not had it: their card has been corrected.
    /// </summary>
    public Dealt? Overdue(Student student, IEnumerable<StudentSheet> had) =>
        manual.Applies
        && manual.Deal(student) is { } due
        && had.All(sheet => Fingerprint(sheet.Given) != Fingerprint(due.Variant.Given))
            ? due
            : null;

    /// <summary>A drawn variant that the student has not had and, where one is left, nobody in the group has.</summary>
    public Variant? Another(string studentId, IEnumerable<StudentSheet> had)
    {
        var own = had.Select(sheet => Fingerprint(sheet.Given)).ToHashSet();
        var groups = issued.Select(sheet => Fingerprint(sheet.Given)).ToHashSet();
        var fresh = Enumerable
            .Range(0, MostOthers)
            .Select(redraw => Draw(version, studentId, redraw))
            .Where(variant => !own.Contains(Fingerprint(variant.Given)));
        return fresh.FirstOrDefault(variant => !groups.Contains(Fingerprint(variant.Given))) ?? fresh.FirstOrDefault();
    }

    /// <summary>
    /// What this version makes of the row, the cipher or the seed that a sheet was dealt from; null where that is not
    /// known.
    /// </summary>
    public Variant? Corrected(StudentSheet sheet, TaskVersion dealtFrom)
    {
        if (sheet.Cipher is { } cipher)
        {
            return manual.Try(cipher).Dealt?.Variant;
        }

        if (sheet.Number is { } row)
        {
            return row <= Rows ? Variant.FromNumber(version.Task, row) : null;
        }

        return Enumerable
            .Range(0, MostRedraws + 1)
            .Where(redraw => Fingerprint(Draw(dealtFrom, sheet.Owner, redraw).Given) == Fingerprint(sheet.Given))
            .Select(redraw => Draw(version, sheet.Owner, redraw))
            .FirstOrDefault();
    }

    private static string Fingerprint(IReadOnlyDictionary<string, string> given) => StudentSheet.StampOf(given);

    private int InTable(Student student, int row) =>
        row >= 1 && row <= Rows
            ? row
            : throw new BadInputException(
                $"{student.Name}: в задаче «{version.Task.Task.Title.Ru}» нет варианта {row}; всего их {Rows}.",
                $"{student.Name}: “{version.Task.Task.Title.En}” has no variant {row}; its table has {Rows}."
            );

    private BadInputException Taken(Student student, int row) =>
        new(
            $"{student.Name}: вариант {row} задачи «{version.Task.Task.Title.Ru}» уже занят, а в таблице есть "
                + "свободные.",
            $"{student.Name}: variant {row} of “{version.Task.Task.Title.En}” is taken, and the table has free ones."
        );

    private Variant[] Draw(IReadOnlyList<Student> students)
    {
        var variants = new Variant[students.Count];
        try
        {
            Parallel.For(0, students.Count, at => variants[at] = Draw(version, students[at].Id, 0));
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        var seen = issued.Select(sheet => Fingerprint(sheet.Given)).ToHashSet();
        for (var at = 0; at < variants.Length; at++)
        {
            for (var redraw = 1; !seen.Add(Fingerprint(variants[at].Given)); redraw++)
            {
                if (redraw > MostRedraws)
                {
                    // The task has about as many variants as are out, so a new round of them begins.
                    seen.Clear();
                }
                else
                {
                    variants[at] = Draw(version, students[at].Id, redraw);
                }
            }
        }

        return variants;
    }

    private Variant Draw(TaskVersion from, string studentId, int redraw) =>
        Variant.FromSeed(
            from.Task,
            Convert.ToHexString(
                secret.Derive(FormattableString.Invariant($"variant {assignment.Id} {studentId} {redraw}"))
            )
        );
}
