using System.Globalization;
using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.Classroom.Planning;

namespace Tutor.App.Pages.Teachers.Results;

internal sealed class RecordModel(CoursePlanning planning) : GroupPage
{
    public RecordSheet Record { get; private set; } = null!;

    public string Day(DateTimeOffset? moment) =>
        moment is { } known ? Course.Local(known).ToString("dd.MM.yy", CultureInfo.InvariantCulture) : "";

    public IActionResult OnGetXlsx() =>
        File(
            Record.ToXlsx(Words.PageLanguage),
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            Downloads.FileName($"{Words.T("Итоговая ведомость", "Record sheet")} {Group.Name}", "xlsx")
        );

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Record = await planning.RecordAsync(Actor, Group.Id, Abandoned);
    }
}
