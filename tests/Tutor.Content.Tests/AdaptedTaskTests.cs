using System.Globalization;
using Tutor.Engine.Adapting;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Rendering;
using Tutor.Rendering.Tasks;

namespace Tutor.Content.Tests;

public class AdaptedTaskTests
{
    /// <summary>
    /// A section whose pick is still needed may read as before, since the statement must still demand the pick.
    /// </summary>
    [Fact]
    public void A_statement_changes_with_each_section_whose_key_steps_are_dropped()
    {
        var (unchanged, tried) = (new List<string>(), 0);
        foreach (var sheet in Solved.Library.TaskIds.Select(Solved.Library.Load).Where(sheet => sheet.Schemes is null))
        {
            var (whole, sections) = (Variant.FromSeed(sheet, "1"), Adaptation.SectionsOf(sheet));
            var reached = Solution.Of(whole).Steps;
            foreach (var key in sections.Count > 1 ? sections.Select(Adaptation.KeyOf) : [])
            {
                var adapted = Solved.Library.Adapted(new() { LeftOut = [key] }).Load(sheet.Task.Id);
                var own = reached.Where(step => step.IsKey && step.Section?.Title.Ru == key).ToList();
                var dropsKeySteps = own.Exists(step => adapted.FindStep(step.Id) is null);
                var keepsPick = own.Exists(step => adapted.FindStep(step.Id)?.Kind == StepKind.Pick);
                if (dropsKeySteps && !keepsPick)
                {
                    var part = Variant.FromGiven(adapted, whole.Given);
                    tried++;
                    unchanged.AddRange(
                        Enum.GetValues<Language>()
                            .Where(language => Statement(part, language) == Statement(whole, language))
                            .Select(language => $"{sheet.Task.Id} ({language}): {key}")
                    );
                }
            }
        }

        Examples.ExampleTests.NoneOf(unchanged);
        Assert.True(tried > Solved.Library.TaskIds.Count);
    }

    [Fact]
    public void At_five_percent_a_lighter_beam_is_right_only_within_it()
    {
        var sheet = Solved.Library.Adapted(new() { Overstress = 0.05 }).Load("beam-bending");
        var beams = File.ReadLines(Path.Combine(Repository.Root, "variants", "tables", "i-beams.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .Select(cells => (Name: cells[0], Wx: double.Parse(cells[8], CultureInfo.InvariantCulture) * 1e-6))
            .ToList();
        var (within, beyond) = (0, 0);
        foreach (var seed in Enumerable.Range(1, 60))
        {
            var solved = Solved.Seeded("beam-bending", seed);
            var variant = Variant.FromGiven(
                sheet,
                Variant.FromSeed(Solved.Library.Load("beam-bending"), $"{seed}").Given
            );
            var needed = solved["M_max"] / solved["sigma_adm"];
            Assert.Equal(Verdict.Correct, VerdictOn(variant, beams.First(beam => beam.Wx >= needed).Name));
            foreach (var (name, modulus) in beams.Where(beam => beam.Wx < needed).TakeLast(2))
            {
                var isWithin = needed / modulus <= 1.05;
                Assert.Equal(isWithin ? Verdict.Correct : Verdict.Wrong, VerdictOn(variant, name));
                (within, beyond) = isWithin ? (within + 1, beyond) : (within, beyond + 1);
            }
        }

        Assert.True(within >= 3 && beyond >= 3, $"{within} beams within the allowance, and {beyond} beyond it.");
    }

    [Fact]
    public void A_shared_part_says_everything_in_a_task_whose_steps_have_other_names()
    {
        var files = new Dictionary<string, string>
        {
            ["variants/test/post.yaml"] = "given: {F: {label: Сила || Force, unit: kN, one_of: [10]}}",
            ["rubrics/test/post.yaml"] = """
                title: Стойка || Post
                skill: axial-force
                steps: [{quantity: N, label: Усилие || Force, unit: kN, formula: F}]
                """,
            ["templates/test/post.en.md"] = "{{ include('welds') }}",
            ["templates/parts/welds.en.md"] = "{{ if asks('k_f') && needs('k_f') }}Design the welds.{{ end }}",
        };
        var variant = Variant.FromSeed(new ContentLibrary(new MemoryContent(files)).Load("post"), "1");

        Assert.Equal("Design the welds.", Statement(variant, Language.En).Trim());
    }

    private static string Statement(Variant variant, Language language) =>
        new TaskView(variant, new RenderOptions(language)).OwnStatement().Markdown;

    private static Verdict? VerdictOn(Variant variant, string beam) =>
        Grader
            .Grade(variant, new Dictionary<string, string> { ["beam"] = beam })
            .MarkOf(variant.Sheet.FindStep("beam")!)
            ?.Verdict;
}
