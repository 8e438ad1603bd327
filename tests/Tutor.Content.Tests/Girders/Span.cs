namespace Tutor.Content.Tests.Girders;

/// <summary>A task's simple span under its uniform load, by statics and Mohr's integral.</summary>
internal sealed class Span(Solved task)
{
    private const int Slices = 1200;

    public double Length { get; } = task["l"];

    public IEnumerable<double> Stations => Enumerable.Range(0, Slices / 2).Select(at => (at + 0.5) * Length / Slices);

    private double Load { get; } = task["q"];

    public double Shear(double x) => Load * ((Length / 2) - x);

    public double Moment(double x) => (Shear(0) * x) - (Load * x * x / 2);

    /// <summary>
    /// The midspan deflection under the service load over its limit. The inertia is asked for the left half only.
    /// </summary>
    public double DeflectionUse(Func<double, double> inertia) =>
        Stations.Sum(x => Moment(x) * x / inertia(x)) * task["n_0"] / (Slices * task["gamma_f"] * task["E"]);

    /// <summary>
    /// Confirms the deflection of a girder of one section, for which the manual rounds 5/48 to 1/10, and that the
    /// unrounded one passes.
    /// </summary>
    public void ConfirmDeflection(double inertia)
    {
        var use = DeflectionUse(_ => inertia);
        task.Agrees("u_defl", use * 4.8 / 5, 0.002);
        Assert.InRange(use, 0, 1);
    }

    public void ConfirmMass(double meanArea) => task.Agrees("mass", 7850 * meanArea * Length, 0.005);
}
