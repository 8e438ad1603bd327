using System.Globalization;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Rendering;

namespace Tutor.App.Tests.Work;

public sealed class DiagramTests
{
    [Fact]
    public async Task A_typed_moment_is_drawn_unjudged_on_the_side_that_the_course_chose()
    {
        await using var desk = await Desk.OpenAsync(taskId: "shaft-bending-torsion");
        Assert.DoesNotMatch(@"\d\.\d", (await desk.PageAsync()).TextOf(".drawing svg text"));

        Assert.True(await DropAsync() > 0);
        await desk.Site.Store.UpdateAsync(Course.Set, desk.School.Course.Id, course =>
            course with
            {
                MomentSide = MomentSide.Compression,
            }
        );
        Assert.True(await DropAsync() < 0);
        Assert.Empty(await desk.HistoryAsync());

        // How far the label of a sagging moment stands below that of a hogging one.
        async Task<double> DropAsync()
        {
            var page = await desk.PageAsync();
            page = await desk.Student.SubmitAsync(
                page,
                "Draw without checking",
                page.Typed("M_x", "7.77"),
                page.Typed("M_1x", "-5.55"),
                page.Typed("M_2x", "0")
            );
            Assert.Equal("blank", page.VerdictOf("M_x"));
            return HeightOf("7.77") - HeightOf("5.55");

            double HeightOf(string label) =>
                double.Parse(
                    page
                        .Document.QuerySelectorAll(".drawing text")
                        .Single(text => text.TextContent.EndsWith(label, StringComparison.Ordinal))
                        .GetAttribute("transform")!
                        .Split(' ', ',', ')')[1],
                    CultureInfo.InvariantCulture
                );
        }
    }
}
