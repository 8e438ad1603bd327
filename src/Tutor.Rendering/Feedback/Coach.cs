using System.Collections.Concurrent;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Rendering.Tasks;
using Tutor.Rendering.Templating;
using Tutor.Rendering.Working;

namespace Tutor.Rendering.Feedback;

/// <summary>The rungs of a step's ladder of hints.</summary>
public enum HintLevel
{
    Idea = 1,
    Formula,
    Substitution,
    Value,
}

/// <summary>
/// Words the feedback and the hints for a graded sheet. Only <see cref="HintLevel.Value"/> tells a step's value.
/// </summary>
public sealed class Coach(GradedSheet graded, RenderOptions options)
{
    private const int EchoDigits = 8;

    private Language Language => options.Language;

    private ConcurrentDictionary<(Verdict, StepKind, Step?), StockPhrase?> Phrases =>
        field ??= new(concurrencyLevel: 1, capacity: 7);

    /// <summary>Empty for a blank step.</summary>
    public Prose Feedback(Mark mark) =>
        mark.Verdict == Verdict.Blank ? Prose.Empty
        : StockFor(mark) is { } phrase ? phrase.With(Echo(mark))
        : Worded(mark, Echo(mark));

    /// <summary>The <see cref="Prose.Plain"/> of <see cref="Feedback"/>, mostly without reading any Markdown.</summary>
    public string PlainFeedback(Mark mark) =>
        mark.Verdict == Verdict.Blank ? ""
        : mark.Read is Value.Quantity or Value.TableRow && StockFor(mark) is { } phrase
            ? phrase.PlainWith(mark.Read.Show(Language, EchoDigits))
        : Feedback(mark).Plain;

    public Prose Hint(Step step, HintLevel level)
    {
        var facts = new HintFacts(graded, step, options);
        return level switch
        {
            HintLevel.Idea => Say(
                "hint-idea",
                step,
                (
                    "idea",
                    new Markup(
                        SkillPage.Find(graded.Own.Sheet.Content.Files, step.Skill, Language)?.Idea.Markdown ?? ""
                    )
                ),
                ("hint", Words(step.Hint))
            ),
            HintLevel.Formula => Say(
                "hint-formula",
                step,
                ("formulas", Listed(facts.Formulas())),
                ("rules", Listed(facts.Rules())),
                ("tables", Listed(facts.Tables()))
            ),
            HintLevel.Substitution => new Gaps(graded).Under(step) is var awaited && awaited.Count > 0
                ? Say("hint-awaited", step, ("awaited", Named(awaited)))
                : Say(
                    "hint-substitution",
                    step,
                    ("lines", Listed(facts.Substituted(out var unit))),
                    ("result_unit", unit),
                    ("tables", Listed(facts.Tables()))
                ),
            _ => Say(
                "hint-value",
                step,
                ("value", new Markup(ValueCommands.Equation(step.Variable.Symbol, facts.Value(), Language)))
            ),
        };
    }

    /// <summary>
    /// A figure of merit of the student's design, asked or not, beside the standard design's. It tells the value.
    /// </summary>
    public Prose Comparison(Step step)
    {
        if (
            graded.Reference.ValueOf(step) is not Value.Quantity own
            || Engine.Solving.Solution.Of(graded.Own.Variant).ValueOf(step)
                is not Value.Quantity { Number: > 0 } standard
        )
        {
            return Prose.Empty;
        }

        return Say(
            "compared",
            step,
            ("own", new Markup(ValueCommands.MarkdownOf(own, Language))),
            ("standard", new Markup(ValueCommands.MarkdownOf(standard, Language))),
            ("percent", Math.Round(100 * ((own.Number / standard.Number) - 1)))
        );
    }

    private string Echo(Mark mark) =>
        mark.Read is null ? "" : ValueCommands.MarkdownOf(mark.Read, Language, EchoDigits);

    /// <summary>Null for a mark that has more to be said of it than that it is right, or follows from a slip.</summary>
    private StockPhrase? StockFor(Mark mark)
    {
        var isBare =
            mark
                is {
                    Verdict: Verdict.Correct or Verdict.Carried,
                    Read: not null,
                    IsDrifted: false,
                    NeedsMoreDigits: false,
                    InvitesWorking: false,
                    MisprintedIn: null,
                    AssumedPicks: [],
                    Step.IsCompared: false,
                }
            && !graded.FailedChecks.Contains(mark.Step);
        if (!isBare)
        {
            return null;
        }

        if (mark.Cause.Count > 1)
        {
            return FindStock(mark);
        }

        var key = (mark.Verdict, mark.Step.Kind, mark.Cause is [var cause] && cause != mark.Step ? cause : null);
        return Phrases.TryGetValue(key, out var phrase) ? phrase : Phrases[key] = FindStock(mark);
    }

