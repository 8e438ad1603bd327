using System.Collections.Concurrent;
using System.Reflection;
using Xunit.v3;

[assembly: Heartbeat]

namespace Tutor.Tests;

/// <summary>
/// Makes a long test write a line now and then. When the test process ends after a minute's silence,
/// xunit.runner.visualstudio 4.0.1
/// can report a crash (TestPipelineException) without reading the results that are still in the pipe.
/// </summary>
[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class HeartbeatAttribute : BeforeAfterTestAttribute
{
    private static readonly TimeSpan Period = TimeSpan.FromSeconds(10);
    private static readonly ConcurrentDictionary<string, Timer> Running = [];

    public override void Before(MethodInfo methodUnderTest, IXunitTest test)
    {
        var output = TestContext.Current.TestOutputHelper;
        Running[test.UniqueID] = new Timer(_ => output?.WriteLine("Still running."), null, Period, Period);
    }

    public override void After(MethodInfo methodUnderTest, IXunitTest test)
    {
        if (Running.TryRemove(test.UniqueID, out var timer))
        {
            // Waits for a line under way, since writing to a finished test throws.
            timer.DisposeAsync().AsTask().Wait();
        }
    }
}
