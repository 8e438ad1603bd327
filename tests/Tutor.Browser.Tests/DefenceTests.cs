using Tutor.App.Tests;
using Tutor.Classroom.Work;
using static Microsoft.Playwright.Assertions;

namespace Tutor.Browser.Tests;

public sealed class DefenceTests(Chromium chromium)
{
    [Fact]
    public async Task A_quiz_is_answered_and_explains_the_wrong_choice()
    {
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site, students: 1);
        var sheet = await (await Homework.IssueAsync(school, taskId: "column-eccentric")).SheetAsync();
        await site.Get<Marking>()
            .MoveAsync(sheet.Id, new Actor(school.Teacher.Id, school.Teacher.Name), SheetState.Accepted);
        await using var tab = await chromium.OpenAsync(site, "ru-RU");
        await tab.Page.GotoAsync($"/sheets/{sheet.Id}");
        await tab.Page.Locator("[name=code]").FillAsync(await school.CodeAsync());
        await tab.Page.Keyboard.PressAsync("Enter");

        await tab.FollowAsync("Перейти к защите");
        await tab.PressAsync("Начать защиту");
        await Expect(tab.Page.Locator("fieldset")).ToHaveCountAsync(5);
        var sheets = site.Get<SheetStore>();
        foreach (
            var (at, question) in (await sheets.HistoryAsync(await sheets.GetAsync(sheet.Id)))[^1].Questions!.Index()
        )
        {
            var place = question.Choices.Index().First(choice => (choice.Item.WhyWrong is null) == (at > 0)).Index;
            await tab.Page.Locator("fieldset").Nth(at).Locator("label").Nth(place).ClickAsync();
        }

        await tab.InspectAsync("defence-quiz-ru");
        await tab.PressAsync("Отправить ответы");
        await Expect(tab.Page.Locator("main")).ToContainTextAsync("Работа защищена");
        await Expect(tab.Page.Locator(".why")).ToHaveCountAsync(1);
        await tab.InspectAsync("defence-result-ru");
    }
}
