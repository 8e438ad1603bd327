using Tutor.Engine.Algebra;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Tables;
using Tutor.Formulas.Units;
using Tutor.Rendering.Tasks;
using Tutor.Rendering.Templating;
using Tutor.Rendering.Typesetting;

namespace Tutor.Rendering.Working;

/// <summary>
/// Writes the steps of one run as Markdown: formula, substitution, result. It defines each helper and table value where
/// it is first used.
/// </summary>
internal sealed class StepWriter(Solution run, RenderOptions options)
{
    // Past this a formula is no longer read by anybody, and only its result is given.
    private const int MaxParts = 400;
    private readonly HashSet<object> defined = [];
    private readonly Lazy<Glossary> glossary = new(() => Glossary.Of(run.Sheet.Content));

    private Language Language => options.Language;

    public static string Display(string tex) => $"$${tex}$$";

    public static string TitleOf(Table table, Language language) => table.Title?.In(language) ?? table.Name;

    /// <summary>Says what units a substitution's numbers were converted to.</summary>
    public static string Note(string units, RenderOptions options) =>
        units.Length == 0 ? "" : @"\quad" + Tex.Words($"({options.T("числа в", "numbers in")} {units})");

    public static bool IsWritable(Term term) => term.All().Take(MaxParts + 1).Count() <= MaxParts;

    /// <summary>Paragraphs of Markdown.</summary>
    public List<string> Write(Step step)
    {
        var lines = new List<string>();
        var value = run.ValueOf(step);
        if (step.Kind == StepKind.Quantity && value is Value.Quantity)
        {
            WriteQuantity(step, lines);
            return lines;
        }

        if (value is Value.Expression)
        {
            Define(run.WorkingOf(step), lines);
            lines.Add(Display(ExpressionChain(step, value)));
            return lines;
        }

        if (step.Kind == StepKind.Choice)
        {
            Grounds(step.Formula).ForEach(condition => WriteCondition(condition, lines));
        }

        var shown = ValueCommands.Equation(step.Variable.Symbol, value, Language, Substitution.Digits);
        lines.Add(
            step.Kind == StepKind.Pick
                ? $"{options.T("Принимаем", "We take")}{(value is Value.Quantity ? "" : ":")} {shown}."
            : step.IsRequired
                ? (
                    value?.Code == "yes"
                        ? options.T("Условие выполнено.", "The condition is met.")
                        : options.T("**Условие не выполнено.**", "**The condition is not met.**")
                )
            : $"{options.T("Ответ", "Answer")}: {shown.TrimEnd('.')}."
        );
        foreach (
            var bound in step.Rules.Where(rule => !rule.IsLoose).SelectMany(rule => Bounds(run.TermOf(rule.Condition)))
        )
        {
            WriteCondition(bound, lines);
        }

        return lines;
    }

    /// <summary>
    /// M(z) = formula = numbers, and then <paramref name="result"/> with like terms collected, if given.
    /// </summary>
    public string ExpressionChain(Step step, Value? result)
    {
        var term = run.WorkingOf(step);
        var numbers = new ExpressionKey(run.Sheet, step, run.Frame).Substituted(step.Formula);
        string?[] links =
        [
            step.Variable.Symbol?.In(Language),
            IsWritable(term) ? new TermWriter(Language).Write(term).Tex : null,
            IsWritable(term) ? new WrittenTex(Language, Substitution.Digits).Write(numbers) : null,
            result is null ? null : ValueCommands.TexOf(result, Language),
        ];
        return string.Join(" = ", links.OfType<string>().DistinctBy(link => PlainMath.Write(Tex.Parse(link))));
    }

