using Tutor.Classroom.Commands;
using Tutor.Classroom.Work;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.Classroom.Tests.Work;

/// <summary>
/// A sheet in memory. Under 120 kN at 100 MPa the area needed is 12 cm². A pass picks an area and finds its stress: 10
/// cm² fails with 120 MPa, and 15 cm² passes with 80 MPa.
/// </summary>
internal sealed class Strut
{
    public static readonly DateTimeOffset Start = new(2026, 9, 1, 0, 0, 0, TimeSpan.Zero);
    public static readonly Actor Teacher = new("teacher", "Teacher");

    private readonly Variant variant = Variant.FromGiven(Task, new Dictionary<string, string> { ["N"] = "120 kN" });
    private readonly List<SheetEvent> history = [];

    public Strut(SheetRules? rules = null) =>
        Sheet = new StudentSheet
        {
            Id = "sheet",
            Owner = "student",
            AssignmentId = "homework",
            TaskId = "strut",
            Version = "1",
            Given = variant.Given,
            Rules = rules ?? new SheetRules(),
            IssuedAt = Start,
        };

    public static Sheet Task { get; } =
        new ContentLibrary(
            new MemoryContent(
                new Dictionary<string, string>
                {
                    ["variants/test/strut.yaml"] = """
                    numbered: 7
                    given:
                      N: {label: Сила || Force, unit: kN, from: 100, to: 190, step: 10, numbered: "100 [kN] + number * 10 [kN]"}
                    """,
                    ["rubrics/test/strut.yaml"] = """
                    title: Стойка || Strut
                    steps:
                      - section: Подбор || Sizing
                        skill: axial-strength
                      - {quantity: half, label: Половина || Half, unit: kN, formula: N / 2, key: false}
                      - {quantity: needed, label: Нужна || Needed, unit: cm^2, formula: "N / 100 [MPa]"}
                      - repeat: k
                        max: 3
                        may_stop: sigma > 0 [MPa]
                        steps:
                          - pick: A
                            label: Площадь || Area
                            unit: cm^2
                            admissible: [{rule: "A >= needed / 2", message: Мала. || Too small.}]
                            default: 2 * needed
                          - {quantity: sigma, label: Напряжение || Stress, unit: MPa, formula: N / A}
                      - {check: strong, label: Прочна || Strong, formula: "sigma[last] <= 100 [MPa]", required: true}
                    """,
                },
                new FolderContent(Repository.Root)
            )
        ).Load("strut");

    public StudentSheet Sheet { get; private set; }

    public DateTimeOffset Now { get; set; } = Start;

    public Progress Progress => Sheet.Progress;

    public Progress Replayed => ReplayedUnder(Sheet.Rules);

    public Progress ReplayedUnder(SheetRules rules) => new Scoring(variant, rules).Replay(history);

    public Strut Answer(params (string Step, string Typed)[] answers) =>
        Run(new GiveAnswers(answers.ToDictionary(), new(Language.En)));

    public Strut Run(SheetCommand command)
    {
        var change = new SheetChange(
            new Worksheet(Sheet, variant, Sheet.Rules, Now),
            command is StudentCommand ? null : Teacher,
            history,
            new()
        );
        command.Decide(change);
        history.AddRange(change.Added);
        Sheet = change.Work.Sheet;
        return this;
    }
}
