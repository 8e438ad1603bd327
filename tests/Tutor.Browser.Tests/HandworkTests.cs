using Microsoft.Playwright;
using Tutor.App.Tests;
using Tutor.Classroom.Work;
using static Microsoft.Playwright.Assertions;

namespace Tutor.Browser.Tests;

public sealed class HandworkTests(Chromium chromium)
{
    [Fact]
    public async Task A_student_attaches_and_asks_and_the_teacher_marks_by_keyboard()
    {
        await using var site = await TieTask.StartSiteAsync();
        var drawing = new Engine.Sheets.TeacherPart(
            "drawing",
            new("Чертёж", "Drawing"),
            0.2,
            [new("Масштаб", "To scale"), new("Размеры", "Dimensions")]
        );
        var homework = await Homework.IssueAsync(
            await School.CreateAsync(site, students: 1),
            new SheetRules { RequiresFiles = true, Parts = new([drawing]) }
        );
        await homework.AnswerAsync(0, ("sigma", "20"), ("epsilon", "0.0001"), ("delta", "0.2"));
        var sheet = $"/sheets/{(await homework.SheetAsync()).Id}";
        await using var student = await chromium.OpenAsync(site);
        await student.SignInAsync(await homework.School.CodeAsync());
        await HandInAsync(student, sheet);

        await using var teacher = await chromium.OpenAsync(site, "ru-RU");
        await teacher.SignInAsync(homework.School.Teacher.Login, School.Password);
        await MarkAsync(teacher);

        // The middle of the turned page's top right quarter is that of the stored page's top left one.
        var progress = (await homework.SheetAsync()).Progress;
        var (onPhoto, onPdf) = (progress.Remarks[0].Pin!, progress.Remarks[1].Pin!);
        Assert.InRange(onPhoto.X, 240, 260);
        Assert.InRange(onPhoto.Y, 240, 260);
        Assert.Equal((progress.Files[1].Id, 2), (onPdf.FileId, onPdf.Page));
        Assert.Equal((SheetState.Returned, 0.9), (progress.State, progress.Score));
        await student.Page.GotoAsync(sheet);
        await Expect(student.Page.Locator("[data-step=sigma]")).ToContainTextAsync("Да, в МПа.");
        await student.InspectAsync("handwork-sheet");
        await student.FollowAsync("page.jpg");
        await Expect(student.Page.Locator(".marker")).ToHaveTextAsync("1");
        await student.InspectAsync("handwork-pinned");
    }

    private static async Task HandInAsync(Tab student, string sheet)
    {
        var page = student.Page;
        await page.GotoAsync($"{sheet}/questions?step=sigma");
        await page.FillAsync("[name=Question]", "Is the stress in MPa?");
        await student.PressAsync("Send");
        await student.FollowAsync("Attach photos or a PDF");
        await page.ArrivedAsync("/files$");
        await page.SetInputFilesAsync(
            "[name=uploads]",
            [
                File("page.jpg", Scans.Photo(orientation: 6)),
                File("photo.heic", Scans.Heic),
                File("work.pdf", Scans.Pdf()),
            ]
        );
        await student.PressAsync("Attach");
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("photo.heic: HEIC is not taken");
        await Expect(page.Locator(".files li")).ToHaveCountAsync(2);
        await student.FollowAsync("Back to the sheet");
        await student.PressAsync("Hand in");
        await Expect(page.Locator("#state")).ToContainTextAsync("handed in");

        static FilePayload File(string name, byte[] bytes) =>
            new()
            {
                Name = name,
                MimeType = "application/octet-stream",
                Buffer = bytes,
            };
    }

    private static async Task MarkAsync(Tab teacher)
    {
        var (page, keys) = (teacher.Page, teacher.Page.Keyboard);
        await page.GotoAsync("/teacher/queue");
        await page.FillAsync("[name=Added]", "Нет масштаба.");
        await teacher.PressAsync("Добавить");
        await Expect(page.Locator(".stock li")).ToHaveCountAsync(1);
        await teacher.InspectAsync("handwork-queue");
        await keys.PressAsync("j");
        await page.ArrivedAsync("/review$");

        await keys.PressAsync("t");
        await keys.PressAsync("+");
        await keys.PressAsync("-");
        await page.Locator(".scan:visible .folio").ScrollIntoViewIfNeededAsync();
        var box = (await page.Locator(".scan:visible .folio").BoundingBoxAsync())!;
        Assert.Equal(2, box.Width / box.Height, 1f / 50);
        await page.Mouse.ClickAsync(box.X + (box.Width * 3 / 4), box.Y + (box.Height / 4));
        await keys.PressAsync("Escape");
        await keys.PressAsync("1");
        await teacher.InspectAsync("handwork-review");

        await keys.PressAsync("f");
        await page.Locator(".scan:visible .face").Nth(1).ClickAsync();
        await keys.TypeAsync("Нет подписи.");
        await Expect(page.Locator("canvas").Nth(1)).ToHaveClassAsync("ready");
        await teacher.ScreenshotAsync("handwork-pdf");
        foreach (var key in new[] { "Escape", "c", "Space", "q" })
        {
            await keys.PressAsync(key);
        }

        await keys.TypeAsync("Да, в МПа.");
        await keys.PressAsync("Escape");
        await keys.PressAsync("Shift+R");
        await page.ArrivedAsync("/teacher/queue$");
        await Expect(page.Locator(".empty")).ToBeVisibleAsync();
    }
}
