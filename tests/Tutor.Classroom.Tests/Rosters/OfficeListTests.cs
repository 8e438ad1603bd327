using Tutor.Classroom.Files;
using Tutor.Classroom.Rosters;

namespace Tutor.Classroom.Tests.Rosters;

/// <summary>
/// Lists in the shapes that deans' offices, Moodle, Canvas and web forms give them. The people are invented.
/// </summary>
public class OfficeListTests
{
    private const string Three = "Алексеев Пётр Ильич 210401/Борисова Анна Олеговна 210402/Васин Глеб Юрьевич 210403";
    private const string ThreeNames = "Алексеев Пётр Ильич/Борисова Анна Олеговна/Васин Глеб Юрьевич";

    [Theory]
    [InlineData("exam-sheet-with-footer.xlsx", "ПГС-21: " + Three)]
    [InlineData("canvas.csv", "CE-201: Adams Mary A0001")]
    [InlineData(
        "groups-as-divider-rows.xlsx",
        "ПГС-21: " + Three + "; ПГС-22: Громов Илья Петрович 210501/Дёмина Вера Львовна 210502"
    )]
    [InlineData(
        "groups-side-by-side.xlsx",
        "ПГС-21: " + ThreeNames + "; ПГС-22: Громов Илья Петрович/Дёмина Вера Львовна"
    )]
    [InlineData("groups-21.csv", "21 ПГС: Алексеев Пётр Ильич; 21 АД: Громов Илья Петрович")]
    [InlineData(
        "group-on-first-row.xlsx",
        "ПГС-21: Алексеев Пётр Ильич/Борисова Анна Олеговна; ПГС-22: Громов Илья Петрович/Дёмина Вера Львовна"
    )]
    [InlineData("moodle-participants.csv", "ПГС-21: " + ThreeNames + "; Орлов Андрей")]
    [InlineData("name-over-three-columns.xlsx", Three)]
    [InlineData(
        "surnames-like-headings.csv",
        "Алексеев Пётр Ильич 210401/Борисова (Климова) Анна Олеговна 210402/Васин Глеб Юрьевич 210403/"
            + "Декан Олег Ильич 210404/Курс Ирина Павловна 210405/Мамедов Али Рашид оглы 210406/"
            + "Староста Иван Ильич 210407/Дата Георгий 210408"
    )]
    [InlineData("no-record-book.csv", ThreeNames + " 210403")]
    [InlineData("web-form.csv", "ПГС-21: " + ThreeNames)]
    [InlineData("formatted-empty-rows.xlsx", Three)]
    [InlineData("list.ods", Three)]
    [InlineData("list.docx", Three)]
    public void ReadsTheFile(string name, string expected) => Assert.Equal(expected, Show(ReadFixture(name)));

    [Theory]
    [InlineData("Группа ПГС - 21\nФИО\nЛи Анна", "ПГС-21: Ли Анна")]
    [InlineData("Список группы СТ/б-21-1-о на 2026 год\nФИО\nЛи Анна", "СТ/б-21-1-о: Ли Анна")]
    [InlineData("Группа:;101;КУРС 2\nФИО\nЛи Анна", "101: Ли Анна")]
    [InlineData(
        "ПГС - 21\nЛи Анна\nСТ/б-21-1-о\nКим Олег\n21 АД\nРой Том",
        "ПГС-21: Ли Анна; СТ/б-21-1-о: Ким Олег; 21 АД: Рой Том"
    )]
    [InlineData(
        "№;ФИО;Шифр\n11201121;;\n1;Ли Анна;001\n;11201221;\n1;Ким Олег;002",
        "11201121: Ли Анна 001; 11201221: Ким Олег 002"
    )]
    [InlineData("ФИО;Примечание\nПГС-21;25 чел.\nЛи Анна;", "ПГС-21: Ли Анна")]
    [InlineData("ПГС-21;ПГС-22\nЛи Анна;Ким Олег\nРой Том;", "ПГС-21: Ли Анна/Рой Том; ПГС-22: Ким Олег")]
    [InlineData("№;Прозвішча, імя, імя па бацьку;Група;№ заліковай кніжкі\n1;Лі Ганна;Б-1;0451", "Б-1: Лі Ганна 0451")]
    [InlineData("Спіс групы Б-1\nПрозвiшча;Iмя;Імя па бацьку\nЛі;Ганна;Ігараўна", "Б-1: Лі Ганна Ігараўна")]
    [InlineData("П.І.Б. студента;Група;Залікова книжка\nЛі Ганна;Б-1;0451", "Б-1: Лі Ганна 0451")]
    [InlineData("Прізвище;Ім'я;По батькові\nЛі;Ганна;Ігорівна", "Лі Ганна Ігорівна")]
    [InlineData("ФИО\nЛи Анна\nКим Олег\nНе явилось\n«хорошо»\nСредний балл", "Ли Анна/Ким Олег")]
    [InlineData("№;ФИО\n1;Ли Анна\n2;Ким Олег\n;Секретарь деканата\n;Соколова В. Г.", "Ли Анна/Ким Олег")]
    [InlineData("№;ФИО\n1;Ли Анна\n2;Ким Олег\n;Рой Том", "Ли Анна/Ким Олег/Рой Том")]
    [InlineData("Ли Анна — староста\nДекан Олег Ильич\nДекан Ильин Олег", "Ли Анна/Декан Олег Ильич")]
    [InlineData("ФИО;Группа\nЛи Анна;А-1\nКим Олег;А-1\nРой Том;", "А-1: Ли Анна/Ким Олег; Рой Том")]
    public void ReadsItsKind(string text, string expected) => Assert.Equal(expected, Show(RosterReader.Read(text)));

    [Fact]
    public void APersonWithNoGroupIsQueried()
    {
        var roster = ReadFixture("moodle-participants.csv");

        Assert.StartsWith(
            "Row 5: “Орлов Андрей” has no group",
            Assert.Single(roster.Messages).Text.En,
            StringComparison.Ordinal
        );
        Assert.Equal([5], roster.Rows.Where(row => row.LacksGroup).Select(row => row.Entry.Row));
    }

    [Fact]
    public void CorrectionsOverruleTheReader()
    {
        var corrections = new RosterCorrections
        {
            Columns = new Dictionary<int, IReadOnlyList<ColumnRole>>
            {
                [0] = [ColumnRole.Unused, ColumnRole.Name, ColumnRole.RecordBook],
            },
            Ticks = new Dictionary<string, bool> { ["0-3"] = false, ["0-4"] = true },
            Groups = new Dictionary<string, string> { ["0-4"] = "Б-2" },
        };

        var roster = RosterReader.Read(
            [TableFile.Parse("ФИО;Кто;Код\nОрлов Ян;Ли Анна;71\nОрлов Ян;Ким Олег;72\n;Курс;73")],
            corrections
        );

        Assert.Equal("Ли Анна 71; Б-2: Курс 73", Show(roster));
    }

    private static Roster ReadFixture(string name) =>
        RosterReader.Read(File.ReadAllBytes(Repository.PathOf($"tests/Tutor.Classroom.Tests/Rosters/Fixtures/{name}")));

    private static string Show(Roster roster)
    {
        Assert.True(roster.CanImport);
        return string.Join(
            "; ",
            roster
                .Entries.GroupBy(entry => entry.Group, entry => $"{entry.Name} {entry.RecordBook}".Trim())
                .Select(group => (group.Key is null ? "" : $"{group.Key}: ") + string.Join('/', group))
        );
    }
}
