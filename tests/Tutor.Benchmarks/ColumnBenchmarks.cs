using BenchmarkDotNet.Attributes;
using Tutor.Engine.Audit;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Variants;
using Tutor.Tests;

namespace Tutor.Benchmarks;

/// <summary>
/// A long design sheet. Until its picks are made, each grading searches the tables for their defaults.
/// </summary>
[MemoryDiagnoser]
public class ColumnBenchmarks
{
    private readonly Variant variant = Variant.FromSeed(
        new ContentLibrary(new FolderContent(Repository.Root)).Load("column-stepped"),
        "1"
    );
    private readonly Dictionary<string, string> whole;
    private readonly Dictionary<string, string> begun;

    public ColumnBenchmarks()
    {
        whole = new SimulatedStudent().Solve(variant);
        begun = whole.Take(5).ToDictionary();
    }

    [Benchmark]
    public GradedSheet GradeWhole() => Grader.Grade(variant, whole);

    [Benchmark]
    public GradedSheet GradeFirstSteps() => Grader.Grade(variant, begun);
}
