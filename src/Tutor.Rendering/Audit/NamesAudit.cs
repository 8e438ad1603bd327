using System.Text.RegularExpressions;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Rendering.Typesetting;
using Tutor.Rendering.Working;

namespace Tutor.Rendering.Audit;

/// <summary>Checks that a reader can tell the quantities of one solution apart, by symbol and by label.</summary>
internal static partial class NamesAudit
{
    public static IEnumerable<ContentFault> Check(Solution solution, Language language) =>
        [.. CheckSymbols(solution, language), .. CheckCells(solution, language), .. CheckLabels(solution, language)];

    private static IEnumerable<ContentFault> CheckSymbols(Solution solution, Language language)
    {
        var owners = new Dictionary<string, Variable>();
        foreach (var (variable, place) in Quantities(solution).Where(one => one.Variable.Symbol is { En.Length: > 0 }))
        {
            var symbol = Printed(variable.Symbol, language);
            if (Garbled().IsMatch(symbol))
            {
                yield return Fault(
                    place,
                    $"{variable}: обозначение печатается как «{symbol}».",
                    $"{variable}: the symbol prints as '{symbol}'."
                );
            }
            else if (!owners.TryAdd(symbol, variable) && !IsSameValue(solution, owners[symbol], variable))
            {
                yield return Fault(
                    place,
                    $"{variable} и {owners[symbol]} обозначены одинаково: {symbol}.",
                    $"{variable} and {owners[symbol]} have one symbol, {symbol}."
                );
            }
        }
    }

    /// <summary>Two rows of one table, read in one formula, give their cells the same symbols.</summary>
    private static IEnumerable<ContentFault> CheckCells(Solution solution, Language language)
    {
        foreach (var step in solution.Steps.Where(step => step.Kind == StepKind.Quantity))
        {
            var shared = solution
                .WorkingOf(step)
                .All()
                .OfType<Term.Known>()
                .Where(known => known.Row is not null && !known.IsTableKey())
                .GroupBy(cell => cell.Symbol)
                .FirstOrDefault(cells => cells.DistinctBy(cell => cell.Value).Count() > 1);
            if (shared is not null)
            {
                var symbol = Printed(shared.Key, language);
                yield return Fault(
                    step.Place,
                    $"{step}: в формуле две табличные величины {symbol}. Дайте одной из них своё обозначение в let.",
                    $"{step}: the formula has two table values written {symbol}. "
                        + "Give one a symbol of its own in a 'let'."
                );
            }
        }
    }

    /// <summary>Figures of merit are listed together at the end, away from their sections.</summary>
    private static IEnumerable<ContentFault> CheckLabels(Solution solution, Language language)
    {
        var owners = new Dictionary<(Section?, Pass?, string), Step>();
        foreach (var step in solution.Steps)
        {
            var key = (step.IsCompared ? null : step.Section, step.Pass, step.Label.In(language));
            if (!owners.TryAdd(key, step))
            {
                yield return Fault(
                    step.Place,
                    $"{step} и {owners[key]} названы одинаково.",
                    $"{step} and {owners[key]} have one label."
                );
            }
        }
    }

    private static string Printed(Text? symbol, Language language) =>
        PlainMath.Write(Tex.Parse(symbol?.In(language) ?? ""));

    private static IEnumerable<(Variable Variable, Place Place)> Quantities(Solution solution) =>
        solution
            .Variant.Data.Select(item => (item.Given.Variable, item.Given.Place))
            .Concat(solution.Sheet.Lines.Where(solution.Reaches).Select(line => (line.Variable, line.Place)));

    /// <summary>One quantity may be named twice, as by two blocks that each need it.</summary>
    private static bool IsSameValue(Solution solution, Variable a, Variable b) =>
        a.Sort.Fits(b.Sort) && Function.AreEqual(solution.Frame.Values[a.Slot], solution.Frame.Values[b.Slot]);

    private static ContentFault Fault(Place place, string ru, string en) => new(place, new Text(ru, en));

    // What is left of a counter such as <j>, and an empty part of a subscript.
    [GeneratedRegex(@"[<>]|[(,] ?[,)]")]
    private static partial Regex Garbled();
}
