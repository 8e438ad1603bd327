using System.Globalization;
using Tutor.Engine.Content.Loading;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Tables;

namespace Tutor.Rendering.Tasks;

/// <summary>
/// A named value as a template may know it; <paramref name="Value"/> is null where it is absent or withheld.
/// </summary>
internal sealed record NamedValue(Variable Variable, Text Label, Value? Value);

/// <summary>Decides which of a sheet's values a template sees, and turns them into a script's plain values.</summary>
internal sealed class SheetValues
{
    private readonly Dictionary<string, NamedValue> byId = [];

    private SheetValues(Solution run, Func<Step, Value?>? valueOf)
    {
        var data = run.Variant.Data.ToDictionary(item => item.Given, item => item.Value);
        foreach (var given in run.Sheet.Givens.Where(given => !given.IsHidden))
        {
            byId[given.Id] = new NamedValue(given.Variable, given.Label, data.GetValueOrDefault(given));
        }

        var withheld = new HashSet<Variable>();
        var helpers = new List<(Helper Line, Value? Value)>();
        foreach (var line in run.Sheet.Lines)
        {
            var value =
                line is Step step ? valueOf?.Invoke(step)
                : RestsOn(line.Formula, withheld) ? null
                : run.ValueOf(line);
            // An answer that is not carried, such as a zero, is replaced in the run by the computed value.
            if (
                (value is null || value.Code != run.ValueOf(line)?.Code)
                && run.Reaches(line)
                && line.Variable.Sort.Kind != SortKind.Table
            )
            {
                withheld.Add(line.Variable);
            }

            if (line is Helper helper)
            {
                helpers.Add((helper, value));
            }
            else if (line is Step asked && valueOf is not null)
            {
                byId[line.Id] = new NamedValue(line.Variable, asked.Label, value);
            }
        }

        // A block's private name may repeat another, so the rubric's own comes first.
        foreach (
            var (line, value) in helpers
                .OrderBy(helper => helper.Line.Place.File != run.Sheet.Task.RubricPath)
                .ThenBy(helper => helper.Value is null)
        )
        {
            byId.TryAdd(line.Id, new NamedValue(line.Variable, Text.Empty, value));
        }
    }

    /// <summary>The givens, and the helpers that rest on them alone.</summary>
    public static SheetValues ForStatement(Solution run) => new(run, null);

    public static SheetValues ForSolution(Solution run) => new(run, run.ValueOf);

    /// <summary>Only what the student has typed, and the helpers that rest on that alone.</summary>
    public static SheetValues ForAnswers(GradedSheet graded)
    {
        var typed = graded.Marks.Where(mark => mark.IsJudged).ToDictionary(mark => mark.Step, mark => mark.Read);
        return new(graded.Own, typed.GetValueOrDefault);
    }

    public static Dictionary<string, object?> Cells(Row row)
    {
        var cells = row.Table.Columns.ToDictionary(
            column => column.Name,
            object? (column) =>
                column.IsNumeric ? Numbers.Clean(column.Unit.FromSi(column[row.Index])) : column.Cells[row.Index]
        );
        (cells["code"], cells["name"]) = (row.Code, row.Name);
        return cells;
    }

    public NamedValue? Find(string id) => byId.GetValueOrDefault(id);

    public Dictionary<string, object?> ToScript()
    {
        var all = new Dictionary<string, object?>();
        foreach (var (id, named) in byId)
        {
            var name = Name.Parse(id, default);
            string[] path = [name.Word, .. name.Indices.Select(index => index.ToString(CultureInfo.InvariantCulture))];
            var holder = all;
            foreach (var key in path[..^1])
            {
                holder?.TryAdd(key, new Dictionary<string, object?>());
                holder = holder?[key] as Dictionary<string, object?>;
            }

            holder?.TryAdd(path[^1], Plain(named));
        }

        return all;
    }

    private static bool RestsOn(Expr formula, HashSet<Variable> withheld) =>
        withheld.Count > 0
        && (
            formula is Reference reference
                ? withheld.Contains(reference.Variable)
                : formula.Operands.Any(part => RestsOn(part, withheld))
        );

    private static object? Plain(NamedValue named) =>
        (named.Value, named.Variable.Sort.Kind) switch
        {
            (Value.Quantity quantity, _) => quantity.Number,
            (Value.Chosen chosen, SortKind.Truth) => chosen.Code == "yes",
            (Value.Chosen chosen, _) => chosen.Code,
            (Value.TableRow row, _) => Cells(row.Row),
            (_, SortKind.Number) => double.NaN,
            (_, SortKind.Row) => NoCells(named.Variable.Sort.Tables),
            _ => null,
        };

    private static Dictionary<string, object?> NoCells(IEnumerable<Table> tables)
    {
        var cells = tables
            .SelectMany(table => table.Columns)
            .DistinctBy(column => column.Name)
            .ToDictionary(column => column.Name, object? (_) => double.NaN);
        (cells["code"], cells["name"]) = (null, "");
        return cells;
    }
}
