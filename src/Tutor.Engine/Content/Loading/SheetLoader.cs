using Tutor.Engine.Adapting;
using Tutor.Engine.Content.Yaml;
using Tutor.Engine.Schemes;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Binding;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Tables;
using Tutor.Mechanics.Foundations;

namespace Tutor.Engine.Content.Loading;

/// <summary>Loads a task from its variants file and its rubric.</summary>
internal static class SheetLoader
{
    /// <summary>The skill of a teacher's step that names none.</summary>
    private const string CommonSkill = "own-formula";

    private static readonly Function[] MechanicsFunctions =
    [
        Function.OfPure("krylov1", Krylov.V1),
        Function.OfPure("krylov2", Krylov.V2),
        Function.OfPure("krylov3", Krylov.V3),
        Function.OfPure("krylov4", Krylov.V4),
    ];

    public static TaskSummary Describe(ContentLibrary content, string id, string course)
    {
        var paths = new TaskSummary(id, course, Text.Empty, "", [], 0);
        var (rubric, variants) = Read(content, paths);
        return paths with
        {
            Title = rubric.Require("title").Text,
            Topic = rubric["topic"]?.AsCode() ?? course,
            Sources = [.. (rubric["sources"]?.Items ?? []).Select(source => source.Scalar)],
            Numbered = variants["variant_table"] is { } table
                ? TableSourceLoader.TableOf(content.Tables, table).RowCount
                : VariantsFile.LastNumber(variants),
            HasCipher = VariantsFile.HasCipher(variants),
        };
    }

    public static Sheet Load(ContentLibrary content, TaskSummary task)
    {
        var (rubric, variants) = Read(content, task);
        return rubric["schemes"] is null
            ? Load(content, task, rubric, variants)
            : SchemeShelf.Load(content, task, rubric, variants);
    }

    public static Sheet Load(ContentLibrary content, TaskSummary task, YamlValue rubric, YamlValue variants) =>
        Load(content, task, (rubric, variants), new Edition());

    private static Sheet Load(ContentLibrary content, TaskSummary task, (YamlValue, YamlValue) files, Edition edition)
    {
        var (rubric, variants) = files;
        var faults = new FaultList();
        var library = new Library(content.Tables.Find, MechanicsFunctions);
        Overstress.Define(library, content.Adaptation.Overstress);
        var scope = new Scope(library);
        var number = new Variable("number", library.NewSlot(), Sort.Pure);

        var givens = new GivenLoader(content, scope, number, variants).Load(variants.Require("given"), faults);
        var lines = new LineLoader(content, library, faults) { Edition = edition }.Load(
            rubric.Require("steps"),
            new Level(scope)
            {
                Skill = rubric["skill"]?.AsCode() ?? (task.Course == TaskSummary.TeachersCourse ? CommonSkill : null),
            }
        );
        var computed = lines.Select(line => line.Variable).ToHashSet();
        var requirements = ReadAll(variants["require"], faults, rule => rule.AsRule(scope)).ToLookup(NeedsSolution);
        var wellPosed = ReadAll(variants["well_posed"], faults, rule => new Rule(
                rule.AsFormula(scope, Sort.Truth),
                rule.Symbol,
                rule.Place
            ))
            .ToLookup(NeedsSolution);
        var plausible = ReadAll(variants["plausible"], faults, range => range.AsPlausibleRange(scope));
        faults.ThrowIfAny();
        ChainLimit.Enforce(lines);
        if (!lines.Any(line => line is Step { IsKey: true }))
        {
            throw rubric.Fault("В задаче нет ни одного ключевого шага.", "The task has no key step.");
        }

        Adapt(content.Adaptation, lines, givens, library.Vocabulary);
        return new Sheet(lines, library.SlotCount)
        {
            TakesOverstress = library.HasUsedCommon,
            Task = task,
            Content = content,
            Vocabulary = library.Vocabulary,
            TeacherParts = TeacherPartLoader.Load(rubric["teacher_parts"]),
            Givens = givens,
            Number = number,
            LastNumber = VariantsFile.LastNumber(variants),
            HasVariantTable = variants["variant_table"] is not null,
            RepeatsCipher = VariantsFile.RepeatsCipher(variants),
            Requirements = [.. requirements[false]],
            SolvedRequirements = [.. requirements[true]],
            WellPosedData = [.. wellPosed[false]],
            WellPosed = [.. wellPosed[true]],
            Plausible = plausible,
            Tolerance = rubric["tolerance"]?.AsShare(),
            Tables = TablesOf(lines),
            EarlierEditions =
            [
                .. edition.Earlier.Select(earlier => new Lazy<Sheet?>(() =>
                    LoadEarlier(content, task, files, earlier)
                )),
            ],
        };

        bool NeedsSolution(Rule rule) =>
            rule
                .Condition.SelfAndDescendants()
                .OfType<Reference>()
                .Any(reference => computed.Contains(reference.Variable));
    }

    /// <summary>A limit on a given that this scheme or version lacks is passed over.</summary>
    private static void Adapt(
        Adaptation terms,
        IReadOnlyList<Line> lines,
        IReadOnlyList<Given> givens,
        Vocabulary words
    )
    {
        if (terms.LeftOut.Count > 0)
        {
            new Scoping(lines).LeaveOut(terms.LeftOut, givens);
        }

        foreach (
            var (limit, given) in terms.Limits.Join(givens, limit => limit.Id, given => given.Id, ValueTuple.Create)
        )
        {
            given.Bounds = Bounds.Of(limit, given, words);
        }
    }

    /// <summary>Null where the task is younger than the edition: it names what a block did not have yet.</summary>
    private static Sheet? LoadEarlier(
        ContentLibrary content,
        TaskSummary task,
        (YamlValue, YamlValue) files,
        int edition
    )
    {
        try
        {
            return Load(content, task, files, new Edition(edition));
        }
        catch (ContentException)
        {
            return null;
        }
    }

    private static (YamlValue Rubric, YamlValue Variants) Read(ContentLibrary content, TaskSummary task) =>
        (
            content
                .ReadYaml(task.RubricPath, new Place(task.RubricPath))
                .Allow("title", "topic", "sources", "skill", "tolerance", "steps", "schemes", "ask", "teacher_parts"),
            VariantsFile.Read(content, task)
        );

    private static List<T> ReadAll<T>(YamlValue? items, FaultList faults, Func<YamlValue, T> read)
    {
        var rules = new List<T>();
        foreach (var item in items?.Items ?? [])
        {
            faults.Try(() => rules.Add(read(item)));
        }

        return rules;
    }

    private static List<Table> TablesOf(IEnumerable<Line> lines) =>
        [
            .. lines
                .SelectMany(line =>
                    ((line as Step)?.Rules ?? [])
                        .Select(rule => rule.Condition)
                        .Concat((line as Step)?.Alternatives ?? [])
                        .Prepend(line.Formula)
                )
                .SelectMany(formula => formula.SelfAndDescendants())
                .Where(node => node.Sort.Tables.Count > 0)
                .SelectMany(node => node.Sort.Tables)
                .Distinct(),
        ];
}
