using Tutor.Mechanics.Stiffness;

namespace Tutor.Mechanics.Tests.Structures;

/// <summary>The solver that judges the tasks is itself held to closed forms.</summary>
public sealed class PlaneFrameTests
{
    [Fact]
    public void A_propped_cantilever_takes_three_eighths_of_its_load_on_the_prop()
    {
        var frame = new PlaneFrame();
        var (wall, prop) = (frame.AddNode(0), frame.AddNode(4));
        var span = frame.Add(new Element(wall, prop, 1, 7) { Load = 10 })[0];
        Array.ForEach([wall.U, wall.V, wall.Turn, prop.V], frame.Hold);
        frame.Solve();

        Assert.Equal(3 * 10 * 4 / 8.0, frame.Reaction(prop.V), 1e-9);
        Assert.Equal(-10 * 4 * 4 / 8.0, frame.Start(span).M, 1e-9);
    }

    [Fact]
    public void A_long_beam_on_a_foundation_sinks_under_a_force_as_an_infinite_one_does()
    {
        // With k = 4 EI the characteristic is 1, so v = F / (2 k) and M = F / 4.
        var frame = new PlaneFrame();
        var (left, middle, right) = (frame.AddNode(-10), frame.AddNode(0), frame.AddNode(10));
        frame.Add(new Element(left, middle, 1, 1) { Bedding = 4 }, 50);
        var next = frame.Add(new Element(middle, right, 1, 1) { Bedding = 4 }, 50)[0];
        frame.Hold(middle.U);
        frame.Push(middle.V, -8);
        frame.Solve();

        Assert.Equal(-1, frame[middle.V], 1e-4);
        Assert.Equal(2, frame.Start(next).M, 1e-4);
    }
}
