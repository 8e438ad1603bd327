namespace Tutor.App.Tests.Cli;

public class RosterCommandTests
{
    [Fact]
    public async Task PrintsTheStudentsAsJson()
    {
        var run = await CommandRun.WithInput("ФИО;Зачётка\nЛи Анна;004513", "roster", "-", "--json");

        Assert.Equal("""[{"name":"Ли Анна","group":null,"record_book":"004513","email":null}]""", run.Out.Trim());
    }

    [Theory]
    [InlineData("-", "Строка 3")]
    [InlineData("no-such-list.csv", "no-such-list.csv: Файл не найден")]
    [InlineData(".", "папка")]
    public async Task BadInputExitsWithItsCause(string file, string cause)
    {
        var run = await CommandRun.WithInput("ФИО;Зачётка\nЛи Анна;01\nКим Олег;01", "roster", file, "--lang", "ru");

        Assert.Equal((2, ""), (run.ExitCode, run.Out));
        Assert.Contains(cause, run.Error, StringComparison.Ordinal);
    }
}
