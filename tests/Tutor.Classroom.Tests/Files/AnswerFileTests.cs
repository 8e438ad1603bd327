using Tutor.Classroom.Files;
using Tutor.Formulas;

namespace Tutor.Classroom.Tests.Files;

public class AnswerFileTests
{
    private const string Json = """{"M": "4,5 кН·м", "phi_1": 0.62, "Q": null}""";
    private static readonly Dictionary<string, string> Expected = new() { ["M"] = "4,5 кН·м", ["phi_1"] = "0.62" };

    [Theory]
    [InlineData(Json)]
    [InlineData("M;4,5 кН·м\nphi_1;0.62\nQ;")]
    [InlineData("id,answer\nM,\"4,5 кН·м\"\n\nphi_1,0.62\nQ")]
    [InlineData("Ответы к задаче 3\nM\t4,5 кН·м\nphi_1\t0.62")]
    [InlineData("Студент;Иванов\n№;Шаг;Ответ;Ед. изм.\n1;M;4,5;кН·м\n2;phi_1;0.62;")]
    [InlineData(";M;4,5 кН·м;\n;phi_1;0.62;")]
    public void ReadsEachLayout(string text)
    {
        Assert.Equal(Expected, AnswerFile.Read(SampleFiles.Text(text, 1251)));
        Assert.Equal(Expected, AnswerFile.Read(SampleFiles.Text(text, 1200, withMark: true)));
    }

    [Fact]
    public void ReadsAWorkbook() =>
        Assert.Equal(
            Expected,
            AnswerFile.Read(
                SampleFiles.Book(book => book.Sheet("a", ["Шаг", "Ответ"], ["M", "4,5 кН·м"], ["phi_1", 0.62]))
            )
        );

    [Theory]
    [InlineData("Q,7\nM,4,5", "Row 2 (“M”): there is an extra cell")]
    [InlineData("id,answer,note\nM,4,5", "decimal comma")]
    [InlineData("M;1\nQ;2\nM;3", "“M” is answered twice (rows 1 and 3)")]
    [InlineData("M;1\nQ 2", "Row 2: two cells")]
    [InlineData("""{"M": 1, "M": 2}""", "“M” is answered twice")]
    [InlineData("{\n\"M\": 4,5}", "Line 2")]
    [InlineData("""{"M": [1]}""", "“M” must be text")]
    [InlineData("""{"M": "\ud800"}""", "incomplete")]
    [InlineData("[1]", "JSON object")]
    [InlineData("", "no answers")]
    public void RefusesWithTheCause(string text, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<BadInputException>(() => AnswerFile.Read(SampleFiles.Text(text))).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData(Json)]
    [InlineData("id,answer\nM,\"4,5\"\nphi_1,0.62\n")]
    public void ADamagedFileIsReadOrRefused(string text) =>
        Assert.All(SampleFiles.Damaged(SampleFiles.Text(text), 1500), file =>
            Assert.True(Record.Exception(() => AnswerFile.Read(file)) is null or BadInputException)
        );
}
