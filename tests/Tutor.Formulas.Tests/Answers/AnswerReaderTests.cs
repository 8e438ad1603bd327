using System.Globalization;
using Tutor.Formulas.Answers;
using Tutor.Formulas.Units;

namespace Tutor.Formulas.Tests.Answers;

public class AnswerReaderTests
{
    private const string CompoundUnits =
        "kN*m kN/m kN/cm kgf*cm kgf/cm^2 1/cm^3 1/m kg/m kg/m^3 kg*m^2 kN*m^2 kN*m^3 m/kN kN/m^3 1/s 1/K "
        + "1/degC cm^4 cm^6 rad/m deg/m rad/s m/s^2 1/(kN*m) kN*m/m kN*m/rad tf*m t/m 1/min 1/MPa mm/m 1";

    public static TheoryData<string, string, string> Cases =>
        new(
            from file in Directory.GetFiles(
                Path.Combine(Repository.Root, "tests", "Tutor.Formulas.Tests", "Fixtures"),
                "typed*.tsv"
            )
            from line in File.ReadLines(file).Skip(1)
            let cells = line.Split('\t')
            select (cells[0], cells[1], cells[2])
        );

    [Theory]
    [MemberData(nameof(Cases))]
    public void ReadsAsTheTableOfCasesSays(string typed, string unit, string expect)
    {
        var reading = AnswerReader.Read(typed, Unit.Of(unit));

        if (double.TryParse(expect, CultureInfo.InvariantCulture, out var expected))
        {
            Assert.Equal(expected, Assert.IsType<Reading.Number>(reading).Value, Math.Abs(expected) * 1e-9);
        }
        else
        {
            Assert.Equal(expect == "dimension", Assert.IsType<Reading.Unreadable>(reading).IsWrongDimension);
        }
    }

    [Fact]
    public void A_plain_decimal_reads_the_same_with_and_without_a_sign_of_equality_before_it()
    {
        string[] numbers =
        [
            "0",
            "-0,0",
            "7",
            "-1200",
            "007",
            "0,0450",
            "100.0",
            "1,234",
            "-12.5",
            "123456789012345.678",
        ];
        var units = UnitAtom
            .All.Select(atom => atom.Code)
            .Concat(["1", "kN*m", "cm^4", "kN/cm^2", "1/s", "1/min"])
            .Select(Unit.Of);
        var cases =
            from unit in units
            from number in numbers
            from typed in new[] { number, $"{number} {unit.Code}" }
            select (typed, unit);

        Assert.All(cases, one =>
            Assert.Equal(AnswerReader.Read("= " + one.typed, one.unit), AnswerReader.Read(one.typed, one.unit))
        );
    }

    [Fact]
    public void EveryShownUnitIsAcceptedTypedBack()
    {
        var refused =
            from unit in UnitAtom.All.Select(atom => atom.Code).Concat(CompoundUnits.Split(' ')).Select(Unit.Of)
            from written in new[] { unit.Show(Language.Ru), unit.Show(Language.En), unit.Code }
            from number in "-0,125|-1.25e-1|−1,25·10⁻¹".Split('|')
            where
                AnswerReader.Read($"{number} {written}", unit)
                    is not Reading.Number { Value: > -0.12500001 and < -0.12499999 }
            select $"{number} {written}";

        Assert.Empty(refused);
    }

    [Theory]
    [InlineData("0,0270", 3)]
    [InlineData("12 000", 2)]
    [InlineData("-2,10·10^5 Па", 3)]
    [InlineData("1,5e-3", 2)]
    [InlineData("8/30", 12)]
    public void CountsSignificantDigits(string typed, int digits) =>
        Assert.Equal(digits, Assert.IsType<Reading.Number>(AnswerReader.Read(typed, Unit.Of("MPa"))).Digits);

    [Theory]
    [InlineData("2,1·105", "power seems to be lost")]
    [InlineData("160 мПа", "milli")]
    [InlineData("15, 4", "several numbers")]
    [InlineData("4,7,2", "stray comma")]
    [InlineData("3,5e", "exponent must follow")]
    [InlineData("(14+3", "brackets")]
    [InlineData("1О5", "looks like a digit")]
    [InlineData("9/0", "division by zero")]
    [InlineData("45 rY", "keyboard layout")]
    [InlineData("12\t345", "several numbers")]
    [InlineData("5 кН", "measured in MPa")]
    public void SaysHowToRetype(string typed, string advice) =>
        Assert.Contains(advice, ReasonFor(typed), StringComparison.Ordinal);

    [Fact]
    public void StatesItsLimits()
    {
        Assert.IsType<Reading.Number>(AnswerReader.Read(Nested(AnswerReader.MaxDepth), Unit.One));
        Assert.Contains("nest", ReasonFor(Nested(AnswerReader.MaxDepth + 1)), StringComparison.Ordinal);
        Assert.Contains("500", ReasonFor(new string('1', AnswerReader.MaxLength + 1)), StringComparison.Ordinal);

        static string Nested(int depth) => $"{new string('(', depth)}1{new string(')', depth)}";
    }

    [Fact]
    public void AnyTextGivesAFiniteNumberOrAReason()
    {
        var pieces =
            "0|1|10|345|,|.| |-|+|*|/|^|(|)|e|√|pi|²|⁻|⁰|°|'|\"|=|M|кг|м|см2|кв.|т|%|½|\u200B|\uD835|x|٣|1/|2^|a=|(a)".Split(
                '|'
            );
        Unit[] fields = [Unit.One, Unit.Of("deg"), Unit.Of("kN*m")];
        var random = new Random(1);
        for (var run = 0; run < 20_000; run++)
        {
            var phrase = string.Concat(random.GetItems(pieces, random.Next(1, run % 10 == 0 ? 4 : 10)));
            var typed =
                run % 10 == 0
                    ? $"{random.Next(2)}{string.Concat(Enumerable.Repeat(phrase, 490 / phrase.Length))}?"[
                        random.Next(2)..
                    ]
                    : phrase;

            var reading = AnswerReader.Read(typed, fields[run % fields.Length]);

            Assert.True(
                reading
                    is Reading.Number { Value: > double.MinValue and < double.MaxValue }
                        or Reading.Unreadable { Reason.Ru.Length: > 0 },
                typed
            );
        }
    }

    private static string ReasonFor(string typed) =>
        Assert.IsType<Reading.Unreadable>(AnswerReader.Read(typed, Unit.Of("MPa"))).Reason.En;
}
