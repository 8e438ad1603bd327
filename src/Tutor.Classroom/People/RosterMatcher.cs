using Tutor.Classroom.Rosters;

namespace Tutor.Classroom.People;

/// <summary>A row of a list on its way into a group.</summary>
internal sealed record Arrival(string Key, RosterEntry Entry, Group Group);

/// <summary>
/// Finds who each row of a list is among the students of a course. It is sure only where nothing disagrees, because a
/// wrong match gives one student another's work and code.
/// </summary>
internal sealed class RosterMatcher(IReadOnlyList<Student> students)
{
    private const int MostCandidates = 8;

    private readonly ILookup<string?, Student> byBook = students.ToLookup(student => Identity.Book(student.RecordBook));
    private readonly ILookup<string?, Student> byEmail = students.ToLookup(student => Identity.Email(student.Email));
    private readonly ILookup<string, Student> byName = students.ToLookup(student => Identity.Name(student.Name));
    private readonly ILookup<string?, Student> bySurname = students.ToLookup(student => Identity.Surname(student.Name));
    private readonly HashSet<string> claimed = [];

    public Dictionary<string, Student> Sure { get; } = [];

    public Dictionary<string, RosterQuestion> Questions { get; } = [];

    /// <summary>
    /// Fills <see cref="Sure"/> and <see cref="Questions"/> by the rows' keys. Other rows are new people.
    /// </summary>
    public RosterMatcher Match(IReadOnlyList<Arrival> rows)
    {
        var holders = rows.ToDictionary(row => row.Key, Holders);
        foreach (var row in rows)
        {
            if (holders[row.Key] is [var only] && IsPlainly(row, only))
            {
                Claim(row, only);
            }
        }

        foreach (var row in rows.Where(row => holders[row.Key].Count > 0 && !Sure.ContainsKey(row.Key)))
        {
            Questions[row.Key] = Disagreement(row, holders[row.Key]);
        }

        MatchByName(Open(rows), row => byName[Identity.Name(row.Entry.Name)]);
        MatchByName(Open(rows), row => Named(row).Where(student => !Identity.HaveOtherBooks(row.Entry, student)));
        foreach (var row in Open(rows))
        {
            var elsewhere = Named(row)
                .Where(student => IsFree(student) && !Identity.HaveOtherBooks(row.Entry, student));
            if (elsewhere.Take(MostCandidates).ToList() is [_, ..] namesakes)
            {
                Questions[row.Key] = new RosterQuestion(RosterDoubt.NamesakeElsewhere, namesakes);
            }
        }

        return this;
    }

    private static bool IsHome(Arrival row, Student student) => student.GroupId == row.Group.Id;

    private bool IsFree(Student student) => !claimed.Contains(student.Id);

    private List<Arrival> Open(IEnumerable<Arrival> rows) =>
        [.. rows.Where(row => !Sure.ContainsKey(row.Key) && !Questions.ContainsKey(row.Key))];

    private void Claim(Arrival row, Student student)
    {
        Sure[row.Key] = student;
        claimed.Add(student.Id);
    }

    /// <summary>Those who have the row's number or address.</summary>
    private List<Student> Holders(Arrival row)
    {
        var ofBook = Identity.Book(row.Entry.RecordBook) is { } book ? byBook[book] : [];
        var ofEmail = Identity.Email(row.Entry.Email) is { } email ? byEmail[email] : [];

        // Some offices number each group from 1, and one person may be entered in two groups: the own group goes first.
        var booked = ofBook.Any(student => IsHome(row, student))
            ? ofBook.Where(student => IsHome(row, student))
            : ofBook;
        var all = booked.Union(ofEmail).ToList();
        return all.Exists(student => IsHome(row, student))
            ? all.FindAll(student => IsHome(row, student) || !Identity.NamesAgree(row.Entry.Name, student.Name))
            : all;
    }

    private IEnumerable<Student> Named(Arrival row) =>
        byName[Identity.Name(row.Entry.Name)]
            .Union(
                bySurname[Identity.Surname(row.Entry.Name)]
                    .Where(student => Identity.IsShortening(row.Entry.Name, student.Name))
            );

    private bool IsPlainly(Arrival row, Student holder) =>
        IsFree(holder)
        && Identity.NamesAgree(row.Entry.Name, holder.Name)
        && (
            IsHome(row, holder)
            || !Named(row).Any(student => IsHome(row, student) && !Identity.HaveOtherBooks(row.Entry, student))
        );

    private RosterQuestion Disagreement(Arrival row, List<Student> holders)
    {
        List<Student> candidates = [.. Named(row).Where(IsFree).Union(holders).Take(MostCandidates)];
        var isStrangerToAll = !Named(row).Any();
        if (isStrangerToAll && holders.TrueForAll(holder => !IsHome(row, holder)))
        {
            return new RosterQuestion(RosterDoubt.OtherName, candidates) { Answer = RosterCorrections.NewStudent };
        }

        if (isStrangerToAll && holders is [var renamed] && claimed.Add(renamed.Id))
        {
            return new RosterQuestion(RosterDoubt.OtherName, candidates) { Answer = renamed.Id };
        }

        return new RosterQuestion(RosterDoubt.SeveralPeople, candidates);
    }

    private void MatchByName(List<Arrival> rows, Func<Arrival, IEnumerable<Student>> alike)
    {
        var found = rows.ConvertAll(row =>
            (
                Row: row,
                Students: alike(row)
                    .Where(student => IsHome(row, student) && IsFree(student))
                    .Take(MostCandidates)
                    .ToList()
            )
        );
        var rowsOf = found.SelectMany(match => match.Students).CountBy(student => student.Id).ToDictionary();
        foreach (var (row, namesakes) in found.Where(match => match.Students.Count > 0))
        {
            if (namesakes is [var only] && rowsOf[only.Id] == 1 && !Identity.HaveOtherBooks(row.Entry, only))
            {
                Claim(row, only);
            }
            else
            {
                Questions[row.Key] = new RosterQuestion(RosterDoubt.Namesake, namesakes);
            }
        }
    }
}
