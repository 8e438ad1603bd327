namespace Tutor.Content.Tests.Capacity;

/// <summary>Problems 4.9 to 4.19 and 4.45 against fibre and polygon integration.</summary>
public sealed class PlateSectionTests
{
    // The rubrics leave out the flanges' own inertia.
    private const double Tolerance = 5e-4;

    public static TheoryData<int> Numbers { get; } = [1, 14, 46, 70];

    [Theory]
    [MemberData(nameof(Numbers))]
    public void A_ribbed_deck(int number)
    {
        var task = Solved.Numbered("deck-rib-capacity", number);
        var (t, span) = (task["t"], task["l"] / 10);
        var section = new Fibres(new(t, 10 * t, 200e6), new(30 * t, t, 200e6));

        task.Agrees("q_el", LoadAt(section.ElasticMoment, span), Tolerance);
        task.Agrees("q_pl", LoadAt(section.PlasticMoment, span), Tolerance);
        task.Agrees("q_tau", 2 * section.ShearCapacity(t, 116e6) / span);
        task.Agrees("f", 5 * section.ElasticMoment / 1.2 * span * span / (48 * 206e9 * section.Outline.Ix), Tolerance);
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void Four_limit_loads(int number)
    {
        var task = Solved.Numbered("girder-limit-loads", number);
        var (t, span, section) = (task["t"], task["l"], OneSteel(task));
        var weld = 2 * 0.8 * t * Math.Min(1.1 * 200e6, 1.15 * 0.45 * task["R_un"]);
        Dictionary<string, double> loads = new()
        {
            ["q_sigma"] = LoadAt(section.ElasticMoment, span),
            ["q_tau"] = 2 * section.ShearCapacity(t, 0.58 * task["R_y"]) / span,
            ["q_w"] = 2 * weld * section.Outline.Ix / section.Outline.StaticMomentAbove(102 * t) / span,
            ["q_f"] = 1.2 * (span / 400) / (5 * Math.Pow(span, 4) / (384 * 206e9 * section.Outline.Ix)),
        };

        Assert.All(loads, load => task.Agrees(load.Key, load.Value, Tolerance));
        task.Agrees("q_u", loads.Values.Min(), Tolerance);
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void Hybrid_girders(int number)
    {
        var (moment, shear, loads) = (
            Solved.Numbered("hybrid-moment", number),
            Solved.Numbered("hybrid-moment-shear", number),
            Solved.Numbered("hybrid-limit-loads", number)
        );
        var (t, web) = (moment["t"], moment["R_yw"]);
        var (usual, stronger) = (Fibres.G1(t, 380e6, web), Fibres.G1(t, 420e6, web));

        // The manual's diagram has the flanges at their strength from the web's edge outwards.
        moment.Agrees("M_u", usual.Moment(380e6 / (50 * t)), Tolerance);
        shear.Agrees("M_u", stronger.Moment(420e6 / (50 * t)), Tolerance);
        shear.Agrees("Q_u", stronger.ShearCapacity(t, 0.58 * web), Tolerance);
        loads.Agrees("q_el", LoadAt(usual.Moment(380e6 / (50 * t)), loads["l"]), Tolerance);
        loads.Agrees("q_pl", LoadAt(usual.PlasticMoment, loads["l"]), Tolerance);
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void An_unsymmetric_section(int number)
    {
        var elastic = Solved.Numbered("elastic-moment", number);
        var section = Fibres.G2(elastic["t"], elastic["R_y"]);

        elastic.Agrees("M_el", section.ElasticMoment, Tolerance);
        Solved.Numbered("plastic-moment-unsymmetric", number).Agrees("M_pl", section.PlasticMoment, Tolerance);
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void Moments_at_given_strains(int number)
    {
        var (one, curve, loads) = (
            Solved.Numbered("moment-at-strain", number),
            Solved.Numbered("moment-strain-curve", number),
            Solved.Numbered("girder-three-stage-loads", number)
        );
        var section = OneSteel(one);

        one.Agrees("M_eps", MomentAt(one["eps"], 0.002), 1e-5);
        double[] strains = [0.005, 0.01, 0.015, 0.03, 0.1, 0.15];
        Assert.All(strains, (strain, at) => curve.Agrees($"M_eps[{at + 1}]", MomentAt(strain, 0.0015), 1e-5));
        loads.Agrees("q_el", LoadAt(section.ElasticMoment, loads["l"]), Tolerance);
        loads.Agrees("q_eps", LoadAt(MomentAt(loads["eps"], 0.003), loads["l"]), 1e-5);
        loads.Agrees("q_pl", LoadAt(section.PlasticMoment, loads["l"]), 1e-5);

        double MomentAt(double strain, double yieldStrain) =>
            section.Moment(one["R_y"] * strain / yieldStrain / (section.Depth / 2));
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void A_coped_end(int number)
    {
        var task = Solved.Numbered("coped-beam-end", number);
        var (span, strength, web, flange) = (
            task["l"] / 3,
            task["R_y"],
            task.Cell("beam", "s"),
            task.Cell("beam", "t")
        );
        var tee = new Fibres(
            new(task.Cell("beam", "b"), flange, strength),
            new(web, (0.75 * task.Cell("beam", "h")) - flange, strength)
        );
        var reaction = task["q"] * span / 2;

        Assert.InRange(task["q"] / LoadAt(task.Cell("beam", "Wx") * strength, span), 0.7, 1);
        task.Agrees("u_sigma", reaction * 0.1 / tee.ElasticMoment, Tolerance);
        task.Agrees("u_tau", reaction / tee.ShearCapacity(web, 0.58 * strength));
    }

    private static Fibres OneSteel(Solved task) => Fibres.G1(task["t"], task["R_y"], task["R_y"]);

    private static double LoadAt(double moment, double span) => 8 * moment / (span * span);
}
