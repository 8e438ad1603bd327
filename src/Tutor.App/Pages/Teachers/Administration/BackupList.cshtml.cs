using Microsoft.AspNetCore.Mvc;
using Tutor.App.Operations;
using Tutor.Classroom.Store;
using Tutor.Formulas;

namespace Tutor.App.Pages.Teachers.Administration;

internal sealed class BackupListModel(Backups backups, IStore store) : ServerPage
{
    public Backups Backups => backups;

    public async Task<IActionResult> OnPostAsync() =>
        await backups.TryMakeForPageAsync(store)
            ? Done("/teacher/backups", "Копия создана.", "The backup is made.")
            : throw new BadInputException(
                "Копию можно создавать не чаще раза в минуту.",
                "A backup can be made at most once a minute."
            );
}
