using Tutor.Content.Tests.Structures;
using Tutor.Mechanics.Stiffness;

namespace Tutor.Content.Tests.Textbook;

/// <summary>A shaft is solved as a bar, with couples for forces and the torsional rigidity for the axial one.</summary>
public sealed class BarAndShaftTests
{
    [Fact]
    public void The_bar_between_walls_agrees_with_the_stiffness_method()
    {
        var tasks = Solved.Seeds("bar-fixed-ends", 60).ToList();
        Assert.Equal(2, tasks.Where(task => task.Has("closes")).DistinctBy(task => task.Code("closes")).Count());
        foreach (var task in tasks)
        {
            string Of(int j) => task.Code($"material[{j}]")[..1];
            double Rigidity(int j) => task[$"E_{Of(j)}"] * task[$"A[{j}]"];
            double Growth(int j) =>
                task.Has("Delta_T") ? task[$"alpha_{Of(j)}"] * task["Delta_T"] * task[$"l[{j}]"] : 0;
            var (count, gap) = ((int)task["n"], task.Has("delta") ? task["delta"] : 0);
            Chain Solve(bool isHeld) =>
                new(
                    task,
                    count,
                    Rigidity,
                    j => j < count ? task[$"F[{j}]"] : 0,
                    isHeld,
                    j => Growth(j) - (isHeld && j == count ? gap : 0)
                );

            // Across a gap the wall can only push.
            var held = Solve(isHeld: true);
            var bar = gap > 0 && held.Force(count) > 0 ? Solve(isHeld: false) : held;

            task.Agrees("R_A", -bar.Force(1), scale: 1e3);
            task.Agrees("R_B", bar.Force(count), scale: 1e3);
            for (var j = 1; j <= count; j++)
            {
                task.Agrees($"sigma[{j}]", bar.Force(j) / task[$"A[{j}]"], scale: 1e6);
                task.Agrees($"u[{j}]", bar.Move(j) + (bar == held && j == count ? gap : 0), scale: 1e-4);
            }
        }
    }

    [Fact]
    public void The_shaft_between_walls_agrees_with_the_stiffness_method()
    {
        foreach (var task in Solved.Seeds("shaft-fixed-ends", 40))
        {
            double Polar(int j) => Integral.Polar(task[$"d[{j}]"], task.Has($"d_in[{j}]") ? task[$"d_in[{j}]"] : 0);
            var count = (int)task["n"];
            var shaft = new Chain(task, count, j => task["G"] * Polar(j), j => j < count ? task[$"m[{j}]"] : 0, true);

            task.Agrees("M_A", -shaft.Force(1), 1e-5);
            for (var j = 1; j <= count; j++)
            {
                task.Agrees($"T[{j}]", shaft.Force(j), 1e-5);
                task.Agrees($"tau[{j}]", Math.Abs(shaft.Force(j)) * task[$"d[{j}]"] / 2 / Polar(j), 1e-5);
                task.Agrees($"phi[{j}]", shaft.Move(j), 1e-5, scale: 1e-3);
            }
        }
    }

    [Fact]
    public void The_sized_shafts_are_the_first_of_the_series_that_pass_both_checks()
    {
        double[] sizes =
        [
            36,
            38,
            40,
            42,
            45,
            48,
            50,
            53,
            56,
            60,
            63,
            67,
            71,
            75,
            80,
            85,
            90,
            95,
            100,
            105,
            110,
            120,
            125,
            130,
            140,
        ];
        foreach (var task in Solved.Seeds("shaft-sizing", 40))
        {
            double Taken(int pulley) =>
                task.Has($"P[{pulley}]") ? task[$"P[{pulley}]"] / (Math.Tau * task["n"] / 60) : 0;
            double Couple(int pulley) => pulley == task["driver"] ? -Enumerable.Range(1, 4).Sum(Taken) : Taken(pulley);
            var shaft = new Chain(task, 3, _ => task["G"] * Integral.Polar(task["d"]), j => Couple(j + 1), false);
            var torque = Enumerable.Range(1, 3).Max(j => Math.Abs(shaft.Force(j)));
            bool Passes(double outer, double polar) =>
                torque * outer / 2 / polar <= task["tau_adm"] && torque / (task["G"] * polar) <= task["theta_adm"];
            double First(double bore) =>
                sizes.Select(size => size / 1000).First(size => Passes(size, Integral.Polar(size, bore * size)));

            task.Agrees("d", First(0));
            task.Agrees("D", First(task["c"]));
            Assert.All([1, 2, 3], j => task.Agrees($"T[{j}]", shaft.Force(j)));
            Assert.All([1, 2, 3], j => task.Agrees($"phi[{j}]", shaft.Move(j), 1e-5));
        }
    }

    [Fact]
    public void The_spring_is_the_least_that_serves_when_its_wire_is_taken_as_a_shaft()
    {
        foreach (var task in Solved.Seeds("spring-helical", 40))
        {
            var scheme = task.Code("scheme");
            var share = scheme switch
            {
                "parallel" => 0.5,
                "lever" => task["l"] / task["a"],
                _ => 1,
            };
            double Torque(double wire) => share * task["F"] * task["C"] * wire / 2;
            double Stress(double wire) =>
                (task.Has("k") ? task["k"] : 1) * Torque(wire) * wire / 2 / Integral.Polar(wire);
            var d = task["d"];
            double Energy(double coils) =>
                Math.Pow(Torque(d), 2) * Math.PI * task["C"] * d * coils / (2 * task["G"] * Integral.Polar(d));
            double Travel(double coils) => 2 * (scheme is "parallel" or "series" ? 2 : 1) * Energy(coils) / task["F"];

            task.Agrees("tau_max", Stress(d), 1e-5);
            task.Agrees("U", Energy(task["n"]), 1e-5);
            Assert.InRange(task["tau_adm"], Stress(d), Stress(d - 0.001));
            Assert.InRange(task["f_req"], Travel(task["n"] - 0.5), Travel(task["n"]));
        }
    }

    /// <summary>Segments in a line, held at the left end, with a load at the right end of each.</summary>
    private sealed class Chain
    {
        private readonly PlaneFrame frame = new();
        private readonly List<Element> segments = [];

        public Chain(
            Solved task,
            int count,
            Func<int, double> rigidity,
            Func<int, double> load,
            bool isRightEndHeld,
            Func<int, double>? growth = null
        )
        {
            var end = frame.AddNode(0);
            frame.Support(end, "fixed");
            for (var j = 1; j <= count; j++)
            {
                var segment = new Element(end, frame.AddNode(end.X + task[$"l[{j}]"]), rigidity(j), 0);
                segments.AddRange(frame.Add(segment with { FreeElongation = growth?.Invoke(j) ?? 0 }));
                end = segment.To;
                frame.Push(end.U, load(j));
            }

            frame.Support(end, isRightEndHeld ? "fixed" : "free");
            frame.Solve();
        }

        public double Force(int segment) => frame.Start(segments[segment - 1]).N;

        public double Move(int segment) => frame[segments[segment - 1].To.U];
    }
}
