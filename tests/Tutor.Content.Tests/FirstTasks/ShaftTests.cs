using System.Numerics;

namespace Tutor.Content.Tests.FirstTasks;

public class ShaftTests
{
    private static readonly string[] Wheels = ["pulley", "gear_1", "gear_2"];
    private static readonly string[] Suffixes = ["", "_1", "_2"];

    /// <summary>Forces are complex numbers x + iy, and moments come from the influence line of a simple span.</summary>
    [Fact]
    public void The_shaft_agrees_with_influence_lines_in_the_complex_plane()
    {
        foreach (var shaft in Solved.Seeds("shaft-bending-torsion"))
        {
            var (span, omega) = (shaft["l"], shaft["omega"]);
            double[] torques = [shaft["N"] / omega, -shaft["N_1"] / omega, (shaft["N_1"] - shaft["N"]) / omega];
            var at = Suffixes.Select(suffix => shaft["z" + suffix]).ToArray();
            var forces = Suffixes
                .Select(
                    (suffix, wheel) =>
                        Complex.FromPolarCoordinates(
                            (wheel == 0 ? 6 : 2) * Math.Abs(torques[wheel]) / shaft["D" + suffix],
                            shaft["alpha" + suffix]
                        )
                )
                .ToArray();
            forces[0] -= Complex.ImaginaryOne * shaft["G"];

            var moments = at.Select(z =>
                    Sum(wheel => -forces[wheel] * Math.Min(z, at[wheel]) * (span - Math.Max(z, at[wheel])) / span)
                )
                .ToArray();
            var twists = at.Select(z =>
                Math.Max(
                    Sum(wheel => at[wheel] < z ? torques[wheel] : 0).Magnitude,
                    Sum(wheel => at[wheel] <= z ? torques[wheel] : 0).Magnitude
                )
            );
            var equivalent = moments.Zip(twists, (moment, twist) => double.Hypot(moment.Magnitude, twist)).ToList();

            shaft.Agrees("R_Ax", Sum(wheel => -forces[wheel] * (1 - (at[wheel] / span))).Real, scale: 1);
            shaft.Agrees("R_By", Sum(wheel => -forces[wheel] * at[wheel] / span).Imaginary, scale: 1);
            shaft.Agrees("M_1y", moments[1].Real, scale: 1);
            shaft.Agrees("M_2x", moments[2].Imaginary, scale: 1);
            Assert.Equal(Wheels[equivalent.IndexOf(equivalent.Max())], shaft.Code("critical"));
            shaft.Agrees("d_req", Math.Cbrt(32 * equivalent.Max() / Math.PI / shaft["sigma_adm"]));
            Assert.InRange(shaft["d"] / shaft["d_req"], 1, 1.09);
        }
    }

    private static Complex Sum(Func<int, Complex> ofWheel) => ofWheel(0) + ofWheel(1) + ofWheel(2);
}
