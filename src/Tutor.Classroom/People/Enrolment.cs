using Tutor.Classroom.Rosters;
using Tutor.Classroom.Store;
using Tutor.Formulas;

namespace Tutor.Classroom.People;

/// <summary>Who is in a group: importing lists, and changing one student.</summary>
public sealed class Enrolment(IStore store, Courses courses)
{
    public const int MaxGroupsInList = 100;

    /// <summary>In the order of the list.</summary>
    public async Task<IReadOnlyList<Student>> StudentsAsync(string groupId, bool withRemoved = false) =>
        [
            .. (await StoredAsync(groupId))
                .Select(student => student.Value)
                .Where(student => withRemoved || !student.IsRemoved),
        ];

    /// <summary>
    /// A list that names several groups fills each of them, and makes those that the course lacks. Any other list goes
    /// to
    /// <paramref name="groupName"/>, or where that is empty to the group that the list names.
    /// </summary>
    public async Task<IReadOnlyList<RosterPlan>> PlanAsync(
        Course course,
        string? groupName,
        IReadOnlyList<RosterEntry> entries
    )
    {
        course = Courses.Checked(course);
        var named = entries
            .Select(entry => entry.Group)
            .OfType<string>()
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .ToList();
        if (named.Count > MaxGroupsInList)
        {
            throw new BadInputException(
                $"В списке больше {MaxGroupsInList} групп.",
                $"The list has more than {MaxGroupsInList} groups."
            );
        }

        var fallback = TypedLine.Optional(groupName, "Группа", "Group") ?? (named is [var only] ? only : null);
        var groups = await courses.GroupsAsync(course.Id);
        var plans = new List<RosterPlan>();
        foreach (
            var part in entries.GroupBy(
                entry => (named.Count > 1 ? entry.Group : null) ?? fallback,
                StringComparer.OrdinalIgnoreCase
            )
        )
        {
            var name = TypedLine.Required(part.Key, "Группа", "Group");
            var group = groups.FirstOrDefault(group => group.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?? new Group(Keys.NewId(), course.Id, name);
            plans.Add(RosterPlan.For(group, await StudentsAsync(group.Id, withRemoved: true), [.. part]));
        }

        return plans;
    }

    /// <summary>Carries the plans out in one commit, storing the course too if it is new. Returns the groups.</summary>
    public async Task<IReadOnlyList<Group>> ImportAsync(
        Course course,
        string? groupName,
        IReadOnlyList<RosterEntry> entries
    )
    {
        var codes = await StudentCodes.OfAsync(store);
        return await store.TransactAsync<IReadOnlyList<Group>>(async changes =>
        {
            // Writing the course makes two imports take turns, so a double click adds nobody twice.
            var stored = await store.GetAsync(Course.Set, course.Id);
            if (stored is not null && stored.Value.TeacherId != course.TeacherId)
            {
                throw new NotFoundException();
            }

            changes.Put(Course.Set, stored, stored?.Value ?? Courses.Checked(course));
            var plans = await PlanAsync(course, groupName, entries);
            foreach (var plan in plans)
            {
                await ApplyAsync(plan, codes, changes);
            }

            return [.. plans.Select(plan => plan.Group)];
        });
    }

    public async Task EditAsync(Student student, string? name, string? recordBook, string? email)
    {
        name = TypedLine.Required(name, "ФИО", "Name");
        recordBook = TypedLine.Optional(recordBook, "Зачётная книжка", "Record book");
        email = TypedLine.Optional(email, "Почта", "E-mail");
        if (email is not null && !RosterText.IsEmail(email))
        {
            throw new BadInputException($"«{email}» не похоже на адрес почты.", $"“{email}” is not an e-mail address.");
        }

        if (
            (await StudentsAsync(student.GroupId, withRemoved: true)).FirstOrDefault(other =>
                other.Id != student.Id && recordBook is not null && other.RecordBook == recordBook
            ) is
            { } holder
        )
        {
            throw new BadInputException(
                $"Этот номер зачётной книжки уже есть у студента {holder.Name}.",
                $"{holder.Name} already has this record-book number."
            );
        }

        await store.UpdateAsync(Student.Set, student.Id, known =>
            known with
            {
                Name = name,
                RecordBook = recordBook,
                Email = email,
            }
        );
    }

    public Task SetRemovedAsync(string studentId, bool isRemoved) =>
        store.UpdateAsync(Student.Set, studentId, student => student with { IsRemoved = isRemoved });

    public async Task ResetCodeAsync(string studentId) =>
        await store.UpdateAsync(Student.Set, studentId, (await StudentCodes.OfAsync(store)).WithNewCode);

    private async Task<IEnumerable<Stored<Student>>> StoredAsync(string groupId) =>
        (await store.FindAsync(Student.Set, Student.ByGroup, groupId)).OrderBy(student => student.Value.Place);

    private async Task ApplyAsync(RosterPlan plan, StudentCodes codes, Changes changes)
    {
        if (plan.Messages is [var obstacle, ..])
        {
            throw new BadInputException(obstacle.Text);
        }

        var stored = (await StoredAsync(plan.Group.Id)).ToDictionary(student => student.Value.Id);
        var place = plan.Group.LastPlace;
        foreach (var line in plan.Lines)
        {
            if (line.Known is null)
            {
                var student = new Student(Keys.NewId(), plan.Group.Id, line.Entry.Name, ++place)
                {
                    RecordBook = line.Entry.RecordBook,
                    Email = line.Entry.Email,
                };
                changes.Insert(Student.Set, codes.WithNewCode(student));
            }
            else if (line.IsChanged)
            {
                var read = stored[line.Known.Id];
                changes.Update(Student.Set, read, (line with { Known = read.Value }).Updated!);
            }
        }

        changes.Put(Group.Set, await store.GetAsync(Group.Set, plan.Group.Id), plan.Group with { LastPlace = place });
    }
}
