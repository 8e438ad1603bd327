using Tutor.Formulas;
using Tutor.Rendering.Audit;

namespace Tutor.Content.Tests;

public class AuditTests
{
    [Fact]
    public void All_content_passes_tutor_check()
    {
        var report = FullAudit.Run(
            Solved.Library,
            Solved.Library.TaskIds,
            cancellation: TestContext.Current.CancellationToken
        );

        Examples.ExampleTests.NoneOf(report.Faults.Select(fault => fault.Show(Language.En)));
        Assert.True(report.Variants >= 200 * Solved.Library.TaskIds.Count);
    }
}
