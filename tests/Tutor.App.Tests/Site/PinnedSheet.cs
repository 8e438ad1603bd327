using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.App.Tests;

/// <summary>A fresh sheet whose random data are replaced by those of a fixed seed, so that a test repeats.</summary>
internal sealed record PinnedSheet(string Id, Variant Variant)
{
    public string Address => $"/sheets/{Id}";

    public static async Task<PinnedSheet> PinAsync(TestSite site, string address, string seed = "1")
    {
        var sheets = site.Get<SheetStore>();
        var work = await sheets.OpenAsync(await sheets.GetAsync(address.Split('/')[^1]));
        var variant = Variant.FromSeed(work.Task, seed);
        await site.Store.UpdateAsync(StudentSheet.Set, work.Sheet.Id, sheet => sheet with { Given = variant.Given });
        return new PinnedSheet(work.Sheet.Id, variant);
    }

    public static string Row(string stepId) => $"[data-step='{stepId}']";

    /// <summary>The key steps' values, to five digits, in the solution that follows these picks.</summary>
    public Dictionary<string, string> Key(params (string Step, string Typed)[] picks)
    {
        var solution = Grader.Grade(Variant, picks.ToDictionary(), new GradingOptions()).Reference;
        return solution
            .Steps.Where(step => step.IsKey)
            .ToDictionary(
                step => step.Id,
                step =>
                    solution.ValueOf(step) is Value.Quantity quantity
                        ? Numbers.Plain(Numbers.Round(quantity.Number, 5))
                        : solution.ValueOf(step)!.Code
            );
    }
}
