using System.Text.Json;
using BenchmarkDotNet.Attributes;
using Tutor.Engine.Audit;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Schemes;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Tests;

namespace Tutor.Benchmarks;

/// <summary>
/// A three-hinged gable frame of ten members, with six loads and the displacements of all its points.
/// </summary>
[MemoryDiagnoser]
public class SchemeBenchmarks
{
    private static readonly JsonElement Frame = JsonElement.Parse(
        """
        {"points": {"A": [0, 0], "D": [0, 2], "E": [0, 4], "G": [2, 5], "C": [4, 6], "H": [6, 5], "I": [8, 4],
                    "J": [8, 2], "B": [8, 0], "K": [-2, 4], "L": [10, 4]},
         "members": [["A", "D"], ["D", "E"], ["K", "E"], ["E", "G"], ["G", "C"], ["C", "H"], ["H", "I"], ["I", "L"],
                     ["I", "J"], ["J", "B"]],
         "supports": {"A": "pin", "B": "pin"}, "hinges": ["C"], "EI": "40000 kN*m^2",
         "loads": [{"distributed": "6 kN/m", "from": "E", "to": "C", "direction": "down"},
                   {"distributed": ["4 kN/m", "0 kN/m"], "from": "A", "to": "E", "direction": "right"},
                   {"force": "20 kN", "at": "H", "direction": 240}, {"force": "8 kN", "at": "K", "direction": "down"},
                   {"force": "12 kN", "at": "L", "direction": "down"},
                   {"couple": "10 kN*m", "at": "J", "direction": "cw"}]}
        """
    );

    private static readonly JsonElement FrameWithoutRigidity = JsonElement.Parse(
        Frame.GetRawText().Replace("\"EI\": \"40000 kN*m^2\",", "", StringComparison.Ordinal)
    );

    private readonly ContentLibrary content = new(new FolderContent(Repository.Root));
    private readonly Variant variant;
    private readonly Dictionary<string, string> answers;

    public SchemeBenchmarks()
    {
        variant = BareScheme.VariantOf(content, Frame);
        answers = new SimulatedStudent { Slip = (step, value) => step.Id == "R_y[A]" ? value * 10 : value }.Solve(
            variant
        );
    }

    [Benchmark]
    public Solution WriteAndSolve() => Solution.Of(BareScheme.VariantOf(content, Frame));

    [Benchmark]
    public Solution WriteAndSolveWithoutDisplacements() =>
        Solution.Of(BareScheme.VariantOf(content, FrameWithoutRigidity));

    [Benchmark]
    public GradedSheet GradeWithOneSlip() => Grader.Grade(variant, answers);
}
