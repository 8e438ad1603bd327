using Tutor.Formulas.Answers;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;
using Tutor.Formulas.Writing;

namespace Tutor.Formulas.Tests.Answers;

public class WrittenFuzzTests
{
    private static readonly int Rounds = int.Parse(
        Environment.GetEnvironmentVariable("FUZZ_ROUNDS") ?? "3000",
        provider: null
    );

    private static readonly Variable Z = new("z", 0, Sort.Pure) { Symbol = new Text("z", "z") };

    private static readonly string[] Pieces =
        "0!1!12!345!,!.! !-!+!*!/!^!^0!(!)!|!e!√!∛!pi!²!°!=!≈!;!:!→!<!≤!z!z_!x!sin!ln!max(!кН!м!1/м!(сжатие)!Ø!%!∞!\uD835!Σ".Split(
            '!'
        );

    [Fact]
    public void Fuzzed_text_is_read_or_refused_and_what_was_one_value_before_stays_so()
    {
        Unit[] fields = [Unit.One, Unit.Of("deg"), Unit.Of("kN*m"), Unit.Of("deg/m")];
        var random = new Random(2);
        for (var round = 0; round < Rounds; round++)
        {
            var phrase = string.Concat(random.GetItems(Pieces, random.Next(1, round % 20 == 0 ? 5 : 9)));
            var typed = round % 20 == 0 ? string.Concat(Enumerable.Repeat(phrase, 490 / phrase.Length)) : phrase;
            var field = fields[round % fields.Length];

            var (reading, before) = (AnswerReader.Read(typed, field), AnswerReader.ReadValueOnly(typed, field));
            var expression = ExpressionReader.Read(typed, Letters(), field);
            _ = TypedLine.Split(typed)?.Substitution?.Evaluate();

            Assert.True(reading is Reading.Unreadable or Reading.Number { Value: > -1e200 and < 1e200 }, typed);
            Assert.True(expression.Formula is null != expression.Problem is null, typed);
            Assert.True(
                before is Reading.Unreadable || typed.Contains("^0", StringComparison.Ordinal) || reading == before,
                typed
            );
        }
    }

    [Fact]
    public void A_fuzzed_formula_reads_back_and_keeps_its_value_when_its_terms_are_collected()
    {
        var random = new Random(3);
        for (var round = 0; round < Rounds / 3; round++)
        {
            var formula = Draw(random, depth: 3);
            var value = formula.Evaluate(_ => 1.7);

            foreach (var code in (string[])[formula.Code(), Polynomial.Of(formula).Write(asFractions: true).Code()])
            {
                var read = ExpressionReader.Read(code, Letters(), Unit.One).Formula;
                Assert.True(
                    code.Length > AnswerReader.MaxLength
                        || !double.IsFinite(value)
                        || Math.Abs((read?.Evaluate(_ => 1.7) ?? double.NaN) - value) <= 1e-4 * (1 + Math.Abs(value)),
                    $"{formula.Code()} as {code}"
                );
            }
        }
    }

    private static Spellings Letters()
    {
        var letters = new Spellings();
        letters.AddAll([Z]);
        return letters;
    }

    private static Written Draw(Random random, int depth) =>
        random.Next(depth == 0 ? 2 : 9) switch
        {
            0 => Written.Of(random.Next(1, 40) / 4.0),
            1 => Spellings.SymbolOf(Z),
            2 => Written.Apply("^", Draw(random, depth: 0), Written.Of(random.Next(2, 4))),
            3 => Written.Apply(random.GetItems(["neg", "abs", "cbrt"], 1)[0], Draw(random, depth - 1)),
            _ => Written.Apply(
                random.GetItems(["+", "-", "*", "/"], 1)[0],
                Draw(random, depth - 1),
                Draw(random, depth - 1)
            ),
        };
}
