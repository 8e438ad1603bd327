using Tutor.Engine.Content;
using Tutor.Engine.Schemes;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Tables;

namespace Tutor.Engine.Sheets;

/// <summary>What a catalogue shows of a task. <paramref name="Numbered"/> counts its variants by table row.</summary>
public sealed record TaskSummary(
    string Id,
    string Course,
    Text Title,
    string Topic,
    IReadOnlyList<string> Sources,
    int Numbered
)
{
    /// <summary>The course of the tasks that teachers write, for which one language is enough.</summary>
    public const string TeachersCourse = "teachers";

    /// <summary>Whether any given follows a digit of the record book or a letter of the name.</summary>
    public bool HasCipher { get; init; }

    public string RubricPath => $"rubrics/{Course}/{Id}.yaml";

    public string VariantsPath => $"variants/{Course}/{Id}.yaml";
}

/// <summary>
/// A task, loaded: its givens and its lines in the order of calculation, with loops and blocks written out.
/// </summary>
public sealed class Sheet
{
    private readonly Line?[] linesBySlot;
    private readonly Dictionary<string, Step> stepsById;
    private readonly ILookup<(string?, Formulas.Units.Dimension), Step> diagrams;

    internal Sheet(IReadOnlyList<Line> lines, int slotCount)
    {
        Lines = lines;
        Steps = [.. lines.OfType<Step>().Where(step => step.Scope != StepScope.LeftOut)];
        SlotCount = slotCount;
        stepsById = Steps.ToDictionary(step => step.Id);
        diagrams = Steps.Where(step => step.Diagram is not null).ToLookup(DiagramKey);
        linesBySlot = new Line?[slotCount];
        foreach (var line in lines)
        {
            linesBySlot[line.Variable.Slot] = line;
        }
    }

    public required TaskSummary Task { get; init; }

    /// <summary>The content that it was loaded from, which also holds its templates.</summary>
    public required ContentLibrary Content { get; init; }

    public required Vocabulary Vocabulary { get; init; }

    public required IReadOnlyList<Given> Givens
    {
        get => Schemes?.Givens ?? field;
        init;
    }

    /// <summary>
    /// Set on a task of schemes as a whole. Each of its variants has the sheet of one scheme, and this one only lists
    /// the givens and the steps of them all.
    /// </summary>
    public SchemeShelf? Schemes { get; internal set; }

    /// <summary>Set on a sheet that is written from a scheme.</summary>
    public SheetScheme? Scheme { get; internal set; }

    /// <summary>The rubric's own relative tolerance, if it sets one.</summary>
    public double? Tolerance { get; init; }

    /// <summary>What only a teacher can mark. Grading knows nothing of them.</summary>
    public IReadOnlyList<TeacherPart> TeacherParts { get; init; } = [];

    public IReadOnlyList<Line> Lines => Schemes?.Steps ?? field;

    /// <summary>Every step that some solution can reach.</summary>
    public IReadOnlyList<Step> Steps => Schemes?.Steps ?? field;

    /// <summary>Whether its rubric says where an overstress that a teacher allows would apply.</summary>
    public bool TakesOverstress
    {
        get => Schemes?.Sheets.Any(sheet => sheet.TakesOverstress) ?? field;
        internal init;
    }

    /// <summary>The tables that a student needs for the steps.</summary>
    public IReadOnlyList<Table> Tables { get; init; } = [];

    /// <summary>The lines, for the walks that every grading makes: an array is read without interface calls.</summary>
    internal Line[] LinesInOrder => field ??= [.. Lines];

    internal Variable[] GivenVariables => field ??= [.. Givens.Select(given => given.Variable)];

    internal int SlotCount { get; }

    /// <summary>The variant's number, which only the formulas of givens can use.</summary>
    internal Variable Number { get; init; } = new("number", 0, Sort.Pure);

    /// <summary>The last value of <see cref="Number"/>.</summary>
    internal int LastNumber { get; init; }

    /// <summary>Whether numbered variants are the rows of a <c>variant_table</c>.</summary>
    internal bool HasVariantTable { get; init; }

    /// <summary>Whether a short record-book number is written out again, and not filled with zeros.</summary>
    internal bool RepeatsCipher { get; init; }

    /// <summary>What any data must satisfy.</summary>
    internal IReadOnlyList<Rule> Requirements { get; init; } = [];

    /// <summary>What the exact solution of any data must satisfy.</summary>
    internal IReadOnlyList<Rule> SolvedRequirements { get; init; } = [];

    /// <summary>What drawn data must satisfy, which is known before they are solved.</summary>
    internal IReadOnlyList<Rule> WellPosedData { get; init; } = [];

    /// <summary>What the solution of a drawn variant must satisfy.</summary>
    internal IReadOnlyList<Rule> WellPosed { get; init; } = [];

    /// <summary>What a real structure would keep to. It is reported on, and binds no variant.</summary>
    internal IReadOnlyList<PlausibleRange> Plausible { get; init; } = [];

    /// <summary>The task before each amendment of its rubric, oldest first. Seeds are drawn by these.</summary>
    internal IReadOnlyList<Lazy<Sheet?>> EarlierEditions { get; init; } = [];

    internal Solving.CellSymbols CellSymbols => field ??= new Solving.CellSymbols(this);

    internal Solving.Dependencies Dependencies => field ??= new Solving.Dependencies(this);

    public Step? FindStep(string id) =>
        Schemes is null ? (stepsById.TryGetValue(id, out var step) ? step : null) : Schemes.FindStep(id);

    /// <summary>Null for a given.</summary>
    public Line? LineOf(Variable variable) =>
        Schemes is null ? linesBySlot[variable.Slot] : Steps.FirstOrDefault(step => step.Variable == variable);

    internal Line? LineAt(int slot) => linesBySlot[slot];

    /// <summary>All the ordinates of the diagram that a step belongs to; none where it belongs to none.</summary>
    internal IEnumerable<Step> DiagramOf(Step step) => diagrams[DiagramKey(step)];

    private static (string?, Formulas.Units.Dimension) DiagramKey(Step step) => (step.Diagram, step.Unit.Dimension);
}