    /// <summary>The helpers and table values that a formula uses and that have not been given yet.</summary>
    public void Define(Term term, List<string> lines)
    {
        var knowns = term.All()
            .OfType<Term.Known>()
            .Where(known => double.IsFinite(known.Value) && !known.IsTableKey())
            .ToList();
        foreach (var known in knowns)
        {
            if (known.Variable is { } variable && run.Sheet.LineOf(variable) is Helper helper && defined.Add(helper))
            {
                WriteQuantity(helper, lines);
            }
        }

        foreach (
            var cells in knowns
                .Where(known => known.Row is { } row && defined.Add((row, known.Symbol)))
                .GroupBy(known => known.Row!.Value)
        )
        {
            lines.Add(
                $"{Source(cells.Key)}: "
                    + $"{string.Join("; ", cells.Select(cell => $"${Chain(null, cell, cell.ShownUnit(), cell.Value, out _)}$"))}."
            );
        }
    }

    private string Source(Row row) =>
        $"{TitleOf(row.Table, Language)}, "
        + $"{SafeMarkdown.Escape((glossary.Value.Cell(row.Name.En) ?? row.Name).In(Language))}";

    private void WriteQuantity(Line line, List<string> lines)
    {
        var (symbol, value) = (line.Variable.Symbol?.In(Language), run.Frame.Values[line.Variable.Slot]);
        var term = WayTo(value, line);
        var unit = line.Variable.Unit ?? term.ShownUnit();

        // A student's value may not be what their other values give, as after a revised design. The line then ends in
        // its true result, and their value follows it.
        var result = Agreements.Between(term.Value, value, unit) == Agreement.None ? term.Value : value;
        string[] carried = result.Equals(value)
            ? []
            :
            [
                $"{options.T("Далее в расчёте принято", "The calculation goes on with")} "
                    + $"${(string.IsNullOrEmpty(symbol) ? "" : $"{symbol} = ")}{Result(value, unit)}$.",
            ];
        if (term is Term.Known { Row: { } row })
        {
            lines.AddRange([$"{Source(row)}: ${symbol} = {Result(result, unit)}$.", .. carried]);
            return;
        }

        Define(term, lines);
        var tables = term.All()
            .Select(part => (part as Term.Interpolated)?.Table ?? (part as Term.Found)?.Table)
            .OfType<Table>()
            .Distinct();
        lines.AddRange(
            tables.Select(table =>
                $"{options.T("По таблице", "From the table")} "
                + $"{options.T("«", "“")}{TitleOf(table, Language)}{options.T("»", "”")}:"
            )
        );
        var tex = term
            is Term.Applied
            {
                Function.Name: "round_up" or "round_down" or "round_to" or "ceil" or "floor" or "round"
            } rounding
            ? $@"{Chain(symbol, rounding.First, unit, rounding.First.Value, out var units)} \to {Result(result, unit)}"
            : Chain(symbol, term, unit, result, out units);
        lines.AddRange([Display(tex + Note(units, options)), .. carried]);
    }

    /// <summary>The main formula, unless the value is that of another right way, which the student then took.</summary>
    private Term WayTo(double value, Line line)
    {
        var (main, unit) = (run.TermOf(line.Formula), line.Variable.Unit ?? Unit.One);
        return Leads(main)
            ? main
            : ((line as Step)?.Alternatives ?? [])
                .Select(run.TermOf)
                .FirstOrDefault(way => double.IsFinite(way.Value) && Leads(way))
                ?? main;

        bool Leads(Term way) => Agreements.Between(way.Value, value, unit) != Agreement.None;
    }

    private string Result(double value, Unit unit) =>
        Numeral.WithUnit(unit.FromSi(value), unit, Language, Substitution.Digits);

