using Tutor.Classroom;
using Tutor.Classroom.People;
using Tutor.Formulas;

namespace Tutor.App.Pages.Teachers.Administration;

/// <summary>A page for those who keep the server. Its acts go into the server's journal.</summary>
internal abstract class ServerPage : TeacherPage
{
    protected override Act ActOf(Text words) => new(Journal.Server, Actor, words);

    protected override async Task LoadAsync()
    {
        if (!await Access.KeepsServerAsync(Actor))
        {
            throw new NotFoundException();
        }
    }
}
