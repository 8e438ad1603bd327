using System.Globalization;
using Microsoft.Playwright;
using Tutor.App.Tests;
using static Microsoft.Playwright.Assertions;
using static Tutor.App.Tests.PinnedSheet;

namespace Tutor.Browser.Tests;

public sealed class WorksheetTests(Chromium chromium)
{
    [Fact]
    public async Task The_shaft_is_solved_by_keyboard_with_one_slip_made_and_corrected()
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await chromium.OpenAsync(site);
        var page = tab.Page;
        var key = (await PractiseAsync(site, page, "shaft-bending-torsion")).Key();

        // Enter checks a step and moves on to the next. The slip is to load the shaft with one strand of the belt.
        await Field(page, "m").FocusAsync();
        foreach (var step in new[] { "m", "m_1", "m_2", "T" })
        {
            await Expect(Field(page, step)).ToBeFocusedAsync();
            await page.Keyboard.TypeAsync(key[step] + "\n");
        }

        await CheckAsync(page, "F", $"{key["F"]}/3", "wrong");
        await Expect(page.Locator($"{Row("F")} .feedback")).ToContainTextAsync("Both strands load the shaft");
        await CheckAsync(page, "F_x", $"{key["F_x"]}/3", "carried");
        await tab.InspectAsync("worksheet-half-solved");

        await page.Locator($"{Row("F_x")} .pointer").ClickAsync();
        await Expect(Field(page, "F")).ToBeFocusedAsync();
        await CheckAsync(page, "F", key["F"], "correct");
        await Expect(page.Locator(Row("F_x"))).ToHaveAttributeAsync("data-verdict", "stale");

        foreach (var (step, value) in key.Skip(5))
        {
            await EnterAsync(page, step, value);
        }

        await page.ReloadAsync();
        await Expect(Field(page, "d_req")).ToHaveValueAsync(key["d_req"]);
        await tab.PressAsync("Check all that is typed");
        await Expect(page.Locator(".finish")).ToContainTextAsync("The task is solved");
        await Expect(page.Locator("#score")).ToHaveTextAsync("100 %");
        await tab.FollowAsync("Русский");
        await Expect(page.Locator(".finish")).ToContainTextAsync("Задача решена");
        await tab.InspectAsync("worksheet-solved-ru");
    }

    [Fact]
    public async Task Diagrams_are_drawn_as_they_are_typed_and_before_any_check()
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await chromium.OpenAsync(site, "ru-RU");
        var page = tab.Page;
        (string Task, string Step)[] diagrams =
        [
            ("beam-bending", "Q_start[1]"),
            ("bar-axial", "N_start[1]"),
            ("frame-force-method", "M[1]"),
            ("shaft-bending-torsion", "M_x"),
        ];

        foreach (var (task, step) in diagrams)
        {
            await PractiseAsync(site, page, task);
            await Field(page, step).PressSequentiallyAsync("7,77");
            await Expect(Drawing(page, step)).ToContainTextAsync("7,77");
            await Expect(Field(page, step)).ToBeFocusedAsync();
            await Expect(page.Locator(Row(step))).ToHaveAttributeAsync("data-verdict", "blank");
        }

        // The torque diagram also rests on a step outside its own section.
        await CheckAsync(page, "m_1", "55,5", "wrong");
        await CheckAsync(page, "m_2", "55,5", "wrong");
        await Expect(Drawing(page, "T")).ToContainTextAsync("55,5");
    }

    [Fact]
    public async Task The_kern_and_the_point_on_the_selection_chart_follow_the_students_values()
    {
        await using var site = await TestSite.StartAsync();
        await using var tab = await chromium.OpenAsync(site);
        var page = tab.Page;

        await PractiseAsync(site, page, "column-eccentric");
        var dots = Drawing(page, "x_k[1]").Locator("circle");
        await Expect(dots).ToHaveCountAsync(0);
        await Field(page, "x_k[1]").FillAsync("3");
        await Field(page, "y_k[1]").FillAsync("1");
        await Expect(dots).ToHaveCountAsync(1);

        var key = (await PractiseAsync(site, page, "purlin-oblique-bending")).Key();
        var point = Drawing(page, "k_adm").Locator("svg text").Filter(new() { HasText = "R/M" });
        await Expect(point).ToHaveCountAsync(0);
        await Field(page, "k_adm")
            .FillAsync(
                (0.9 * double.Parse(key["k_adm"], CultureInfo.InvariantCulture)).ToString(
                    "F6",
                    CultureInfo.InvariantCulture
                )
            );
        await Expect(point).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task An_answer_that_cannot_be_sent_stays_in_its_field()
    {
        await using var site = await TieTask.StartSiteAsync();
        await using var tab = await chromium.OpenAsync(site);
        var key = (await PractiseAsync(site, tab.Page, TieTask.Id)).Key();

        await tab.Page.Context.SetOfflineAsync(true);
        await CheckAsync(tab.Page, "sigma", key["sigma"], "blank");
        await Expect(tab.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("the answer was not sent");
        await tab.Page.Context.SetOfflineAsync(false);
        await tab.Page.Keyboard.PressAsync("Enter");

        await Expect(tab.Page.Locator(Row("sigma"))).ToHaveAttributeAsync("data-verdict", "correct");
    }

    [Fact]
    public async Task The_reply_to_a_field_at_the_foot_of_a_phone_comes_into_view_and_leaves_the_focus()
    {
        await using var site = await TieTask.StartSiteAsync();
        await using var tab = await chromium.OpenAsync(site);
        var page = tab.Page;
        await page.SetViewportSizeAsync(Tab.PhoneWidth, 450);
        await PractiseAsync(site, page, TieTask.Id);
        await Field(page, "sigma").EvaluateAsync("field => field.scrollIntoView({ block: 'end' })");

        await CheckAsync(page, "sigma", "987654", "wrong");

        var reply = (await page.Locator($"{Row("sigma")} .feedback").BoundingBoxAsync())!;
        var bar = (await page.Locator(".sheet-status").BoundingBoxAsync())!;
        Assert.InRange(reply.Y + reply.Height, 0, bar.Y);
        await Expect(Field(page, "sigma")).ToBeFocusedAsync();
        await Expect(Field(page, "sigma")).ToBeInViewportAsync();
    }

    internal static async Task<PinnedSheet> PractiseAsync(TestSite site, IPage page, string task)
    {
        await page.GotoAsync($"/tasks/{task}");
        await page.Locator("main button.primary").ClickAsync();
        await page.ArrivedAsync("/sheets/[^/]+$");
        var sheet = await PinAsync(site, page.Url);
        await page.ReloadAsync();
        return sheet;
    }

    private static ILocator Field(IPage page, string step) => page.Locator($"{Row(step)} [name^=answer-]");

    private static ILocator Drawing(IPage page, string step) => page.Locator($".drawn:has({Row(step)}) .drawing");

    private static async Task EnterAsync(IPage page, string step, string value)
    {
        var option = page.Locator($"{Row(step)} [type=radio][value='{value}']");
        await (await option.CountAsync() > 0 ? option.PressAsync("Space") : Field(page, step).FillAsync(value));
    }

    private static async Task CheckAsync(IPage page, string step, string typed, string verdict)
    {
        await Field(page, step).FillAsync(typed);
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator(Row(step))).ToHaveAttributeAsync("data-verdict", verdict);
    }
}
