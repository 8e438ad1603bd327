using System.Globalization;
using BenchmarkDotNet.Attributes;
using Tutor.Engine.Audit;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Tests;

namespace Tutor.Benchmarks;

/// <summary>Each call takes the next of many variants, so the mean is that of a group, not of one lucky seed.</summary>
[MemoryDiagnoser]
public class ShaftBenchmarks
{
    internal const string Task = "shaft-bending-torsion";

    private const int Variants = 256;
    private static readonly string[] SlippedSteps = ["m", "F", "F_1", "R_Ay", "M_b", "M_eq", "d_req", "m_2"];

    private readonly Sheet sheet = new ContentLibrary(new FolderContent(Repository.Root)).Load(Task);
    private readonly string[] seeds =
    [
        .. Enumerable.Range(1, Variants).Select(seed => seed.ToString(CultureInfo.InvariantCulture)),
    ];
    private int next;

    public ShaftBenchmarks() =>
        Sheets = [
            .. seeds.Select(
                (seed, at) => Slipped(Variant.FromSeed(sheet, seed), SlippedSteps[at % SlippedSteps.Length])
            ),
        ];

    internal (Variant Variant, Dictionary<string, string> Answers)[] Sheets { get; }

    [Benchmark]
    public Solution DrawAndSolve() => Solution.Of(Variant.FromSeed(sheet, seeds[next++ % Variants]));

    /// <summary>
    /// The slip is a value ten times too large, which no author foresaw, so the derived rules are searched.
    /// </summary>
    [Benchmark]
    public GradedSheet GradeWithOneSlip()
    {
        var (variant, answers) = Sheets[next++ % Variants];
        return Grader.Grade(variant, answers);
    }

    private static (Variant, Dictionary<string, string>) Slipped(Variant variant, string id) =>
        (variant, new SimulatedStudent { Slip = (step, value) => step.Id == id ? value * 10 : value }.Solve(variant));
}
