using System.Text;
using ClosedXML.Excel;
using Tutor.App.Tests.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Rosters;

namespace Tutor.App.Tests.KnownFaults;

/// <summary>Faults that graders are known for in reading rosters and writing gradebooks.</summary>
public sealed class SpreadsheetFaultTests
{
    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("windows-1251", false)]
    public async Task A_roster_saved_by_Excel_imports_as_it_is_and_keeps_its_zeros(string encodingName, bool hasMark)
    {
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site);
        using var teacher = await school.TeacherAsync();
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(encodingName)
            ?? Encoding.GetEncoding(encodingName);
        byte[] file =
        [
            .. hasMark ? encoding.GetPreamble() : [],
            .. encoding.GetBytes(
                "№;ФИО;Группа;Зачётная книжка\r\n1;Первый Пётр;021;000417\r\n2;Вторая Анна;021;000418\r\n"
            ),
        ];

        var preview = await teacher.UploadAsync(
            await teacher.GetAsync("/teacher/import"),
            "Preview",
            "file",
            "list.csv",
            file
        );
        Assert.Equal("021: 2 new, 0 updated, 0 unchanged", preview.TextOf("caption"));
        Assert.Single(await site.Get<Courses>().GroupsAsync(school.Course.Id));
        var group = await teacher.SubmitAsync(preview, "Import the list");

        Assert.StartsWith("021", group.TextOf("h1"), StringComparison.Ordinal);
        Assert.Equal(["1 Первый Пётр 000417", "2 Вторая Анна 000418"], group.All("#students tbody tr"));
    }

    [Fact]
    public async Task The_CSV_opens_in_Russian_Excel_with_Cyrillic_names_leading_zeros_and_scores_rounded_as_on_screen()
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await ProgressTests.WorkedAsync(site);
        using var teacher = await homework.School.TeacherAsync("ru");
        var screen = await teacher.GetAsync(homework.School.GroupAddress);

        var file = await teacher.GetAsync(screen.Link("Ведомость CSV"));

        Assert.Equal(["100", "33", "30", "—"], screen.All(".score"));
        Assert.Equal(["10", "3", "3", ""], screen.All("td.mark"));
        Assert.Equal(
            "\uFEFF№;ФИО;Группа;Зачётная книжка;Почта;\"Homework, %\";Homework: оценка (10-балльная);"
                + "Homework: состояние\r\n"
                + "1;Студент 1;T-1;\"001\t\";s1@example.org;100;10;в работе\r\n"
                + "2;Студент 2;T-1;\"002\t\";s2@example.org;33;3;в работе\r\n"
                + "3;Студент 3;T-1;\"003\t\";s3@example.org;30;3;в работе\r\n"
                + "4;Студент 4;T-1;\"004\t\";s4@example.org;;;выдана\r\n",
            Encoding.UTF8.GetString(file.Bytes)
        );
        Assert.Equal(
            ["001", "002", "003", "004"],
            RosterReader.Read(file.Bytes).Entries.Select(entry => entry.RecordBook)
        );
    }

    [Fact]
    public async Task The_workbook_keeps_record_book_and_group_numbers_as_text_and_scores_as_numbers()
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await ProgressTests.WorkedAsync(site);
        await site.Get<Courses>().RenameGroupAsync(homework.School.Group, "021");
        using var teacher = await homework.School.TeacherAsync();

        using var workbook = new XLWorkbook(
            new MemoryStream((await teacher.GetAsync(homework.School.GroupAddress + "?handler=Xlsx")).Bytes)
        );

        XLCellValue[] expected = [2, "Студент 2", "021", "002", "s2@example.org", 33, 3, "in progress"];
        Assert.Equal(expected, workbook.Worksheet(1).Row(3).CellsUsed().Select(cell => cell.Value));
        Assert.Contains(
            ";\"021\t\";\"002\t\";",
            (await teacher.GetAsync(homework.School.GroupAddress + "?handler=Csv")).Html,
            StringComparison.Ordinal
        );
    }
}
