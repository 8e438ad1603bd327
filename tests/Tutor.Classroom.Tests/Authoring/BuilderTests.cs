using Tutor.Classroom.Authoring;
using Tutor.Classroom.Authoring.Building;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Rendering;
using Tutor.Rendering.Tasks;
using static Tutor.Classroom.Tests.Authoring.Bench;

namespace Tutor.Classroom.Tests.Authoring;

public sealed class BuilderTests
{
    private static readonly ContentLibrary Library = new(Shipped);

    public static TheoryData<string> Blocks => [.. new BuilderShelf(Library).Blocks.Select(block => block.Id)];

    [Fact]
    public void A_problem_in_one_language_passes_the_check_and_is_read_in_the_other()
    {
        var variant = Variant.FromNumber(Sound(Rivets), 1);

        Assert.Equal(120_000 / (Math.PI * 17 * 17), NumberOf(variant, "tau"), 1e-6);
        Assert.Equal(
            "Сила F = 120 kN срезает заклёпки * 1.",
            new TaskView(variant, new RenderOptions(Language.En)).Statement().Plain.Replace('\u00A0', ' ')
        );
    }

    [Theory]
    [InlineData("builder.md", "MPa")]
    [InlineData("builder.ru.md", "МПа")]
    public void The_guides_example_passes_the_check_and_has_the_value_that_it_states(string page, string unit)
    {
        var guide = File.ReadAllLines(Repository.PathOf($"docs/{page}"));
        var rows = guide.Where(line => line is [' ', ' ', ' ', '|', ' ', not '-', ..]);
        var table = new TableSetup(string.Join('\n', rows.Select(line => line.Trim(' ', '|').Replace('|', '\t'))));
        var form = Rivets with
        {
            Tables = [table],
            Givens = [],
            Steps = [.. Rivets.Steps, new(RowKind.Check, Formula: "n > 1")],
        };

        Assert.Equal(132.2, NumberOf(Variant.FromNumber(Sound(form), 1), "tau"), 0.05);
        Assert.Contains(guide, line => line.Replace(',', '.').Contains($"132.2 {unit}", StringComparison.Ordinal));
    }

    [Fact]
    public void Givens_may_be_ranges_lists_formulas_words_and_profiles()
    {
        // I-beams 20 and 30 have Wx = 184 and 472 cm³.
        var form = new TaskForm("Балка", "Найдите момент.")
        {
            Tables = [new("№\tСталь\n1\tСт3\n2\t09Г2С") { Columns = [new("Сталь", "stal")] }],
            Givens =
            [
                new("сталь"),
                new("балка", "", "двутавр", "20; 30"),
                new("k", "", "", "0,5…2,5 шаг 1"),
                new("[σ]", "", "МПа", "от 100 до 200 шаг 100"),
                new("[τ]", "", "МПа", "0,6[σ]"),
            ],
            Steps = [new(RowKind.Value, Unit: "кН·м", Formula: "M = если(сталь = «Ст3»; 1; k)·[τ]·балка.Wx")],
        };

        var variant = Variant.FromNumber(Sound(form), 1);

        Assert.Contains(Math.Round(NumberOf(variant, "M"), 2), (double[])[11.04, 22.08, 28.32, 56.64]);
        Assert.Contains(variant.Given["k"], (string[])["0.5", "1.5", "2.5"]);
    }

    [Theory]
    [InlineData("Вариант\t1\t2\nF, Н\t120 000\t9\nd, см\t1,7\t2\nn\t4\t3", true)]
    [InlineData("№\tF\td\tn\n\tкН\tмм\tшт.\n1.\t120\t17\t4\n2.\t60\t20\t3", false)]
    [InlineData("F, кН;d, мм;n\n1,2·10²;17;4", false)]
    public void A_table_is_read_as_manuals_lay_it_out(string text, bool runsAcross) =>
        Assert.Equal(
            120_000 / (Math.PI * 17 * 17),
            NumberOf(
                Variant.FromNumber(Sound(Rivets with { Tables = [new(text, runsAcross)] }, audits: false), 1),
                "tau"
            ),
            1e-6
        );

    [Fact]
    public void Columns_follow_their_digits_and_letters_and_a_formula_follows_the_scheme()
    {
        var digits = string.Concat("1234567890".Select(digit => $"\n{digit}\t{(digit % 2) + 1}\t1{digit}"));
        var form = new TaskForm("Балка", "Найдите момент.")
        {
            Tables =
            [
                new($"Цифра шифра\tСхема\tF, кН{digits}") { Columns = [new("F, кН", ColumnMatch.New, Position: 2)] },
                new("Буква\tl, м\nА–К\t2\nЛ–Я\t4"),
            ],
            Steps = [new(RowKind.Value, Unit: "кН·м", Formula: "M = если(схема = 1; Fl/4; Fl)")],
        };
        var sheet = Sound(form);

        Assert.Equal(13 * 4 / 4.0, NumberOf(Variant.FromCipher(sheet, new("2138", "Петров")), "M"), 1e-9);
        Assert.Equal(10 * 2, NumberOf(Variant.FromCipher(sheet, new("7", "Иванов")), "M"), 1e-9);
    }

