using Tutor.Classroom.Access;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;

namespace Tutor.App.Pages.Teachers.Lists;

internal sealed class SignInCardsModel(IStore store) : GroupPage
{
    public IReadOnlyList<Student> Students { get; private set; } = [];

    public StudentCodes Codes { get; private set; } = null!;

    public bool IsLocal => new Uri(SiteAddress).IsLoopback;

    protected override Right Needs => Right.Manage;

    /// <summary>The query may ask for the card of one student.</summary>
    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        string? only = Request.Query["student"];
        Students = [.. (await StudentsAsync()).Where(student => only is null || student.Id == only)];
        Codes = await StudentCodes.OfAsync(store);
    }
}
