using System.Globalization;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;

namespace Tutor.Content.Tests;

/// <summary>
/// A solved variant, for comparing with a calculation that shares nothing with the rubric. Numbers are in SI.
/// </summary>
internal sealed class Solved
{
    private readonly Dictionary<string, Value> values;
    private readonly string name;

    private Solved(Variant variant, string name, Solution? solution = null)
    {
        solution ??= Solution.Of(variant);
        this.name = $"{variant.Sheet.Task.Id} {name}";
        values = variant.Data.ToDictionary(item => item.Given.Id, item => item.Value);
        foreach (var step in solution.Steps)
        {
            values[step.Id] = solution.ValueOf(step)
                ?? throw new InvalidOperationException($"{this.name}: {step.Id} has no value.");
        }
    }

    public static ContentLibrary Library { get; } = new(new FolderContent(Repository.Root));

    public double this[string id] =>
        Find(id) is Value.Quantity quantity
            ? quantity.Unit.ToSi(quantity.Number)
            : throw new InvalidOperationException($"{id} is no number.");

    public static Solved Seeded(string task, int seed) =>
        new(Variant.FromSeed(Library.Load(task), seed.ToString(CultureInfo.InvariantCulture)), $"--seed {seed}");

    public static Solved Numbered(string task, int number) =>
        new(Variant.FromNumber(Library.Load(task), number), $"--number {number}");

    /// <summary>The solution that follows these picks, written as <c>t_w = 6; n_panels = 8</c>.</summary>
    public static Solved Picking(string task, int number, string picks)
    {
        var graded = Graded(task, number, picks);
        Assert.All(graded.Marks.Where(mark => mark.IsJudged), mark => Assert.Equal(Verdict.Correct, mark.Verdict));
        return new(graded.Reference.Variant, $"--number {number}, {picks}", graded.Reference);
    }

    public static GradedSheet Graded(string task, int number, string answers) =>
        Grader.Grade(Variant.FromNumber(Library.Load(task), number), Pairs(answers));

    /// <summary>The variant with these data, written as <c>l = 2 m; scheme = simple</c>.</summary>
    public static Solved Given(string task, string data) =>
        new(Variant.FromGiven(Library.Load(task), Pairs(data)), data);

    /// <summary>The variants of the seeds 1 to <paramref name="count"/>.</summary>
    public static IEnumerable<Solved> Seeds(string task, int count = 100) =>
        Enumerable.Range(1, count).Select(seed => Seeded(task, seed));

    /// <summary>Whether the variant has this given, or its solution reaches this step.</summary>
    public bool Has(string id) => values.ContainsKey(id);

    /// <summary>An option, a profile, or <c>yes</c> or <c>no</c>.</summary>
    public string Code(string id) => Find(id).Code;

    public double Cell(string id, string column) =>
        Find(id) is Value.TableRow { Row: var row } && row.Table.FindColumn(column) is { } cells
            ? cells[row.Index]
            : throw new InvalidOperationException($"{id} has no column {column}.");

    /// <param name="scale">The size against which a value near zero is judged.</param>
    public void Agrees(string id, double expected, double tolerance = 1e-6, double scale = 0) =>
        Assert.True(
            Math.Abs(this[id] - expected) <= (tolerance * Math.Max(Math.Abs(expected), scale)) + 1e-14,
            $"{name}: {id} is {this[id]}, but should be {expected}."
        );

    public override string ToString() => name;

    private static Dictionary<string, string> Pairs(string text) =>
        text.Split(';')
            .Select(pair => pair.Split('=', StringSplitOptions.TrimEntries))
            .ToDictionary(pair => pair[0], pair => pair[1]);

    private Value Find(string id) =>
        values.GetValueOrDefault(id) ?? throw new KeyNotFoundException($"{name} has no {id}.");
}
