using Tutor.App.Tests;
using static Tutor.App.Tests.PinnedSheet;

namespace Tutor.Browser.Tests;

public sealed class FirefoxTests
{
    [Fact]
    public async Task A_student_signs_in_and_checks_a_step_in_place_under_subscripts_that_are_set_small()
    {
        await using var firefox = await Firefox.StartAsync();
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site, students: 1);
        var homework = await Homework.IssueAsync(school, taskId: "shaft-bending-torsion");
        var sheet = await PinAsync(site, (await homework.SheetAsync()).Id);
        var address = site.Address.TrimEnd('/');

        await firefox.GoToAsync($"{address}/sign-in");
        await firefox.TypeAsync("[name=code]", await school.CodeAsync() + Firefox.Enter);
        await firefox.UntilAsync("location.pathname === '/student' && document.readyState === 'complete'");
        await firefox.GoToAsync(address + sheet.Address);
        await firefox.EvaluateAsync("window.isSamePage = true");
        await firefox.TypeAsync($"{Row("m")} [name^=answer-]", sheet.Key()["m"] + Firefox.Enter);

        var verdict = $"document.querySelector(\"{Row("m")}\").dataset.verdict";
        await firefox.UntilAsync($"{verdict} !== 'blank'");
        Assert.Equal("correct", (string?)await firefox.EvaluateAsync(verdict));
        Assert.True((bool?)await firefox.EvaluateAsync("window.isSamePage === true"));

        var shrinkage = await firefox.EvaluateAsync(
            $$"""
            {
              const word = document.querySelector("{{Row("d_req")}} msub mtext");
              const size = element => parseFloat(getComputedStyle(element).fontSize);
              size(word) / size(word.closest('msub').firstElementChild);
            }
            """
        );
        Assert.InRange((double)shrinkage!, 0.5, 0.85);
    }
}