    [Theory]
    [InlineData("n_1=4,3; n_2=5; d_1=20; profile=14", "correct correct correct correct")]
    [InlineData("n_1=4,3; n_2=4; d_1=19; profile=12", "correct wrong wrong wrong")]
    [InlineData("n_1=4,3; n_2=6; d_1=22; profile=16", "correct wrong correct wrong")]
    [InlineData("n_1=2,15", "wrong")]
    public void Sizes_picks_and_mistakes_are_graded(string answers, string verdicts)
    {
        // An I-beam 12 has Wx = 58.4 cm³, and a 14 has 81.7.
        var form = new TaskForm("Подбор", "Подберите.")
        {
            Givens = [new("F", "", "кН", "43"), new("d", "", "мм", "18,5"), new("W", "", "см3", "70")],
            Steps =
            [
                new(RowKind.Heading, Name: "Подбор"),
                new(RowKind.Value, Formula: "n1 = F/10 кН"),
                new(RowKind.Mistake, Name: "Срез один * 1.", Formula: "F/20 кН"),
                new(RowKind.Size, Formula: "n2 ≥ n1"),
                new(RowKind.Size, Unit: "мм", Formula: "d1 ≥ d") { Source = "16; 20; 22", AllowsLarger = true },
                new(RowKind.Pick, "profile", Formula: "Wx ≥ W") { Source = "i-beams" },
                new(RowKind.Value, Unit: "см", Formula: "y = profile.h/2"),
            ],
        };
        var variant = Variant.FromSeed(Sound(form), "1");

        var marks = Grader
            .Grade(
                variant,
                answers.Split("; ").Select(one => one.Split('=')).ToDictionary(one => one[0], one => one[1])
            )
            .Marks.Where(mark => mark.Typed is not null)
            .ToList();

        Assert.Equal(verdicts, string.Join(' ', marks.Select(mark => mark.Verdict)), ignoreCase: true);
        Assert.Equal(marks.Count == 1 ? "mistake-1" : null, marks[0].MistakeId);
        Assert.Equal(7, NumberOf(variant, "y"), 1e-9);
    }

    [Theory]
    [MemberData(nameof(Blocks))]
    public void Every_offered_block_can_be_used_twice(string id)
    {
        var block = new BuilderShelf(Library).Blocks.Single(one => one.Id == id);
        var arguments = block.Needs.Index().ToDictionary(need => need.Item.Name, need => $"z{need.Index}");
        var form = new TaskForm("Блок", "Блок.")
        {
            Givens = [.. block.Needs.Select(need => new GivenRow(arguments[need.Name], "", need.Unit.Code, "1"))],
            Steps =
            [
                .. "ab".Select(sub => new StepRow(RowKind.Block, $"{sub}") { Source = id, Arguments = arguments }),
            ],
        };

        // Data of 1 need not make a sound problem, but the task must load.
        var (draft, report) = Build(form);

        Assert.DoesNotContain(report.Faults, fault => fault.Variant is null);
        Assert.Equal(
            2 * new BuilderShelf(Library).StepsOf(block).Count,
            new ContentLibrary(new MemoryContent(draft.Files, Shipped)).Load(Id).Steps.Count
        );
    }

    [Fact]
    public void Each_fault_is_at_its_field_and_the_rows_above_keep_their_values()
    {
        var form = Rivets with
        {
            Statement = "Сила {P}.",
            Steps =
            [
                .. Rivets.Steps,
                new(RowKind.Value, Unit: "кН", Formula: "A = πd²/4"),
                new(RowKind.Value, Formula: "k = x/2"),
            ],
        };

        var report = Build(form).Report;

        Assert.Equal(
            ["statement", "step-2-formula", "step-3-formula"],
            report.Faults.Select(fault => fault.Field).Order()
        );
        Assert.Equal("132.2\u00A0MPa", report.Values["step-0-"]);
    }

    [Theory]
    [InlineData("σ = F/d²", "in MPa. Give the unit, or if there should be none, check the formula.")]
    [InlineData(
        "k = 4F/(π·d²·n)/[τ]",
        "The formula works out the step τ again, so a slip in it is not carried. Use τ."
    )]
    public void A_fault_of_the_files_is_told_in_the_forms_words(string formula, string ending)
    {
        var form = Rivets with { Steps = [.. Rivets.Steps, new(RowKind.Value, Formula: formula)] };

        var fault = Assert.Single(Build(form, audits: true).Report.Faults);

        Assert.Equal("step-2-formula", fault.Field);
        Assert.EndsWith(ending, fault.Message.En, StringComparison.Ordinal);
    }