    /// <summary>Symbol = formula = numbers = result, without the links that would only repeat another.</summary>
    private string Chain(string? symbol, Term term, Unit unit, double value, out string units)
    {
        var links = new List<string?> { symbol };
        var sign = Agreements.Between(term.Value, value, unit) == Agreement.Near ? @"\approx" : "=";
        units = "";
        if (term is Term.Known known)
        {
            links.Add(known.Symbol.In(Language));
        }
        else if (!term.IsNumber() && IsWritable(term))
        {
            var numbers = new Substitution(term, unit, run.Sheet, Language);
            links.Add(
                term.All().Any(part => part is Term.Known) || term is Term.Interpolated
                    ? new TermWriter(Language).Write(term, unit.Code == "deg").Tex
                    : null
            );
            if (
                term
                is not (
                    Term.Interpolated { Arithmetic: Term.Literal }
                    or Term.Applied { Function.Name: "neg", First: Term.Known }
                )
            )
            {
                links.Add(numbers.Tex);
                links.Add(
                    numbers.Unit == unit || value == 0 ? null : Result(sign == "=" ? value : term.Value, numbers.Unit)
                );
                (sign, units) = (numbers.LeavesRemainder ? @"\approx" : sign, numbers.ConvertedTo);
            }
        }

        var before = string.Join(
            " = ",
            links.Where(link => !string.IsNullOrEmpty(link)).Select(link => link!.Trim()).Distinct()
        );
        return before.Length == 0 ? Result(value, unit) : $"{before} {sign} {Result(value, unit)}";
    }

    /// <summary>The comparisons that a choice rests on: those of the cases that were tried, then its own.</summary>
    private List<Term> Grounds(Expr formula)
    {
        if (formula is not Conditional cases)
        {
            return [.. Comparisons(run.TermOf(formula))];
        }

        // Where the data only select the comparison to make, that selection is not worth a line.
        var taken = Grounds(cases.Condition.Holds(run.Frame.Copy()) ? cases.Then : cases.Otherwise);
        return [.. Grounds(cases.Condition).Where(test => taken.Count == 0 || test.All().Any(IsComputed)), .. taken];

        bool IsComputed(Term term) =>
            term is Term.Known { Variable: { } variable } && run.Sheet.LineOf(variable) is not null;
    }

    /// <summary>The inequalities between named values that a pick must meet.</summary>
    private static IEnumerable<Term> Bounds(Term rule) =>
        rule switch
        {
            Term.Applied { Function.Name: "and" } => rule.Parts().SelectMany(Bounds),
            Term.Applied { Function.IsOrdering: true }
                when rule.Parts().All(side => side.All().Any(part => part is Term.Known))
                    && !rule.All().Any(part => part is Term.Found) => Comparisons(rule),
            _ => [],
        };

    private static IEnumerable<Term> Comparisons(Term term) =>
        term switch
        {
            Term.Applied { Function.Signature: Signature.Logic } => term.Parts().SelectMany(Comparisons),
            Term.Applied { First: not Term.Word }
            or Term.Contest when term.Parts().All(part => double.IsFinite(part.Value)) => [term],
            _ => [],
        };

    private void WriteCondition(Term condition, List<string> lines)
    {
        Define(condition, lines);
        var sides = condition.Parts();
        var unit = (sides.FirstOrDefault(side => side is Term.Known) ?? sides[0]).ShownUnit();
        var units = new List<string>();
        var chains = sides
            .Select(side =>
            {
                var chain = Chain(
                    null,
                    side,
                    side.Value == 0 && side is Term.Literal ? Unit.One : unit,
                    side.Value,
                    out var converted
                );
                units.Add(converted);
                return chain;
            })
            .ToList();
        var written = condition is Term.Applied comparison
            ?
            [
                $@"{chains[0]}\; {TrueRelation(comparison)} \;{chains[1]}{Note(string.Join("; ", units.Where(one => one.Length > 0).Distinct()), options)}",
            ]
            : chains.Select((chain, at) => chain + Note(units[at], options));
        lines.AddRange([.. written.Select(Display).Except(lines)]);
    }

    /// <summary>A comparison that fails is written the way round that it holds.</summary>
    private string TrueRelation(Term.Applied comparison) =>
        (comparison.Function.Name, comparison.Value == 1) switch
        {
            ("multiple_of", var holds) => Tex.Words(
                holds ? options.T("кратно", "is a multiple of") : options.T("не кратно", "is no multiple of")
            ),
            (var name, true) => TermWriter.RelationSign(name),
            (var name, _) => TermWriter.RelationSign(
                name switch
                {
                    "<=" => ">",
                    "<" => ">=",
                    ">=" => "<",
                    ">" => "<=",
                    "==" => "!=",
                    _ => "==",
                }
            ),
        };
}
