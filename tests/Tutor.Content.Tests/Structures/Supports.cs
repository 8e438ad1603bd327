using Tutor.Mechanics.Stiffness;

namespace Tutor.Content.Tests.Structures;

internal static class Supports
{
    /// <summary>Holds a node by the code that tasks give their supports.</summary>
    public static void Support(this PlaneFrame frame, Node node, string kind)
    {
        int[] held = kind switch
        {
            "free" => [],
            "roller" => [node.V],
            "pin" or "pinned" => [node.U, node.V],
            "fixed" => [node.U, node.V, node.Turn],
            _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "No such support."),
        };
        Array.ForEach(held, frame.Hold);
    }
}
