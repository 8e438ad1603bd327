using Tutor.Mechanics.Stiffness;

namespace Tutor.Content.Tests.Structures;

/// <summary>
/// Compares a task's graded diagrams with a solved frame. A segment is a run of elements, an even number of them.
/// </summary>
internal static class Diagrams
{
    private const double Noise = 1e-4;

    /// <summary>Returns the largest moment by magnitude.</summary>
    public static double AgreeOnBeam(Solved task, PlaneFrame frame, IReadOnlyList<Element[]> segments)
    {
        foreach (var (segment, j) in segments.Select((segment, at) => (segment, at + 1)))
        {
            var (start, end) = (frame.Start(segment[0]), frame.End(segment[^1]));
            task.Agrees($"M_start[{j}]", start.M, scale: 1e4);
            task.Agrees($"M_end[{j}]", end.M, scale: 1e4);
            Assert.Equal(Math.Abs(end.Q - start.Q) < 1 ? "constant" : "line", task.Code($"Q_shape[{j}]"));
            AgreeOnSegment(task, frame, segment, j, 1e-6);
        }

        return segments.Max(segment => Moments(frame, segment).Max(Math.Abs));
    }

    /// <summary>The shear forces, and the shape and extremum of the moment diagram.</summary>
    public static void AgreeOnSegment(Solved task, PlaneFrame frame, Element[] segment, int j, double tolerance)
    {
        task.Agrees($"Q_start[{j}]", frame.Start(segment[0]).Q, tolerance, 1e4);
        task.Agrees($"Q_end[{j}]", frame.End(segment[^1]).Q, tolerance, 1e4);
        AgreeOnCurve(task, "M", j, Moments(frame, segment), segment.Sum(element => element.Length), 1e4);
    }

    /// <summary>Reads the shape and the extremum off evenly spaced ordinates, as an eye would.</summary>
    public static void AgreeOnCurve(Solved task, string name, int j, double[] ordinates, double length, double scale)
    {
        var bulge = (ordinates[ordinates.Length / 2] - ((ordinates[0] + ordinates[^1]) / 2)) / scale;
        Assert.Equal(
            Math.Abs(bulge) < Noise ? "line"
                : bulge > 0 ? "positive"
                : "negative",
            task.Code($"{name}_shape[{j}]")
        );

        var at = Array.IndexOf(ordinates, bulge > 0 ? ordinates.Max() : ordinates.Min());
        var hasPeak = Math.Abs(bulge) >= Noise && at > 0 && at < ordinates.Length - 1;
        Assert.True(hasPeak == task.Has($"{name}_peak[{j}]"), $"{task}: the extremum of segment {j}.");
        if (hasPeak)
        {
            var step = 1.0 / (ordinates.Length - 1);
            task.Agrees($"z_peak[{j}]", at * step * length, step, length);
            task.Agrees($"{name}_peak[{j}]", ordinates[at], 1e-3, scale);
        }
    }

    public static double[] Moments(PlaneFrame frame, Element[] segment)
    {
        var (start, length) = (frame.Start(segment[0]), segment.Sum(element => element.Length));
        return
        [
            .. Enumerable
                .Range(0, 401)
                .Select(i => length * i / 400)
                .Select(x => start.M + (start.Q * x) - (segment[0].Load * x * x / 2)),
        ];
    }
}
