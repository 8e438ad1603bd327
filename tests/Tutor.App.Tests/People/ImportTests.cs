using Tutor.Classroom.People;

namespace Tutor.App.Tests.People;

public sealed class ImportTests
{
    private const string Import = "/teacher/import";

    [Fact]
    public async Task A_double_click_makes_one_course_with_one_group()
    {
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site);
        using var teacher = await school.TeacherAsync();
        var form = await teacher.GetAsync(Import);
        var newCourse = form.Document.QuerySelector("[name=CourseId] option:last-child")!.GetAttribute("value")!;
        var preview = await teacher.SubmitAsync(
            form,
            "Preview",
            ("Pasted", "First Peter\nSecond Anna"),
            ("CourseId", newCourse),
            ("CourseTitle", "Steel")
        );

        var pages = await Task.WhenAll(
            teacher.SubmitAsync(preview, "Import the list"),
            teacher.SubmitAsync(preview, "Import the list")
        );

        Assert.Equal(pages[0].Path, pages[1].Path);
        Assert.Equal(
            ["Test course", "Steel"],
            (await site.Get<Courses>().OfAsync(school.Teacher.Id)).Select(course => course.Title)
        );
        Assert.Equal(2, (await teacher.GetAsync(pages[0].Path)).All("#students tbody tr").Count);
    }

    [Theory]
    [InlineData("Name;Record book\nMarried Anna;0002", "Первый Пётр Ильич 0001|Married Anna 0002|Третий Олег")]
    [InlineData(
        "Name;Record book\nВторая Анна;2\nТретий Олег;0003",
        "Первый Пётр Ильич 0001|Вторая Анна 0002|Третий Олег 0003"
    )]
    [InlineData("ПЕТР ИЛЬИЧ ПЕРВЫЙ\nНовая Ольга", "ПЕТР ИЛЬИЧ ПЕРВЫЙ 0001|Вторая Анна 0002|Третий Олег|Новая Ольга")]
    [InlineData("Третий Олег Олегович", "Первый Пётр Ильич 0001|Вторая Анна 0002|Третий Олег Олегович")]
    [InlineData(
        "Name;Record book\nВторая Анна;0009\nВторая Анна;0002",
        "Первый Пётр Ильич 0001|Вторая Анна 0002|Третий Олег|Вторая Анна 0009"
    )]
    public async Task Importing_again_updates_people_and_keeps_their_places_and_codes(string list, string expected)
    {
        await using var site = await TestSite.StartAsync();
        var school = await ThreeAsync(site);
        using var teacher = await school.TeacherAsync();

        await teacher.SubmitAsync(
            await teacher.PressAsync(Import, "Preview", ("Pasted", list), ("GroupName", "t-1")),
            "Import the list"
        );

        var students = await site.Get<Enrolment>().StudentsAsync(school.Group.Id);
        Assert.Equal(
            expected,
            string.Join('|', students.Select(student => $"{student.Name} {student.RecordBook}".Trim()))
        );
        Assert.Equal(
            school.Students.Select(student => (student.Id, student.CodeHash)),
            students.Take(3).Select(student => (student.Id, student.CodeHash))
        );
    }

    [Fact]
    public async Task A_known_name_with_another_record_book_is_not_guessed_at()
    {
        await using var site = await TestSite.StartAsync();
        using var teacher = await (await ThreeAsync(site)).TeacherAsync();

        var preview = await teacher.PressAsync(
            Import,
            "Preview",
            ("Pasted", "Name;Record book\nВторая Анна;0777"),
            ("GroupName", "T-1")
        );

        Assert.StartsWith(
            "Row 2: it is unclear whether “Вторая Анна” is a new student or no. 2",
            preview.TextOf(".notice.bad"),
            StringComparison.Ordinal
        );
        Assert.DoesNotContain("Import the list", preview.All("button"));
    }

    [Fact]
    public async Task A_list_of_several_groups_fills_each()
    {
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site);
        using var teacher = await school.TeacherAsync();

        await teacher.SubmitAsync(
            await teacher.PressAsync(Import, "Preview", ("Pasted", "Name;Group\nFirst Peter;T-1\nSecond Anna;T-2")),
            "Import the list"
        );

        var groups = await site.Get<Courses>().GroupsAsync(school.Course.Id);
        Assert.Equal([("T-1", 4), ("T-2", 1)], groups.Select(group => (group.Name, group.LastPlace)));
    }

    private static Task<School> ThreeAsync(TestSite site) => School.CreateAsync(site, entry: place => place switch
            {
                1 => new("Первый Пётр Ильич", null, "0001", null, place),
                2 => new("Вторая Анна", null, "0002", null, place),
                _ => new("Третий Олег", null, null, null, place),
            });
}
