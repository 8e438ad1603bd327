using System.Globalization;
using Tutor.App.Tests;

namespace Tutor.Load;

/// <summary>What a teacher does through the pages while the students work.</summary>
internal sealed class Lecturer(Session session)
{
    private const int MostPreviews = 5;

    public async Task LookAsync(Homework homework, int turn)
    {
        string[] pages =
        [
            homework.Address,
            $"{homework.Address}/tasks/{Coursework.Mix[turn % Coursework.Mix.Length]}",
            homework.School.GroupAddress,
        ];
        await session.OpenAsync(pages[turn % pages.Length]);
    }

    public Task MoveDeadlineAsync(Homework homework, int daysAhead) =>
        ChangeTermAsync(
            homework,
            "Settings.Due",
            DateTime.UtcNow.AddDays(daysAhead).ToString("yyyy-MM-ddTHH:mm", CultureInfo.InvariantCulture)
        );

    public async Task ChangeTermAsync(Homework homework, string field, string value)
    {
        await session.OpenAsync($"{homework.Address}/settings");
        await ConfirmAsync(homework, "settings?handler=Save", "", (field, value));
    }

    public async Task<string> TermAsync(Homework homework, string field) =>
        Session.Field(await session.GetAsync($"{homework.Address}/settings"), field);

    public async Task RegradeAsync(Homework homework)
    {
        var (_, preview) = await session.NavigateAsync($"{homework.Address}/regrade");
        await ConfirmAsync(homework, "regrade", Session.Field(preview, "previewed"));
    }

    public async Task CloseAsync(Homework homework)
    {
        await session.OpenAsync($"{homework.Address}/settings");
        await ConfirmAsync(homework, "settings?handler=Close", "ask");
    }

    /// <summary>Submits a form, and confirms each preview that comes back.</summary>
    private async Task ConfirmAsync(Homework homework, string page, string previewed, params (string, string)[] fields)
    {
        var address = $"{homework.Address}/{page}";
        for (var previews = 0; previews < MostPreviews; previews++)
        {
            var (path, html) = await session.NavigateAsync(address, [("previewed", previewed), .. fields]);
            if (path == homework.Address)
            {
                return;
            }

            previewed = Session.Attribute(html, "value", html.IndexOf("name=\"previewed\"", StringComparison.Ordinal));
        }

        throw new HttpRequestException($"{address} keeps showing a preview.");
    }
}
