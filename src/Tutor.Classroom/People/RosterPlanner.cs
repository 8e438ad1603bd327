using Tutor.Classroom.Rosters;
using Tutor.Classroom.Store;
using Tutor.Formulas;

namespace Tutor.Classroom.People;

/// <summary>Works out the preview of one import from the groups and students that the course has.</summary>
internal sealed class RosterPlanner(RosterRequest request, IReadOnlyList<Group> groups, IReadOnlyList<Student> students)
{
    private readonly Dictionary<string, Group> newGroups = [];
    private readonly List<RosterMessage> unplaced = [];

    public RosterPreview Plan()
    {
        var arrivals = Arrivals();
        var matcher = new RosterMatcher(students).Match(arrivals);
        var lines = arrivals.ToLookup(row => row.Group, row => LineOf(row, matcher));
        if (lines.Count > Enrolment.MaxGroupsInList)
        {
            var tooMany = new Text(
                $"В списке больше {Enrolment.MaxGroupsInList} групп.",
                $"The list has more than {Enrolment.MaxGroupsInList} groups."
            );
            return new RosterPreview([], groups, [new RosterMessage(0, tooMany, BlocksImport: true)]);
        }

        var rowsOf = lines
            .SelectMany(part => part)
            .Where(line => line.Known is not null)
            .ToLookup(line => line.Known!.Id);
        var plans = lines.Select(part => PlanOf(part.Key, [.. part], rowsOf)).ToList();
        return new RosterPreview(
            plans,
            groups,
            [.. request.Roster.Messages, .. unplaced, .. plans.SelectMany(plan => plan.Messages)]
        );
    }

    private static RosterMessage Obstacle(RosterLine line, string ru, string en) =>
        new(
            line.Entry.Row,
            new Text($"Строка {line.Entry.Row}: {ru}", $"Row {line.Entry.Row}: {en}"),
            BlocksImport: true
        )
        {
            RowKey = line.Key,
        };

    private static IEnumerable<RosterMessage> SharedDetails(List<RosterLine> lines, List<Student> staying)
    {
        var books = staying.ToLookup(student => Identity.Book(student.RecordBook));
        var emails = staying.ToLookup(student => Identity.Email(student.Email));
        foreach (var line in lines.Where(line => line.Question is { Answer: not null }))
        {
            var ofBook = Identity.Book(line.Entry.RecordBook) is { } book ? books[book] : [];
            var ofEmail = Identity.Email(line.Entry.Email) is { } email ? emails[email] : [];
            if (ofBook.Concat(ofEmail).FirstOrDefault() is { } holder)
            {
                yield return Obstacle(
                    line,
                    $"этот номер или почта останутся и у студента {holder.Name}. "
                        + "Исправьте список или данные этого студента.",
                    $"{holder.Name} would keep the same number or e-mail. Correct the list, or that student's details."
                );
            }
        }
    }

    private List<Arrival> Arrivals()
    {
        // Unticked rows count here, so that unticking one group never sends another to the typed name.
        var named = request
            .Roster.Rows.Select(row => row.Entry.Group)
            .OfType<string>()
            .DistinctBy(GroupNames.Key)
            .ToList();
        var fallback = TypedLine.Optional(request.GroupName, "Группа", "Group") ?? (named is [var only] ? only : null);
        var arrivals = new List<Arrival>();
        foreach (var (key, entry, _) in request.Roster.Rows.Where(row => row.Use == RowUse.Taken))
        {
            var name = request.Corrections.Groups.GetValueOrDefault(key)
                ?? (named.Count > 1 ? entry.Group : null)
                ?? fallback;
            if (TypedLine.Optional(name, "Группа", "Group") is { } given)
            {
                arrivals.Add(new Arrival(key, entry, GroupNamed(given)));
            }
            else
            {
                unplaced.Add(
                    Obstacle(
                        new RosterLine(entry, null) { Key = key },
                        $"укажите группу для «{entry.Name}».",
                        $"give “{entry.Name}” a group."
                    )
                );
            }
        }

        return arrivals;
    }

    private Group GroupNamed(string name)
    {
        var key = GroupNames.Key(name);
        var known = groups.FirstOrDefault(group => group.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? groups.FirstOrDefault(group => GroupNames.Key(group.Name) == key)
            ?? newGroups.GetValueOrDefault(key);
        return known ?? (newGroups[key] = new Group(Keys.NewId(), request.Course.Id, name));
    }

    private RosterLine LineOf(Arrival row, RosterMatcher matcher)
    {
        var question = matcher
            .Questions.GetValueOrDefault(row.Key)
            ?.Answered(request.Corrections.Answers.GetValueOrDefault(row.Key));
        var known = matcher.Sure.GetValueOrDefault(row.Key) ?? question?.Chosen;
        return new RosterLine(row.Entry, known)
        {
            Key = row.Key,
            Question = question,
            MovesFrom =
                known is null || known.GroupId == row.Group.Id
                    ? null
                    : groups.First(group => group.Id == known.GroupId),
        };
    }

    private RosterPlan PlanOf(Group group, List<RosterLine> lines, ILookup<string, RosterLine> rowsOf)
    {
        var staying = students.Where(student => student.GroupId == group.Id && !rowsOf.Contains(student.Id)).ToList();
        var inQuestion = lines.SelectMany(line => line.Question is { Answer: null } open ? open.Candidates : []);
        List<RosterMessage> messages =
        [
            .. lines
                .Where(line => line.Question is { Answer: null })
                .Select(line => new RosterMessage(line.Entry.Row, line.Question!.Ask(line.Entry), BlocksImport: true)
                {
                    RowKey = line.Key,
                }),
            .. lines
                .Where(line => line is { Question: not null, Known: { } known } && rowsOf[known.Id].Count() > 1)
                .Select(line =>
                    Obstacle(
                        line,
                        $"{line.Known!.Name} — это и другая строка списка.",
                        $"another row is {line.Known.Name} too."
                    )
                ),
            .. SharedDetails(lines, [.. staying.Except(inQuestion)]),
        ];
        if (staying.Count + lines.Count > RosterPlan.MaxStudents)
        {
            messages.Add(new RosterMessage(0, RosterPlan.TooMany, BlocksImport: true));
        }

        return new RosterPlan(
            group,
            lines,
            [.. staying.Except(inQuestion).Where(student => !student.IsRemoved)],
            messages
        );
    }
}
