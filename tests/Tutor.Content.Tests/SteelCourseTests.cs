namespace Tutor.Content.Tests;

public class SteelCourseTests
{
    [Fact]
    public void Each_of_the_manuals_76_problems_is_one_task_with_70_numbered_variants()
    {
        var tasks = Solved.Library.TaskIds.Select(Solved.Library.Describe).ToList();
        var numbers = Enumerable
            .Range(1, 46)
            .Select(at => $"4.{at}")
            .Concat(Enumerable.Range(1, 30).Select(at => $"5.{at}"));

        Assert.All(numbers, number =>
        {
            var problem = Assert.Single(tasks, task => task.Sources.Contains($"prasol-2019/{number}"));
            Assert.Equal(("steel", 70), (problem.Course, problem.Numbered));
        });
    }
}
