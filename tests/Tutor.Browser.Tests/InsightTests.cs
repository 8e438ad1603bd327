using Tutor.App.Tests;
using Tutor.Formulas;
using Tutor.Insights.Forecast;
using static Microsoft.Playwright.Assertions;

namespace Tutor.Browser.Tests;

public sealed class InsightTests(Chromium chromium)
{
    [Fact]
    public async Task A_teacher_reads_the_demos_findings_and_names_its_new_mistake()
    {
        await using var site = await TestSite.StartDemoAsync(Language.Ru);
        await site.Get<ForecastTrainer>().TrainAsync(TestContext.Current.CancellationToken);
        await using var tab = await chromium.OpenAsync(site, "ru-RU");
        await tab.Page.GotoAsync("/");
        await tab.Page.Locator(".demo button").First.ClickAsync();

        await tab.Page.GotoAsync("/teacher/assignments/demo-current");
        await tab.FollowAsync("Кому нужна помощь");
        await Expect(tab.Page.Locator("#needy")).ToContainTextAsync("Студент 04");
        await tab.InspectAsync("forecast-ru");

        await tab.Page.GotoAsync("/teacher/assignments/demo-current/findings");
        await tab.Page.GetByText("Показать ответы").ClickAsync();
        await tab.InspectAsync("findings-ru");
        await tab.Page.GetByLabel("Что сказать студенту").FillAsync("Площадь $A$ берут без ослаблений.");
        await tab.PressAsync("Сделать правилом");
        await Expect(tab.Page.Locator(".course-rule")).ToContainTextAsync("без ослаблений");
        await tab.FollowAsync("English");
        await tab.InspectAsync("findings-en");
        await tab.Page.GotoAsync("/teacher/assignments/demo-current");
        await tab.FollowAsync("Who needs help");
        await tab.InspectAsync("forecast-en");

        await tab.PressAsync("Enter as a student");
        await Expect(tab.Page.Locator("#practice")).ToContainTextAsync("Your weakest skill");
        await tab.InspectAsync("practice-en");
        await tab.FollowAsync("Русский");
        await tab.InspectAsync("practice-ru");
    }
}
