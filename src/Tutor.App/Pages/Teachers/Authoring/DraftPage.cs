using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.Classroom.Access;
using Tutor.Classroom.Authoring;
using Tutor.Classroom.People;

namespace Tutor.App.Pages.Teachers.Authoring;

/// <summary>
/// A page of the teacher's own task <c>{draftId}</c>, with what can be done to it from any of its editors.
/// </summary>
internal abstract class DraftPage : TeacherPage
{
    public Draft Draft { get; protected set; } = null!;

    public DraftState State { get; protected set; } = null!;

    /// <summary>Those that the task can be issued to.</summary>
    public List<(Group Group, Course Course)> Groups { get; } = [];

    public string TextAddress => $"/teacher/tasks/{Draft.Id}";

    public string BuilderAddress => $"{TextAddress}/builder";

    public abstract string Address { get; }

    public override IEnumerable<(string Title, string Address)> Trail =>
        [.. base.Trail, (Words.T("Мои задачи", "My tasks"), "/teacher/tasks")];

    protected Drafts Drafts => Service<Drafts>();

    protected override async Task LoadAsync()
    {
        AccessPolicy.RequireWholeAccount(Actor);
        Draft = await Drafts.OwnAsync(Teacher.Id, RouteValue("draftId"));
        State = await Drafts.StateAsync(Draft);
        Groups.AddRange(
            (await Access.TaughtAsync(Actor))
                .Where(taught => !taught.Grant.Course.IsArchived)
                .SelectMany(
                    taught => taught.Groups.Where(group => taught.Grant.Allows(Right.Manage, group.Id)),
                    (taught, group) => (group, taught.Grant.Course)
                )
        );
    }

    /// <param name="isSound">Whether the check of <see cref="Draft"/> has found no fault.</param>
    protected async Task<IActionResult> PublishAsync(bool isSound)
    {
        if (!isSound)
        {
            throw new Formulas.BadInputException(
                "Черновик сохранён, но не опубликован: проверка нашла ошибки.",
                "The draft is saved but not published: the check has found faults."
            );
        }

        await Drafts.PublishAsync(Draft, startsShared: false);
        return State.Version == 0
            ? Done(
                Address,
                "Задача опубликована: её можно выдавать. В каталоге её видите только вы.",
                "The task is published and can be issued. Only you see it in the catalogue."
            )
            : Done(
                Address,
                "Задача опубликована. Уже выданные работы не изменились.",
                "The task is published. Work that is already issued has not changed."
            );
    }

    /// <summary>The buttons of the partials <c>_Standing</c> and <c>_Removal</c>; null for any other.</summary>
    protected async Task<IActionResult?> ManageAsync(string button)
    {
        switch (button)
        {
            case "share":
                await Drafts.ShareAsync(Draft, isShared: true);
                return Done(Address, "Задача открыта для всех.", "The task is shared with everybody.");
            case "hide":
                await Drafts.ShareAsync(Draft, isShared: false);
                return Done(
                    Address,
                    "Теперь задачу видите только вы. Выданные работы остаются.",
                    "Only you see the task now. Issued work stays."
                );
            case "withdraw":
                await Drafts.WithdrawAsync(Draft);
                return Done(
                    Address,
                    "Задача убрана из каталога. Выданные работы остаются.",
                    "The task is out of the catalogue. Issued work stays."
                );
            case "delete":
                await Drafts.DeleteAsync(Draft);
                return Done("/teacher/tasks", "Черновик удалён.", "The draft is deleted.");
            default:
                return null;
        }
    }
}
