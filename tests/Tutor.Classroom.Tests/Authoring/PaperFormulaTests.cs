using Tutor.Classroom.Authoring.Paper;
using Tutor.Classroom.Authoring.Tables;
using Tutor.Formulas;
using Tutor.Rendering;

namespace Tutor.Classroom.Tests.Authoring;

public sealed class PaperFormulaTests
{
    [Theory]
    [InlineData("4F/(π·d²·n)", "4 * F / (pi * d^2 * n)")]
    [InlineData("4F/πd²n", "4 * F / (pi * d^2 * n)")]
    [InlineData("4*F/(pi*d^2*n)", "4 * F / (pi * d^2 * n)")]
    [InlineData("ql⁴/8EI", "q * l^4 / (8 * E * I)")]
    [InlineData("F/A·l", "F / A * l")]
    [InlineData("F/l/n", "F / l / n")]
    [InlineData("F/ln", "F / (l * n)")]
    [InlineData("F/(ln)", "F / (l * n)")]
    [InlineData("ln(n)", "ln(n)")]
    [InlineData("0,5F − F₁ + F_1 + F_{1}", "0.5 * F - F_1 + F_1 + F_1")]
    [InlineData("F/-A", "F / (-A)")]
    [InlineData("-d²", "-d^2")]
    [InlineData("n^(1/3) + n⁻¹", "n^(1 / 3) + n^-1")]
    [InlineData("F/А", "F / A")]
    [InlineData("Rср·A + R_cp A", "R_sr * A + R_sr * A")]
    [InlineData("F/A ≤ [τ] и n > 1", "F / A <= tau_adm and n > 1")]
    [InlineData("[tau] + sigma_max + σmax", "tau_adm + sigma_max + sigma_max")]
    [InlineData("[σ]см + [σ_см]", "sigma_sm_adm + sigma_sm_adm")]
    [InlineData("1 < n ≤ 5", "1 < n and n <= 5")]
    [InlineData("√(I/A) + 2√n", "sqrt(I / A) + 2 * sqrt(n)")]
    [InlineData("F sin²α cos 2α", "F * sin(alpha)^2 * cos(2 * alpha)")]
    [InlineData("tg α + sin 30°", "tan(alpha) + sin(30 [deg])")]
    [InlineData("|F − F1|·|n|", "abs(F - F_1) * abs(n)")]
    [InlineData("МАКС(n; 2,5) + min(n, 2)", "max(n, 2.5) + min(n, 2)")]
    [InlineData("если(схема = 1; Fl/4; Fl)", "if(scheme == 1, F * l / 4, F * l)")]
    [InlineData("d + 1 мм + 2 l", "d + 1 [mm] + 2 * l")]
    [InlineData("A + 2 см² ", "A + 2 [cm^2]")]
    [InlineData("q + 2 кН/м", "q + 2 [kN/m]")]
    [InlineData("Δl/l", "Deltal / l")]
    public void A_formula_is_read_as_on_paper_and_typesets(string typed, string expected)
    {
        var formula = PaperFormula.Read(typed, Book());

        Assert.Equal(expected, formula.Code);
        Assert.Contains("<math", new Prose($"${formula.Tex}$").Html, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("πd2/4", "symbol 'd2'")]
    [InlineData("F_2 + F", "symbol 'F_2'")]
    [InlineData("F/[σ]", "symbol '[σ]'")]
    [InlineData("F/[A]", "symbol '[A]'")]
    [InlineData("F/(A", "not closed")]
    [InlineData("F/", "unfinished")]
    [InlineData("2 3", "from '3'")]
    [InlineData("σmax = F/A ≤ [τ]", "a step of its own")]
    [InlineData("((((((((((((((F))))))))))))))", "nested")]
    public void What_could_be_misread_is_refused(string typed, string reason) =>
        Assert.Contains(
            reason,
            Assert.Throws<BadInputException>(() => PaperFormula.Read(typed, Book())).Reason.En,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("Сила F, кН", "Сила", "F", "кН")]
    [InlineData("F (kN)", "", "F", "kN")]
    [InlineData("l [m]", "", "l", "m")]
    [InlineData("q кН/м", "", "q", "кН/м")]
    [InlineData("[τ], МПа", "", "[τ]", "МПа")]
    [InlineData("Допускаемое напряжение [σ]", "Допускаемое напряжение", "[σ]", "")]
    [InlineData("Число заклёпок n", "Число заклёпок", "n", "")]
    [InlineData("Толщина t", "Толщина", "t", "")]
    [InlineData("Сила N", "Сила", "N", "")]
    [InlineData("Толщина листа, мм", "Толщина листа", "", "мм")]
    [InlineData("F, фунт", "", "F", "фунт")]
    [InlineData("№ схемы", "Номер схемы", "схема", "")]
    public void A_heading_is_taken_apart(string heading, string name, string symbol, string unit) =>
        Assert.Equal(new ColumnHeading(name, symbol, unit), ColumnHeading.Read(heading));

    private static SymbolBook Book()
    {
        var book = new SymbolBook();
        Array.ForEach("F F1 d n q l E I A Rср [τ] σ_max [σ]_см α схема Δl".Split(' '), symbol => book.Add(symbol));
        return book;
    }
}
