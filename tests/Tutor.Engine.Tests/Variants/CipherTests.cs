using Tutor.Engine.Audit;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.Engine.Tests.Variants;

public sealed class CipherTests
{
    private const string Steps = "  - {quantity: M, LABEL, unit: kN*m, formula: F * l}";
    private const string LoadsPath = "variants/tables/loads.csv";

    private const string Givens = """
        given:
          F: {LABEL, unit: kN, cipher: {table: loads, column: F, digit: 2}}
          l: {LABEL, unit: m, cipher: {table: loads, column: l, digit: 1}}
          q: {LABEL, unit: kN, cipher: {table: loads, column: F, digit: 4}}
        """;

    // As manuals print it, with 0 last: F is 100 + the digit in kN, and l is 200 + the digit in cm.
    private static readonly string Loads =
        "digit,F [kN],l [cm]\n" + string.Concat("1234567890".Select(digit => $"{digit},10{digit},20{digit}\n"));

    [Theory]
    [InlineData("", "215837", "103 kN; 2.07 m; 105 kN")]
    [InlineData("", "ЗС-21/04-90", "109 kN; 2 m; 100 kN")]
    [InlineData("", "47", "104 kN; 2.07 m; 100 kN")]
    [InlineData("short_cipher: repeat\n", "47", "104 kN; 2.07 m; 104 kN")]
    [InlineData("short_cipher: repeat\n", "123", "102 kN; 2.03 m; 103 kN")]
    public void Each_column_takes_its_row_from_its_own_digit(string rule, string cipher, string expected) =>
        Assert.Equal(expected, Data(SmallTask.Load(rule + Givens, Steps, (LoadsPath, Loads)), cipher));

    [Theory]
    [InlineData("Иванов", "20 kN; 1 m")]
    [InlineData("ёлкин 123", "20 kN; 3 m")]
    [InlineData("Ас", "10 kN; 3 m")]
    [InlineData("Cидоров", "30 kN; 2 m")]
    public void A_letter_of_the_name_finds_the_row_that_lists_it(string cipher, string expected) =>
        Assert.Equal(expected, Data(ByLetters("\"А, Б В\",10,1\nГ–К,20,2\nЛ-Я,30,3"), cipher));

    [Theory]
    [InlineData("12345", "the letters of the name")]
    [InlineData("Яшин", "no letter 'Я'")]
    public void A_cipher_that_the_table_cannot_answer_is_refused(string cipher, string reason) =>
        Assert.Contains(
            reason,
            Assert.Throws<BadInputException>(() => Data(ByLetters("А-К,10,1"), cipher)).Reason.En,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("7,107,207\n", "", "lacks the digits 7")]
    [InlineData("7,107,207\n", "8,107,207\n", "'8' stands twice")]
    [InlineData("l [cm]", "l [kN]", "does not suit")]
    [InlineData("107", "many", "'many' is not a number")]
    public void A_faulty_table_does_not_load(string old, string with, string reason) =>
        Assert.Contains(
            reason,
            Assert
                .Throws<ContentException>(() =>
                    SmallTask.Load(Givens, Steps, (LoadsPath, Loads.Replace(old, with, StringComparison.Ordinal)))
                )
                .Reason.En,
            StringComparison.Ordinal
        );

    [Fact]
    public void The_audit_finds_the_one_pair_of_digits_that_has_no_solution()
    {
        var sheet = SmallTask.Load(
            Givens + "\nrequire: [{rule: F != 103 kN or l != 208 cm, message: нет || no}]",
            Steps,
            (LoadsPath, Loads)
        );

        var fault = Assert.Single(
            new ContentAudit(sheet.Content) { Seeds = 1 }
                .Run(["task"], TestContext.Current.CancellationToken)
                .Faults
        );

        Assert.Equal("--cipher \"0038\"", fault.Variant);
    }

    [Fact]
    public void What_a_table_leaves_open_is_drawn_to_suit_it_and_alike_for_the_same_row()
    {
        var sheet = SmallTask.Load(
            """
            variant_table: spans
            given:
              l: {LABEL, unit: m, from: 50, to: 90, step: 1}
              F: {LABEL, unit: kN, from: 1, to: 40, step: 1}
            change:
              l: {column: l}
            require: [{rule: "F * l == 12 [kN*m]", message: нет || no}]
            """,
            Steps,
            ("variants/tables/spans.csv", "variant,l [m],spare\n1,3,1\n2,4,1")
        );

        Assert.Equal(["3 m", "4 kN"], Variant.FromNumber(sheet, 1).Given.Values);
        Assert.Equal(["4 m", "3 kN"], Variant.FromNumber(sheet, 2).Given.Values);
        Assert.Contains(
            "'spare'",
            Assert.Single(ColumnAudit.Check(sheet, ["variants/tables/spans.csv"])).Message.En,
            StringComparison.Ordinal
        );
    }

    private static Sheet ByLetters(string rows) =>
        SmallTask.Load(
            """
            given:
              F: {LABEL, unit: kN, cipher: {table: loads, column: F, letter: 1}}
              l: {LABEL, unit: m, cipher: {table: loads, column: l, letter: 2}}
            """,
            Steps,
            (LoadsPath, $"letter,F,l\n{rows}")
        );

    private static string Data(Sheet sheet, string cipher) =>
        string.Join("; ", Variant.FromCipher(sheet, Cipher.Parse(cipher)).Given.Values);
}
