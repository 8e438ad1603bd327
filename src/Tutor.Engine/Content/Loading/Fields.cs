using System.Text.RegularExpressions;
using Tutor.Engine.Content.Yaml;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Binding;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;

namespace Tutor.Engine.Content.Loading;

/// <summary>Reads the kinds of field that givens, steps and blocks share.</summary>
internal static partial class Fields
{
    public static readonly string[] CandidateKeys = ["from", "to", "step", "one_of", "rows", "value", "where", "by"];

    public static Unit AsUnit(this YamlValue field) =>
        Unit.FromCode(field.Scalar)
        ?? throw field.Fault($"Неизвестная единица «{field.Scalar}».", $"Unknown unit '{field.Scalar}'.");

    /// <summary>A name for files and JSON: lower-case Latin letters, digits and hyphens.</summary>
    public static string AsCode(this YamlValue field) =>
        Code().IsMatch(field.Scalar)
            ? field.Scalar
            : throw field.Fault(
                "Имя пишется строчными латинскими буквами, цифрами и дефисами.",
                "Write the name in lower-case Latin letters, digits and hyphens."
            );

    /// <summary>A share written as <c>0.05</c> or <c>5%</c>.</summary>
    public static double AsShare(this YamlValue field) =>
        field.Scalar.EndsWith('%')
            ? new YamlValue(field.Place, field.Scalar[..^1]).Number(0, 50) / 100
            : field.Number(0, 0.5);

    public static Expr AsFormula(this YamlValue field, Scope scope, Sort? sort = null) =>
        field.Binding(() => sort is null ? scope.Bind(field.Scalar) : Typing.Expect(scope.Bind(field.Scalar), sort));

    /// <summary>
    /// A formula for a variable's value, where a bare number is in its unit and a bare word may be an option or a row.
    /// </summary>
    public static Expr AsValueOf(this YamlValue field, Variable variable, Scope scope)
    {
        var (sort, vocabulary) = (variable.Sort, scope.Library.Vocabulary);
        if (sort.Kind == SortKind.Number && variable.Unit is { } unit && field.NumberOrNull is { } number)
        {
            return new Constant(unit.ToSi(number), sort) { Unit = unit };
        }

        if (sort.Options.Contains(field.Scalar))
        {
            return new Constant(vocabulary.Add(field.Scalar), Sort.OneOf([field.Scalar]));
        }

        if (sort is { Kind: SortKind.Row, Tables: [var table] } && table.Key.Cells.Contains(field.Scalar))
        {
            return new Constant(vocabulary.ValueOf(new Formulas.Tables.Row(table, table.FindRow(field.Scalar))), sort);
        }

        var formula = field.AsFormula(scope, sort);
        var stray = formula
            .Sort.Options.Except(sort.Options)
            .Concat(formula.Sort.Tables.Except(sort.Tables).Select(one => one.Name))
            .FirstOrDefault();
        return stray is null
            ? formula
            : throw field.Fault(
                $"«{stray}» нет среди объявленных значений.",
                $"'{stray}' is not among the declared values."
            );
    }

    public static Rule AsRule(this YamlValue field, Scope scope) =>
        new(
            field.Allow("rule", "message", "loose").Require("rule").AsFormula(scope, Sort.Truth),
            field.Require("message").Text,
            field.Place
        )
        {
            IsLoose = field["loose"]?.Flag ?? false,
        };

    public static PlausibleRange AsPlausibleRange(this YamlValue field, Scope scope)
    {
        var unit = field.Allow("label", "formula", "unit", "from", "to")["unit"]?.AsUnit() ?? Unit.One;
        var from = field.Require("from").Number(0, 1e12);
        return new PlausibleRange(
            field.Require("label").Text,
            field.Require("formula").AsFormula(scope, Sort.Number(unit.Dimension)),
            unit,
            from,
            field.Require("to").Number(from, 1e12)
        );
    }

    public static IReadOnlyList<Option> AsOptions(this YamlValue field, Vocabulary vocabulary) =>
        [.. field.Entries.Select(entry => new Option(entry.Key, entry.Value.Text, vocabulary.Add(entry.Key)))];

    public static Expr AsTable(this YamlValue field, Scope scope) => field.AsFormula(scope, new Sort(SortKind.Table));

    /// <summary>
    /// Null where the map names no candidates. <paramref name="table"/> is the variable's own, if it is a row.
    /// </summary>
    public static Candidates? AsCandidates(this YamlValue map, Variable variable, Scope scope, Expr? table)
    {
        if (map["one_of"] is { } list)
        {
            return new Candidates.Listed([.. list.Items.Select(item => item.AsValueOf(variable, scope))]);
        }

        if ((map["from"] ?? map["to"] ?? map["step"]) is not null)
        {
            return variable.Sort.Kind == SortKind.Number
                ? new Candidates.Range(Value("from"), Value("to"), Value("step"))
                : throw map.Fault("Диапазон бывает только у числа.", "Only a number can have a range.");
        }

        if ((map["rows"]?.AsTable(scope) ?? table) is not { } rows)
        {
            return null;
        }

        var row = new Variable("it", scope.Library.NewSlot(), rows.Sort with { Kind = SortKind.Row });
        var inner = new Scope(scope);
        inner.TryDefine(row.Id, [], new Reference(row));
        var value = map["rows"] is null ? new Reference(row) : map.Require("value").AsValueOf(variable, inner);
        return new Candidates.Rows(
            scope.Library.Vocabulary,
            rows,
            row,
            value,
            map["where"]?.AsFormula(inner, Sort.Truth),
            map["by"]?.AsFormula(inner)
        );

        Expr Value(string key) => map.Require(key).AsValueOf(variable, scope);
    }

    /// <summary>Reports a formula's fault at its column in the file.</summary>
    public static T Binding<T>(this YamlValue field, Func<T> bind)
    {
        try
        {
            return bind();
        }
        catch (FormulaException problem)
        {
            throw new ContentException(
                problem.IsEcho
                    ? []
                    :
                    [
                        new ContentFault(
                            field.Place with
                            {
                                Column = field.Place.Column + problem.Offset,
                            },
                            problem.Reason
                        ),
                    ]
            );
        }
    }

    [GeneratedRegex(@"^[a-z0-9][a-z0-9-]*\z")]
    private static partial Regex Code();
}
