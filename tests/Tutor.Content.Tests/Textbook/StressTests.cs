namespace Tutor.Content.Tests.Textbook;

/// <summary>
/// Stresses from the traction on a plane, where the rubrics use Mohr's circle and Laplace's equation.
/// </summary>
public sealed class StressTests
{
    [Fact]
    public void Plane_stress_agrees_with_a_search_over_all_planes()
    {
        foreach (var task in Solved.Seeds("stress-state", 40))
        {
            // A shear stress that turns the element clockwise points down on the face x.
            var state = new Tensor(task["sigma_x"], task["sigma_y"], -task["tau_x"]);
            var angles = Enumerable.Range(-1799, 3600).Select(step => step * Math.PI / 3600).ToList();
            var (most, least) = (angles.Max(state.Normal), angles.Min(state.Normal));
            double[] principal = [.. new[] { most, least, 0 }.OrderDescending()];

            task.Agrees("alpha_0", angles.MaxBy(state.Normal), 1e-3, scale: 1);
            task.Agrees("R", angles.Max(state.Clockwise), 1e-5);
            task.Agrees("sigma_alpha", state.Normal(task["alpha"]));
            task.Agrees("tau_alpha", state.Clockwise(task["alpha"]));
            task.Agrees("sigma_beta", state.Normal(task["alpha"] + (Math.PI / 2)));
            Assert.All([1, 2, 3], j => task.Agrees($"sigma_{j}", principal[j - 1], 1e-5));
            task.Agrees("tau_max", (principal[0] - principal[2]) / 2, 1e-5);
            AgreeOnStrains(task, [("eps_x", state.X), ("eps_y", state.Y), ("eps_z", 0)], task["eps_V"]);
            if (task.Has("sigma_IV"))
            {
                task.Agrees(
                    "sigma_IV",
                    Math.Sqrt(1.5 * principal.Sum(one => Math.Pow(one - principal.Average(), 2))),
                    1e-5
                );
            }
            else
            {
                // Mohr's limit line, and the largest strain written with the sum of the stresses.
                var usage = (principal[0] / task["sigma_t"]) - (principal[2] / task["sigma_c"]);
                task.Agrees("sigma_M", usage * task["sigma_t"], 1e-5);
                task.Agrees("sigma_II", ((1 + task["nu"]) * principal[0]) - (task["nu"] * principal.Sum()), 1e-5);
            }
        }
    }

    [Fact]
    public void A_vessels_wall_balances_the_pressure_on_the_half_that_is_cut_off()
    {
        foreach (var task in Solved.Seeds("thin-vessel", 40))
        {
            var (scheme, radius) = (task.Code("scheme"), task["D"] / 2);
            var pressure = scheme == "tank" ? task["gamma"] * task["H"] : task["p"];
            var onHalfRing = Integral.Of(angle => pressure * radius * Math.Sin(angle), 0, Math.PI);
            var onDome = Integral.Of(ring => pressure * Math.Tau * ring, 0, radius);
            var along = scheme == "tank" ? 0 : onDome / (Math.Tau * radius * task["t"]);
            var wall = new Tensor(along, scheme == "sphere" ? along : onHalfRing / (2 * task["t"]), 0);
            var acrossSeam = (task.Has("beta") ? task["beta"] : 1) + (Math.PI / 2);
            var mises = Math.Sqrt((Math.Pow(wall.X - wall.Y, 2) + (wall.X * wall.X) + (wall.Y * wall.Y)) / 2);
            var equivalent = task.Code("theory") == "third" ? Math.Max(wall.X, wall.Y) : mises;

            task.Agrees("sigma_m", wall.X, 1e-5);
            task.Agrees("sigma_t", wall.Y, 1e-5);
            task.Agrees("sigma_eq", equivalent, 1e-5);
            task.Agrees("t_req", task["t"] * equivalent / task["sigma_adm"], 1e-5);
            Assert.InRange(task["t"] - task["t_req"], 0, 0.001);
            task.Agrees("sigma_n", wall.Normal(acrossSeam), 1e-5);
            task.Agrees("tau_n", Math.Abs(wall.Clockwise(acrossSeam)), 1e-5, scale: 1e6);
            var radial = -task["nu"] * (wall.X + wall.Y) / task["E"];
            AgreeOnStrains(task, [("eps_m", wall.X), ("eps_t", wall.Y)], task["eps_m"] + task["eps_t"] + radial);
        }
    }

    /// <summary>Lamé's form of Hooke's law must give the stresses back.</summary>
    private static void AgreeOnStrains(Solved task, (string Strain, double Stress)[] axes, double volumetric)
    {
        var twiceShearModulus = task["E"] / (1 + task["nu"]);
        var lame = twiceShearModulus * task["nu"] / (1 - (2 * task["nu"]));
        Assert.All(axes, axis =>
            task.Agrees(axis.Strain, (axis.Stress - (lame * volumetric)) / twiceShearModulus, 1e-4)
        );
    }

    private sealed record Tensor(double X, double Y, double Xy)
    {
        public double Normal(double angle) => Traction(angle, angle);

        public double Clockwise(double angle) => Traction(angle, angle - (Math.PI / 2));

        private double Traction(double normal, double towards) =>
            (((X * Math.Cos(normal)) + (Xy * Math.Sin(normal))) * Math.Cos(towards))
            + (((Xy * Math.Cos(normal)) + (Y * Math.Sin(normal))) * Math.Sin(towards));
    }
}
