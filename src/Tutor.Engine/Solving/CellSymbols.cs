using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Tutor.Engine.Content.Loading;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Tables;

namespace Tutor.Engine.Solving;

/// <summary>
/// The symbols of the table cells that a sheet reads. One that another quantity has too takes its table's subscript, so
/// that a section's area is not written A = A + 2A.
/// </summary>
internal sealed partial class CellSymbols(Sheet sheet)
{
    private readonly ConcurrentDictionary<(Table, string), Text> known = [];

    private IEnumerable<Variable> Variables =>
        sheet
            .Givens.Where(given => !given.IsHidden)
            .Select(given => given.Variable)
            .Concat(sheet.Lines.Select(line => line.Variable));

    public Text Of(Table table, Column column) => known.GetOrAdd((table, column.Name), _ => Find(table, column.Name));

    /// <summary>Tables run the subscript into the letter, as in <c>Ix</c> and <c>Rwf</c>.</summary>
    private static Text Plain(string column)
    {
        var name = Range().Replace(column, "");
        var isGreek = name.Any(char.IsLetter) && new Name(name, []).DefaultSymbol().En.StartsWith('\\');
        var spelt = name switch
        {
            "mass" => "m",
            _ when !name.Any(char.IsLetter) => $"c_{name}",
            _ when !isGreek && RunTogether().IsMatch(name) => name.Insert(1, "_"),
            _ => name,
        };
        return new Name(spelt, []).DefaultSymbol();
    }

    private static string Bare(string? tex) => Braces().Replace(tex ?? "", "");

    private Text Find(Table table, string column)
    {
        var symbol = Plain(column);
        var isOfQuantity = Variables.Any(variable =>
            Bare(variable.Symbol?.En) == Bare(symbol.En) || Bare(variable.Symbol?.Ru) == Bare(symbol.Ru)
        );
        var isOfOtherRow = Variables
            .Where(variable =>
                variable is { Symbol: not null, Sort.Kind: SortKind.Row } && !variable.Sort.Tables.Contains(table)
            )
            .Any(variable => variable.Sort.Tables.Any(other => other.FindColumn(column) is not null));
        return isOfQuantity || isOfOtherRow
            ? Name.Subscripted(symbol, sheet.Content.Tables.SubscriptOf(table))
            : symbol;
    }

    // The range that a column holds for, as in beta_f_3_8.
    [GeneratedRegex(@"(?<=[A-Za-z])(_[0-9]+){2}\z")]
    private static partial Regex Range();

    [GeneratedRegex(@"^(?!size)[A-Za-z]([a-z]{1,3}|0)\z")]
    private static partial Regex RunTogether();

    [GeneratedRegex(@"[{}\\ ]")]
    private static partial Regex Braces();
}
