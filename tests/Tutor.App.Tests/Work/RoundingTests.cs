using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Engine.Variants;
using static Tutor.App.Tests.PinnedSheet;

namespace Tutor.App.Tests.Work;

public sealed class RoundingTests
{
    /// <summary>In variant 19 the tube 193.7×3.8 is overloaded, u = 1.042.</summary>
    [Fact]
    public async Task An_overload_hidden_by_rounding_is_pointed_out_and_retyping_is_no_miss()
    {
        await using var site = await TestSite.StartAsync();
        using var student = new Visitor(site);
        var (sheet, _) = await student.PractisePinnedAsync("column-tube");
        var given = Variant.FromNumber(sheet.Variant.Sheet, 19).Given;
        await site.Store.UpdateAsync(StudentSheet.Set, sheet.Id, stored => stored with { Given = given });

        var page = await student.CheckAsync(await student.GetAsync(sheet.Address), "profile", "193.7×3.8");
        page = await student.CheckAsync(page, "u_stab", "1");
        page = await student.CheckAsync(page, "ok_stab", "yes");

        Assert.Equal(("correct", "carried"), (page.VerdictOf("u_stab"), page.VerdictOf("ok_stab")));
        Assert.Contains("enter more digits", page.FeedbackOf("u_stab"));
        Assert.Equal(
            "#" + page.Document.QuerySelector(Row("u_stab"))!.Id,
            page.Document.QuerySelector($"{Row("ok_stab")} .pointer")!.GetAttribute("href")
        );

        page = await student.CheckAsync(page, "u_stab", "1.04");
        Assert.Equal("stale", page.VerdictOf("ok_stab"));
        page = await student.CheckAsync(page, "ok_stab", "no");

        Assert.Contains("Revise a pick", page.FeedbackOf("ok_stab"));
        Assert.All((await site.Get<SheetStore>().GetAsync(sheet.Id)).Progress.Steps, step =>
            Assert.Equal(0, step.Misses)
        );
    }
}
