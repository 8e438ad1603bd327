using Tutor.App.Tests.Work;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.Assignments;

public class SchemeIssueTests
{
    [Fact]
    public async Task An_issued_task_of_schemes_keeps_its_written_steps_and_prints_its_key()
    {
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site, students: 3);
        using var teacher = await school.TeacherAsync();

        var issued = await teacher.PressAsync($"{school.GroupAddress}/issue?Tasks=truss-forces", "Issue");

        var sheets = await site.Get<SheetStore>().FindAsync(StudentSheet.ByGroup, school.Group.Id);
        var task = (await site.Get<TaskVersions>().GetAsync(sheets[0].Version)).Task;
        Assert.All(task.Schemes!.WrittenFiles(), file => Assert.Equal(file.Value, task.Content.Files.Read(file.Key)));
        Assert.Contains("Areq", (await teacher.GetAsync(issued.Link("Key"))).Text);
    }
}