    [Fact]
    public void A_column_that_nothing_uses_stops_the_form_and_its_files()
    {
        var table = new TableSetup("№\tF, кН\td, мм\tn\tt, мм\n1\t120\t17\t4\t8") { Columns = [new("t, мм")] };

        var (draft, report) = Build(Rivets with { Tables = [table] });

        Assert.Equal("table-0-3-given", Assert.Single(report.Faults).Field);
        Assert.Single(DraftCheck.Run(Shipped, new CheckRequest(Id, draft.Files, Language.En, Audits: true, 1)).Faults);
    }

    [Fact]
    public void A_shipped_task_takes_a_table_of_its_givens()
    {
        var takesAll = Environment.GetEnvironmentVariable("TUTOR_FULL_TRIALS") is not null;
        foreach (
            var task in Library
                .TaskIds.Where((id, at) => takesAll || at % 12 == 0 || id == "beam-general")
                .Select(Library.Load)
        )
        {
            var data = Variant.FromSeed(task, task.Schemes is null ? "1" : "3").Data.ToList();
            var cells = data.Select(item =>
                item.Value is Value.Quantity value ? Numbers.Plain(value.Number) : item.Value.Code
            );
            var table = new TableSetup(
                $"No\t{string.Join('\t', data.Select((_, at) => $"c{at}"))}\n1\t{string.Join('\t', cells)}"
            )
            {
                Columns = [.. data.Select((item, at) => new ColumnMatch($"c{at}", item.Given.Id))],
            };

            var sheet = Sound(new TaskForm { Tables = [table] }, CopyOf(task.Task), audits: false);

            Assert.Equal(data.Select(item => item.Value.Code), Variant.FromNumber(sheet, 1).Given.Values);
        }
    }

    [Fact]
    public void A_method_takes_some_columns_a_fixed_value_and_a_step_of_ones_own()
    {
        var form = new TaskForm("Моя балка")
        {
            Tables = [new("№\tСхема\tF, кН\tl1, м\n1\t2\t25\t1,5\n2\t1\t31\t1,1")],
            Fixed = new Dictionary<string, string> { ["sigma_adm"] = "155" },
            Steps = [new(RowKind.Value, Unit: "кН·м", Formula: "M_0 = F·l1")],
        };

        var variant = Variant.FromNumber(Sound(form, CopyOf(Library.Describe("beam-bending")), audits: false), 1);

        Assert.Equal(["simple", "155 MPa"], [variant.Given["scheme"], variant.Given["sigma_adm"]]);
        Assert.Equal(25 * 1.5, NumberOf(variant, "M_0"), 1e-9);
    }

    [Fact]
    public void Text_that_is_edited_after_the_form_is_never_lost()
    {
        var (built, rubric) = (Build(Rivets).Draft, OwnFiles.RubricOf(Id));
        var text = built.Files[rubric].Replace("4 * F", "2 * F", StringComparison.Ordinal);
        var edited = built.Replace(rubric, text) with { SetAside = [] };

        var (followed, kept) = (BuilderFile.FollowText(edited), BuilderFile.KeepForm(edited));

        Assert.True(BuilderFile.Of(Id, edited.Files).IsOvertaken);
        Assert.Equal(60_000 / (Math.PI * 17 * 17), Shear(followed), 1e-6);
        Assert.Equal(120_000 / (Math.PI * 17 * 17), Shear(kept), 1e-6);
        Assert.Equal(text, Assert.Single(kept.SetAside).Text);

        static double Shear(Draft draft) =>
            NumberOf(Variant.FromNumber(Sound(BuilderFile.Of(Id, draft.Files).Form, draft, audits: false), 1), "tau");
    }

    [Fact]
    public void A_table_stays_on_a_method_whose_text_is_edited_and_can_still_be_removed()
    {
        var (form, path) = (new TaskForm { Tables = [new("№\tF, кН\n1\t25")] }, OwnFiles.Required(Id)[0]);
        var built = Build(form, CopyOf(Library.Describe("beam-bending"))).Draft;
        var edited = built.Replace(path, "# Mine.\n" + built.Files[path]);

        Assert.Equal("25 kN", Variant.FromNumber(Sound(form, edited, audits: false), 1).Given["F"]);
        Assert.Equal(0, Sound(new TaskForm(), Build(form, edited).Draft, audits: false).Task.Numbered);
    }

    private static double NumberOf(Variant variant, string step) =>
        ((Value.Quantity)Solution.Of(variant).ValueOf(variant.Sheet.FindStep(step)!)!).Number;
}
