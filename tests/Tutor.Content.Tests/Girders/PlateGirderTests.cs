namespace Tutor.Content.Tests.Girders;

/// <summary>The reference designs of problems 4.1 to 4.5, checked anew from the plates that they pick.</summary>
public sealed class PlateGirderTests
{
    public static TheoryData<int> Numbers { get; } = [1, 9, 21, 34, 63, 70];

    [Theory]
    [MemberData(nameof(Numbers))]
    public void A_girder_of_one_section_is_strong_and_stiff(int number)
    {
        foreach (
            var task in new[]
            {
                Solved.Numbered("girder-three-plates", number),
                Solved.Numbered("girder-moskalev", number),
            }
        )
        {
            var span = new Span(task);
            var fibres = Sections.Picked(task, flanges: task["R_y"], web: task["R_y"]);

            Passes(task, "u_sigma", span.Moment(span.Length / 2) / fibres.ElasticMoment);
            Passes(task, "u_tau", span.Shear(0) / fibres.ShearCapacity(task["t_w"], 0.58 * task["R_y"]));
            Passes(task, "u_flange", Overhang(task, task["R_y"]));
            span.ConfirmDeflection(fibres.Outline.Ix);
            span.ConfirmMass(fibres.Outline.Area);
        }
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void Every_panel_is_stable_and_the_welds_hold_the_flange(int number)
    {
        var task = Solved.Numbered("girder-three-plates", number);
        var (span, section, depth) = (new Span(task), Sections.Picked(task).Outline, task["h_w"]);

        Assert.InRange(WebPanel.ConfirmAll(task), 0, 1);
        var strength = Math.Min(1.1 * 200e6, 1.15 * 0.45 * task["R_un"]);
        task.Agrees("k_f_req", span.Shear(0) * section.Flow(task["t_f"] + depth) / (2 * strength), 0.001);
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void A_hybrid_girder_holds_its_moment_with_elastic_flanges(int number)
    {
        var task = Solved.Numbered("girder-two-steels", number);
        var span = new Span(task);

        ConfirmHybrid(task, "", span.Moment(span.Length / 2), 380e6, 240e6);
        Passes(task, "u_tau", span.Shear(0) / Sections.Picked(task).ShearCapacity(task["t_w"], 1.05 * 0.58 * 240e6));
        span.ConfirmDeflection(Sections.Picked(task).Outline.Ix);
        span.ConfirmMass(Sections.Picked(task).Outline.Area);
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void A_stepped_girder_of_one_steel_holds_in_both_zones(int number)
    {
        var task = Solved.Numbered("girder-two-webs", number);
        var (span, end) = (new Span(task), Sections.Picked(task, "1").Outline);
        var sigma = span.Moment(span.Length / 4) * task["h_w"] / (2 * end.Ix);
        var tau = span.Shear(span.Length / 4) / (task["h_w"] * task["t_w1"]);

        Passes(
            task,
            "u_sigma",
            span.Moment(span.Length / 2) / (Sections.Picked(task).Outline.LeastModulus() * task["R_y"])
        );
        Passes(task, "u_sigma1", span.Moment(span.Length / 4) / (end.LeastModulus() * task["R_y"]));
        Passes(task, "u_red", double.Hypot(sigma, Math.Sqrt(3) * tau) / (1.15 * task["R_y"]));
        ConfirmSteps(task, 0.58 * task["R_y"]);
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void A_stepped_hybrid_girder_holds_in_both_zones(int number)
    {
        var task = Solved.Numbered("girder-hybrid-stepped-web", number);
        var span = new Span(task);
        var flanges = task["t_f"] < 0.0105 ? 335e6 : 315e6;

        ConfirmHybrid(task, "", span.Moment(span.Length / 2), flanges, task["R_yw"]);
        ConfirmHybrid(task, "1", span.Moment(span.Length / 4), flanges, task["R_yw"]);
        ConfirmSteps(task, 1.05 * 0.58 * task["R_yw"]);
    }

    // The manual's formula has the whole flange at its strength; the fibres have only its outer face there.
    private static void ConfirmHybrid(Solved task, string zone, double moment, double flanges, double web)
    {
        var fibres = Sections.Picked(task, zone, flanges, web);
        Passes(task, "u_sigma" + zone, moment / (1.05 * fibres.Moment(2 * flanges / fibres.Depth)), 0.012);
        Passes(task, "u_flange", Overhang(task, flanges));
    }

    private static void ConfirmSteps(Solved task, double shearStrength)
    {
        var (span, middle, end) = (new Span(task), Sections.Picked(task), Sections.Picked(task, "1"));
        var (middleInertia, endInertia) = (middle.Outline.Ix, end.Outline.Ix);

        Passes(task, "u_tau1", span.Shear(0) / end.ShearCapacity(task["t_w1"], shearStrength));
        Passes(task, "u_tau", span.Shear(span.Length / 4) / middle.ShearCapacity(task["t_w"], shearStrength));
        span.ConfirmDeflection(middleInertia);
        var stepped = span.DeflectionUse(x => x < span.Length / 4 ? endInertia : middleInertia);
        task.Agrees("f_rel_stepped", stepped / task["n_0"], 0.002);
        Assert.InRange(stepped, 0, 1);
        span.ConfirmMass((middle.Outline.Area + end.Outline.Area) / 2);
    }

    private static double Overhang(Solved task, double strength) =>
        (task["b_f"] - task["t_w"]) / task["t_f"] * Math.Sqrt(strength / task["E"]);

    private static void Passes(Solved task, string id, double use, double tolerance = 0.002)
    {
        task.Agrees(id, use, tolerance);
        Assert.InRange(use, 0, 1);
    }
}
