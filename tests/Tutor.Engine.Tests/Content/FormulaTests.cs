using Tutor.Engine.Sheets;

namespace Tutor.Engine.Tests.Content;

public class FormulaTests
{
    private const string Table = "x [mm],name,c10,c20\n0,a,1,2\n10,b,0.5,1\n30,c,0.1,\n";

    [Theory]
    [InlineData("-2^2 + 2^(3^2) / 4 - 1 - 1", 122)]
    [InlineData("15 cm / 3 mm + 50%", 50.5)]
    [InlineData("10 [kN/m] * (2 m)^2 / 8 / 1 [kN*m]", 5)]
    [InlineData("sin(30 deg) + cos(90 deg) + atan2(1 m, 100 cm) / pi", 0.75)]
    [InlineData("if(1 > 2, 1, 0.1 + 0.2 == 0.3 and not no, 2, 3)", 2)]
    [InlineData("match(largest('a', 1 m, 'b', 200 cm), 'a', 1, 'b', 2) + nth(2, 10, 20)", 22)]
    [InlineData("sum(j^2 for j in 1..4 if j != 2) + count(yes, no, yes)", 28)]
    [InlineData("round_up(0.3 m, 10 cm) / 1 cm + round_down(29 mm, 1 cm) / 1 mm + round(2.5)", 53)]
    [InlineData("clamp(7, 1, 5) + sign(0) + cbrt(27 [m^3]) / 1 m", 9)]
    [InlineData("root(x^2 - 9 [m^2] for x in 0 m..10 m) / 1 m", 3)]
    [InlineData("interpolate(t, 20 mm, 'c10') + interpolate(t, 5 mm, 15)", 1.425)]
    [InlineData("row_below(t, 29 mm).c10 + row_above(t, 10 mm).c10 + row(t, 0 mm).c20", 2.6)]
    [InlineData("argmin(r.c10 for r in t if r.x < 20 mm).c20 + min(r.x for r in t if r.x >= 11 mm) / 1 cm", 4)]
    [InlineData("interpolate(t, 1 m, 'c10')", 0.1)]
    public void A_formula_gives_the_value_worked_by_hand(string formula, double expected)
    {
        var sheet = SmallTask.Load(
            "given: {a: {LABEL, default: 1}}",
            $"- {{quantity: y, LABEL, unit: 1, formula: \"{formula}\"}}",
            ("variants/tables/t.csv", Table)
        );

        var value = Assert.IsType<Value.Quantity>(sheet.Grade("").Reference.ValueOf(sheet.Steps[0]));

        Assert.Equal(expected, value.Number, 1e-9);
    }
}
