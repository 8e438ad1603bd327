using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Tutor.Benchmarks;

switch (args)
{
    case ["sweep"]:
        WrongAnswerSweep.Run();
        return;
    case ["command", var program]:
        CommandTiming.Run(program);
        return;
}

// On two cores, tiered compilation goes on well past the default warm-up.
var job = Job
    .Default.WithToolchain(InProcessEmitToolchain.Instance)
    .WithWarmupCount(30)
    .WithIterationCount(10)
    .AsDefault();
BenchmarkSwitcher
    .FromAssembly(typeof(Program).Assembly)
    .Run(args.Length == 0 ? ["--filter", "*"] : args, DefaultConfig.Instance.AddJob(job));
