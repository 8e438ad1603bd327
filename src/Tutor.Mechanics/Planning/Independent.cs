using MathNet.Numerics.LinearAlgebra;

namespace Tutor.Mechanics.Planning;

/// <summary>Gathers vectors of which none is a combination of the others.</summary>
internal sealed class Independent
{
    public const double Noise = 1e-7;

    private readonly List<Vector<double>> basis = [];

    public int Count => basis.Count;

    /// <param name="vector">It is kept if enough of it is new.</param>
    /// <param name="least">The length that the new part must have.</param>
    public bool TryAdd(Vector<double> vector, double least = Noise)
    {
        var rest = basis.Aggregate(vector, (left, known) => left - (known * known.DotProduct(left)));
        if (rest.L2Norm() <= least)
        {
            return false;
        }

        basis.Add(rest.Normalize(2));
        return true;
    }
}
