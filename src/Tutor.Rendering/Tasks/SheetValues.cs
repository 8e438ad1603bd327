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
    private readonly Solution run;
    private readonly SheetNames names;
    private readonly bool showsSteps;
    private readonly Value?[] byLine;

    private SheetValues(Solution run, Func<Step, Value?>? valueOf)
    {
        (this.run, names, showsSteps) = (run, SheetNames.Of(run.Sheet), valueOf is not null);
        var lines = run.Sheet.Lines;
        byLine = new Value?[lines.Count];
        var isWithheld = new bool[lines.Count];
        Predicate<int> withholds = source => isWithheld[source];
        for (var at = 0; at < byLine.Length; at++)
        {
            var line = lines[at];
            bool isOwn;
            if (line is Step step)
            {
                // An answer that is not carried, such as a zero, is replaced in the run by the computed value.
                byLine[at] = valueOf?.Invoke(step);
                isOwn =
                    byLine[at] is { } value && run.ValueOf(step) is { } own && (value == own || value.Code == own.Code);
            }
            else
            {
                byLine[at] = Array.Exists(names.Sources[at], withholds) ? null : run.ValueOf(line);
                isOwn = byLine[at] is not null;
            }

            isWithheld[at] = !isOwn && run.Reaches(line) && line.Variable.Sort.Kind != SortKind.Table;
        }
    }

    /// <summary>The ids that <see cref="Find"/> was asked for.</summary>
    public HashSet<string> Asked { get; } = [];

    private Dictionary<Given, Value> Data =>
        field ??= run.Variant.Data.ToDictionary(item => item.Given, item => item.Value);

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

    public NamedValue? Find(string id)
    {
        var named = Peek(id);
        if (named is not null)
        {
            Asked.Add(id);
        }

        return named;
    }

    /// <summary>As <see cref="Find"/>, leaving no trace in <see cref="Asked"/>.</summary>
    public NamedValue? Peek(string id)
    {
        var lines = run.Sheet.Lines;
        if (showsSteps && names.Steps.TryGetValue(id, out var place))
        {
            return new(lines[place].Variable, ((Step)lines[place]).Label, byLine[place]);
        }

        if (names.Givens.TryGetValue(id, out var given))
        {
            return new(given.Variable, given.Label, Data.GetValueOrDefault(given));
        }

        if (!names.Helpers.Contains(id))
        {
            return null;
        }

        // Of helpers with one name the rubric's own comes first, and then one that has a value.
        var helper = names.Helpers[id].MinBy(at => (SheetNames.IsFromBlock(lines[at], run.Sheet), byLine[at] is null));
        return new(lines[helper].Variable, Text.Empty, byLine[helper]);
    }

    /// <summary>
    /// The word with its plain value, where indices make nested dictionaries; null for an unknown one.
    /// </summary>
    public Dictionary<string, object?>? ToScript(string word)
    {
        Dictionary<string, object?>? all = null;
        foreach (var (id, path) in names.ByWord[word])
        {
            if (Find(id) is not { } named)
            {
                continue;
            }

            var holder = all ??= [];
            foreach (var key in path.AsSpan(..^1))
            {
                if (holder?.ContainsKey(key) == false)
                {
                    holder[key] = new Dictionary<string, object?>();
                }

                holder = holder?[key] as Dictionary<string, object?>;
            }

            holder?.TryAdd(path[^1], Plain(named));
        }

        return all;
    }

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
