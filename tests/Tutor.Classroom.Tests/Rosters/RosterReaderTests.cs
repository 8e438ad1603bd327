using Tutor.Classroom.Rosters;
using Tutor.Classroom.Tests.Files;
using Tutor.Formulas;

namespace Tutor.Classroom.Tests.Rosters;

public class RosterReaderTests
{
    private const string DeansList =
        "Строительный факультет;;;\nСписок студентов группы ПГС-21;;;\n;;;\n№ п/п;Ф.И.О. студента;№ зач. "
        + "книжки;Подпись\n"
        + "1;2;3;4\n1;Иванов  Иван (староста);004512;\n2;Ли Анна;004513;\n3;;;\n;Итого: 2;;\nДекан ______;;;";

    private const string Names = "Иванов Иван|||/Ли Анна|||";
    private const string Numbered = "Иванов Иван|ПГС-21|004512|/Ли Анна|ПГС-21|004513|";
    private const string Full = "Иванов Иван|ПГС-21|004512|i@example.org/Ли Анна|ПГС-21|004513|l@example.org";

    [Theory]
    [InlineData("Иванов Иван\nЛи Анна", Names)]
    [InlineData("Сопротивление материалов\n1. Иванов Иван\n\n2) Ли Анна", Names)]
    [InlineData("Иванов, Иван\nЛи, Анна", Names)]
    [InlineData("ФИО\nИванов, Иван\nЛи Анна", Names)]
    [InlineData("1\tИванов\tИван\n2\tЛи\tАнна", Names)]
    [InlineData("Имя\nИванов Иван\nЛи Анна", Names)]
    [InlineData(
        "Иванов И.И.\nO'Neil Mary-Ann\nМамедов Али Рза оглы",
        "Иванов И.И.|||/O'Neil Mary-Ann|||/Мамедов Али Рза оглы|||"
    )]
    [InlineData(DeansList, Numbered)]
    [InlineData(";Данные;;\n1;Иванов Иван;ПГС-21;004512\n2;Ли Анна;ПГС-21;004513", Numbered)]
    [InlineData("ПГС-21;004512;Иванов;Иван\nПГС-21;004513;Ли;Анна", Numbered)]
    [InlineData("Группа ПГС-21\n1. Иванов Иван 004512\n2. Ли Анна — 004513", Numbered)]
    [InlineData(
        "№;ФИО;;Группа;Зачётка\n;Фамилия;Имя;;\n1;Иванов;Иван;ПГС-21;'004512\n2;Ли;Анна;ПГС-21;=\"004513\"",
        Numbered
    )]
    [InlineData("Иванов Иван,i@example.org,004512,ПГС-21\nЛи Анна,l@example.org,004513,ПГС-21", Full)]
    [InlineData(
        "name,group,record_book,email\nИванов Иван,ПГС-21,004512,i@example.org\nЛи Анна,ПГС-21,004513,l@example.org",
        Full
    )]
    [InlineData(
        "Имя,Фамилия,\"Индивидуальный номер\",\"Адрес электронной почты\",Группы,\"Тест: Зачёт (Значение)\"\n"
            + "Иван,Иванов,004512,i@example.org,ПГС-21,-\nАнна,Ли,004513,l@example.org,ПГС-21,5.00",
        Full
    )]
    [InlineData(
        "\"First name\",\"Last name\",\"ID number\",Institution,Department,\"Email address\",Groups,\"Course "
            + "total (Real)\"\n"
            + "Иван,Иванов,004512,,,i@example.org,ПГС-21,-\nАнна,Ли,004513,,,l@example.org,ПГС-21,5.00",
        Full
    )]
    [InlineData("Фамилия;Имя;Отчество\nИванов;Иван;Ильич\nЛи;Анна;-", "Иванов Иван Ильич|||/Ли Анна|||")]
    [InlineData("Группа 101\nФИО\nЛи Анна\nГруппа 102\nФИО\nЛи Анна", "Ли Анна|101||/Ли Анна|102||")]
    [InlineData(
        "ФИО;Группа;Шифр\nЛи Анна;0101;01\nЛи Анна;0101;02\nЛи Анна;0101;02",
        "Ли Анна|0101|01|/Ли Анна|0101|02|"
    )]
    [InlineData("Group;Name\nGroup A;Ли Анна", "Ли Анна|Group A||")]
    public void ReadsListsAsPeopleSaveThem(string text, string expected)
    {
        var roster = RosterReader.Read(text);

        Assert.Equal(expected, Show(roster));
        Assert.True(roster.CanImport);
    }

    [Theory]
    [InlineData(
        "ФИО;Зачётка\nИванов Иван;01\nЛи Анна;01",
        "Row 3: record-book number 01 is already given with other details (row 2"
    )]
    [InlineData("Ли Анна\nИванов Иван\nЛи Анна", "Row 3: “Ли Анна” is already in row 1")]
    [InlineData("ФИО;Зачётка\n;004512", "Row 2: the student's name is missing")]
    [InlineData("ФИО;Зачётка\nЛи Анна;1,23E+11", "Row 2: “1,23E+11” stands in place of the record-book number")]
    [InlineData("Name;Group\n?? ????;1", "Row 2: question marks")]
    [InlineData("ФИО,Группа\nЛи, Анна,101", "Row 2: there are more cells than headers")]
    [InlineData("Ли Анна;4512;7001\nИванов Иван;4513;7002", "Row 1: it is unclear")]
    [InlineData("Ли Анна, Иванов Иван", "Row 1: it is unclear")]
    public void WhatIsAmbiguousBlocksTheImport(string text, string message) =>
        Assert.StartsWith(
            message,
            Assert.Single(RosterReader.Read(text).Messages, found => found.BlocksImport).Text.En,
            StringComparison.Ordinal
        );

    [Fact]
    public void ASkippedRowIsMentioned() =>
        Assert.Equal([9, 10], RosterReader.Read(DeansList).Messages.Select(message => message.Row));

    [Fact]
    public void ReadsAGroupFromASheetsNameOrAMergedCell()
    {
        var file = SampleFiles.Book(book =>
        {
            book.Sheet("ПГС-21", ["ФИО", "Номер зачётной книжки"], ["Иванов Иван", 4512])
                .Cell(2, 2)
                .Style.NumberFormat.Format = "000000";
            book.Sheet("Лист2", ["Группа", "ФИО"], ["АД-1", "Ли Анна"], ["", "Ким Олег"]).Range("A2:A3").Merge();
            book.Sheet("Заметки", ["Сдать До Пятницы"]);
        });

        Assert.Equal("Иванов Иван|ПГС-21|004512|/Ли Анна|АД-1||/Ким Олег|АД-1||", Show(RosterReader.Read(file)));
    }

    [Fact]
    public void ADamagedFileIsReadOrRefused() =>
        Assert.All(
            [
                .. SampleFiles.Damaged(SampleFiles.Text(DeansList, 1251), 1000),
                .. SampleFiles.Damaged(
                    SampleFiles.Text("1,Lee Ann,l@example.org,004513\n2,Kim Oleg,,004514\n3. Roy Tom 004515 A-1"),
                    1000
                ),
                .. SampleFiles.Damaged(SampleFiles.Book(book => book.Sheet("a", ["ФИО"], ["Ли Анна"])), 200),
            ],
            (byte[] file) => Assert.True(Record.Exception(() => RosterReader.Read(file)) is null or BadInputException)
        );

    private static string Show(Roster roster) =>
        string.Join(
            '/',
            roster.Entries.Select(entry => $"{entry.Name}|{entry.Group}|{entry.RecordBook}|{entry.Email}")
        );
}
