using Tutor.App.Lti;
using Tutor.App.Tests.Launching;
using Tutor.Classroom.Administration;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.Moodle;

public sealed class LaunchToMarkTests
{
    [Fact]
    public async Task Earlier_work_goes_at_the_first_launch_and_neither_erasure_nor_unlinking_takes_a_mark_away()
    {
        var site = await LinkedLesson.StartInstanceAsync();
        var gradebook = new TestGradebook(site.Clock);
        await using var campus = await Campus.StartAsync(site, gradebook.Serve);
        await campus.Homework.AnswerAsync(0, ("sigma", "20"));
        await campus.Homework.AnswerAsync(1, ("sigma", "40"), ("epsilon", "0.0002"));

        var (teacher, _) = await campus.LinkAsync();
        await campus.OpenAsync(Campus.Anna);
        await LinkedLesson.RoundAsync(site, MarkReturn.Pause);
        Assert.Equal((33, 67), (gradebook[Campus.Anna.Id], gradebook[Campus.Boris.Id]));

        var anna = campus.School.Students[0];
        await site.Get<Erasure>().EraseStudentAsync(new Actor(campus.School.Teacher.Id, ""), anna.Id, anna.Name);
        await LinkedLesson.RoundAsync(site, MarkReturn.Pause);
        Assert.Single(await site.Store.ScanAsync("lti-marks", "", 10));

        await teacher.PressAsync(campus.PeoplePage, "Unlink the Moodle course");
        await LinkedLesson.RoundAsync(site, MarkReturn.Pause);
        Assert.Empty(await site.Store.ScanAsync("lti-marks", "", 10));
        Assert.Empty(await site.Store.ScanAsync("lti-outboxes", "", 10));
        Assert.Equal(2, gradebook.Calls);
    }
}
