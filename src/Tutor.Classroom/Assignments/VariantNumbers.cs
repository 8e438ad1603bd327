using System.Globalization;
using Tutor.Classroom.People;

namespace Tutor.Classroom.Assignments;

/// <summary>Gives out the rows of a variant table. No row is given again before every row has been given.</summary>
internal static class VariantNumbers
{
    /// <summary>The row that the method names for a student; null where it names none.</summary>
    public static int? Wanted(VariantMethod method, Student student, int rows) =>
        method switch
        {
            VariantMethod.ByPlace => Wrap(student.Place, rows),
            VariantMethod.ByRecordBook => Wrap(LastDigits(student, rows > 100 ? 3 : 2), rows),
            VariantMethod.ByCipher => Wrap(LastDigits(student, 2), Math.Min(rows, 100)),
            _ => null,
        };

    /// <summary>Whoever wants a free row gets it. The others get the next free row after the one they wanted.</summary>
    /// <param name="taken">The rows that the group has already.</param>
    public static int[] Allot(IReadOnlyList<int?> wanted, IEnumerable<int> taken, int rows)
    {
        var uses = new int[rows + 1];
        foreach (var row in taken.Where(row => row <= rows))
        {
            uses[row]++;
        }

        var given = new int[wanted.Count];
        var waiting = Enumerable.Range(0, wanted.Count).ToList();
        for (var round = 0; waiting.Count > 0; round++)
        {
            waiting.RemoveAll(who => wanted[who] is { } row && TryGive(who, row, round));
            waiting.RemoveAll(who =>
                Enumerable.Range(wanted[who] ?? 1, rows).Any(row => TryGive(who, Wrap(row, rows), round))
            );
        }

        return given;

        bool TryGive(int who, int row, int round)
        {
            if (uses[row] > round)
            {
                return false;
            }

            uses[row]++;
            given[who] = row;
            return true;
        }
    }

    private static int? LastDigits(Student student, int count) =>
        string.Concat((student.RecordBook ?? "").Where(char.IsAsciiDigit).TakeLast(count)) is { Length: > 0 } digits
            ? int.Parse(digits, CultureInfo.InvariantCulture)
            : null;

    private static int? Wrap(int? number, int rows) => number is { } known ? Wrap(known, rows) : null;

    private static int Wrap(int number, int rows) => ((number + rows - 1) % rows) + 1;
}
