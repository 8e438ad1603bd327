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

    public async Task MoveDeadlineAsync(Homework homework, int daysAhead)
    {
        var due = DateTime.UtcNow.AddDays(daysAhead).ToString("yyyy-MM-ddTHH:mm", CultureInfo.InvariantCulture);
        await session.OpenAsync($"{homework.Address}/settings");
        await ConfirmAsync($"{homework.Address}/settings?handler=Save", "", ("Settings.Due", due));
    }

    public async Task RegradeAsync(Homework homework) =>
        await ConfirmAsync(
            $"{homework.Address}/regrade",
            Session.Field(await session.OpenAsync($"{homework.Address}/regrade"), "previewed")
        );

    public async Task CloseAsync(Homework homework)
    {
        await session.OpenAsync($"{homework.Address}/settings");
        await ConfirmAsync($"{homework.Address}/settings?handler=Close", "ask");
    }

    /// <summary>Submits a form, and confirms each preview that comes back.</summary>
    private async Task ConfirmAsync(string address, string previewed, params (string, string)[] fields)
    {
        for (var previews = 0; previews < MostPreviews; previews++)
        {
            var (isApplied, html) = await session.SubmitAsync(address, [("previewed", previewed), .. fields]);
            if (isApplied)
            {
                return;
            }

            previewed = Session.Attribute(html, "value", html.IndexOf("name=\"previewed\"", StringComparison.Ordinal));
        }

        throw new HttpRequestException($"{address} keeps showing a preview.");
    }
}
