namespace Tutor.Content.Tests.Girders;

/// <summary>The reference designs of problems 4.6 to 4.8, checked anew from what they pick.</summary>
public sealed class LightWebTests
{
    public static TheoryData<int> Numbers { get; } = [1, 9, 21, 63];

    [Theory]
    [MemberData(nameof(Numbers))]
    public void A_slender_web_girder_passes_section_18_of_the_code(int number)
    {
        var task = Solved.Numbered("girder-thin-web", number);
        var (span, section, depth, web, strength) = (
            new Span(task),
            Sections.Picked(task).Outline,
            task["h_w"],
            task["t_w"],
            task["R_y"]
        );
        var (pitch, root) = (span.Length / 10, Math.Sqrt(task["E"] / strength));
        var slenderness = depth / web / root;
        var tee = section.Above(task["t_f"] + depth - (0.5 * web * root));
        var alpha = 8 * tee.LeastModulus() / web * (Math.Pow(depth, -2) + Math.Pow(pitch, -2));
        var beta = Math.Clamp(Math.Min(0.05 + (5 * alpha), 0.11 + (3 * alpha)), 0.15, 0.4);
        var critical = WebPanel.CriticalShear(task, pitch) * depth * web;
        var band =
            3.3 * beta * ((0.58 * strength * depth * web) - critical) * double.Sin(2 * Math.Atan2(depth, pitch)) / 2;
        var moment =
            strength
            * depth
            * ((task["b_f"] * task["t_f"]) + (0.85 * depth * web * (slenderness - 1) / (slenderness * slenderness)));

        Assert.InRange(slenderness, 6, 13);
        task.Agrees("u_panel[1]", span.Shear(0) / (critical + band));
        foreach (var panel in Enumerable.Range(2, 4))
        {
            var x = (panel - 0.5) * pitch;
            task.Agrees(
                $"u_panel[{panel}]",
                Math.Pow(span.Moment(x) / moment, 4) + Math.Pow(span.Shear(x) / (critical + band), 4)
            );
        }

        // The flange of I-beam No. 20 is 100 mm wide.
        task.Agrees("sigma_loc", task["q"] * pitch / (web * (0.1 + (2 * task["t_f"]))));
        ConfirmStiffener(task, band, Math.Max(1 - beta, 0.7) * depth);
        span.ConfirmDeflection(section.Ix * (1.2 - (0.033 * slenderness)));
        span.ConfirmMass(section.Area);
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void A_search_along_a_castellated_beam_finds_the_same_greatest_stresses(int number)
    {
        foreach (
            var task in new[]
            {
                Solved.Numbered("girder-castellated", number),
                Solved.Numbered("girder-castellated-hybrid", number),
            }
        )
        {
            var (span, parent, post) = (new Span(task), task.Cell("profile", "h"), task["a_post"]);
            var outline = Sections.Tee(task, "profile", parent / 4, 0.75 * parent);
            var tee = new Polygons(outline);
            var (inertia, teeInertia, centroid) = (new Polygons(outline, outline.Opposite()).Ix, tee.Ix, tee.CentroidY);
            double Greatest(double y) =>
                span.Stations.Max(x =>
                    (span.Moment(x) * y / inertia)
                    + (span.Shear(x) / 2 * post / 2 * Math.Abs(y - centroid) / teeInertia)
                );

            task.Agrees("u_out", Greatest(0.75 * parent) / task["R_y"], 0.001);
            task.Agrees("u_corner", Greatest(0.5 * parent) * 1.3 / task["R_u"], 0.001);
            if (task.Has("u_out_top"))
            {
                task.Agrees(
                    "u_out_top",
                    Greatest(0.75 * parent) / (task.Cell("profile", "t") > 0.02 ? 300e6 : 315e6),
                    0.001
                );
            }

            // The post takes the change in the tee's axial force between the openings on either side of it.
            var (pitch, middle) = (task["s_open"], task["c_end"] + task["s_open"] - (post / 2));
            var force = (span.Moment(middle + (pitch / 2)) - span.Moment(middle - (pitch / 2))) / (2 * centroid);
            task.Agrees("u_tau", force / (post * task.Cell("profile", "s") * task["R_s"]), 0.001);
            Assert.Equal(span.Length, (2 * (task["c_end"] + task["k_end"])) + (task["n_open"] * pitch) - post, 1e-9);
            span.ConfirmDeflection(0.95 * inertia);
            span.ConfirmMass(2 * new Polygons(Sections.Tee(task, "profile", parent / 2, parent / 2)).Area);
        }
    }

    // The code's formula for φ stands in for its table.
    private static void ConfirmStiffener(Solved task, double force, double length)
    {
        var (web, ratio) = (task["t_w"], task["R_y"] / task["E"]);
        var strut = new Polygons(
            Polygons.Rectangle(0, 0, task["t_r"], (2 * task["b_r"]) + web),
            Polygons.Rectangle(0, 0, 1.3 * web / Math.Sqrt(ratio), web)
        );
        var phi = 1 - ((0.073 - (5.53 * ratio)) * Math.Pow(length * Math.Sqrt(ratio * strut.Area / strut.Ix), 1.5));

        task.Agrees("u_st", force / (phi * strut.Area * task["R_y"]), 0.01);
        Assert.True(force > task["F"], "The cross beam's force would govern the stiffener.");
    }
}