    private StockPhrase? FindStock(Mark mark)
    {
        var name = NameOf(mark);
        var causes = string.Join('\n', CausesOf(mark).Select(cause => cause.Source));
        return Wordings.IsBuiltIn(graded.Own.Sheet.Content.Files, name, options)
            ? StockPhrase.Of($"{name} {options.Code} {mark.Step.Kind} {causes}", () =>
                Worded(mark, StockPhrase.StandIn)
            )
            : null;
    }

    private static string NameOf(Mark mark) => mark.IsDrifted ? "drifted" : mark.Verdict.ToString().ToLowerInvariant();

    private List<Markup> CausesOf(Mark mark) => Named(mark.Cause.Where(cause => cause != mark.Step));

    private Prose Worded(Mark mark, string read)
    {
        var step = mark.Step;
        var values = StepValues(step);
        values["read"] = new Markup(read);
        values["causes"] = CausesOf(mark);
        values["slip"] = Words(
            mark.Slip is { BrokenRule: { } rule } slip && slip.Message == rule.Message ? null : mark.Slip?.Message
        );
        values["if_wrong"] = Words(step.IfWrong);
        values["likely"] = mark.Slip?.IsDerived == true;
        values["rule"] = Words(mark.Slip?.BrokenRule?.Message);
        values["reason"] = mark.Problem?.Reason ?? Text.Empty;
        var paragraphs = new List<Prose> { Say(NameOf(mark), values) };
        if (mark is { NeedsMoreDigits: true, IsDrifted: false })
        {
            var affected = graded.Marks.Where(later => later.IsDrifted && later.Cause.Contains(step));
            paragraphs.Add(Say("more-digits", step, ("affected", Named(affected.Take(1).Select(later => later.Step)))));
        }

        if (mark.InvitesWorking)
        {
            paragraphs.Add(Say("invite-working", step));
        }

        if (mark.MisprintedIn is { } manual)
        {
            paragraphs.Add(Say("misprint", step, ("manual", manual)));
        }

        if (mark.AssumedPicks.Count > 0)
        {
            paragraphs.Add(Say("assumed-picks", step, ("picks", Named(mark.AssumedPicks))));
        }

        // Only a student who has seen the check fail is told so, or the remark would answer it.
        if (mark.Verdict is Verdict.Correct && graded.FailedChecks.Contains(step))
        {
            var (picks, nextPass) = Revision.Of(graded, step);
            paragraphs.Add(Say("failed-check", step, ("picks", Named(picks)), ("can_add_pass", nextPass is not null)));
        }

        paragraphs.Add(
            step.IsCompared && mark.Verdict == Verdict.Correct && graded.IsSolved ? Comparison(step) : Prose.Empty
        );
        return new Prose(
            string.Join(
                "\n\n",
                paragraphs.Where(paragraph => !paragraph.IsEmpty).Select(paragraph => paragraph.Markdown)
            )
        );
    }

    private static List<Markup> Listed(IEnumerable<string> markdown) => [.. markdown.Select(item => new Markup(item))];

    private Markup Words(Text? text) => new(text?.In(Language) ?? "");

    private List<Markup> Named(IEnumerable<Step> steps) =>
        Listed(
            steps.Select(step =>
                $"{options.T("«", "“")}{step.Label.In(Language)}{options.T("»", "”")}"
                + (
                    step.Variable.Symbol?.In(Language) is { Length: > 0 } symbol ? $" (${symbol}$)"
                    : step.Pass?.Title is { } pass ? $" ({pass.In(Language)})"
                    : ""
                )
            )
        );

    private Dictionary<string, object?> StepValues(Step step) =>
        new()
        {
            ["label"] = Words(step.Label),
            ["symbol"] = new Markup(Prose.OfTex(step.Variable.Symbol, Language).Markdown),
            ["kind"] = step.Kind.ToString().ToLowerInvariant(),
        };

    private Prose Say(string name, Step step, params (string Name, object? Value)[] more) =>
        Say(
            name,
            new Dictionary<string, object?>(
                StepValues(step).Concat(more.Select(one => KeyValuePair.Create(one.Name, one.Value)))
            )
        );

    private Prose Say(string name, Dictionary<string, object?> values) =>
        Wordings.Fill(graded.Own.Sheet.Content.Files, name, values, options);
}
