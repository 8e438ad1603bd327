using Microsoft.AspNetCore.Mvc;
using Tutor.App.Operations;
using Tutor.App.Pages.Teachers.Administration;
using Tutor.Lti.Platforms;

namespace Tutor.App.Pages.Teachers.Platforms;

internal sealed class PlatformListModel(PlatformRegistry registry, Registration registration, PublicAddress published)
    : ServerPage
{
    public const string Address = "/teacher/administration/lti";

    [BindProperty]
    public PlatformForm Typed { get; set; } = new();

    public IReadOnlyList<Platform> Platforms { get; private set; } = [];

    public ToolAddresses Tool => new(SiteAddress);

    public bool HasPublicAddress => published.Whole is not null;

    public string? Link { get; private set; }

    public bool ShowsForm { get; private set; }

    public override IEnumerable<(string Title, string Address)> Trail =>
        [.. base.Trail, (Web.Words.T("Администрирование", "Administration"), "/teacher/administration")];

    public void OnGet(string? edit)
    {
        if (Platforms.FirstOrDefault(platform => platform.Id == edit) is { } edited)
        {
            (Typed, ShowsForm) = (PlatformForm.Of(edited), true);
        }
    }

    public async Task OnPostInviteAsync()
    {
        Link = Tool.Register(await registration.InviteAsync(Actor));
        await RecordAsync(new("Создана ссылка для подключения Moodle.", "A link for connecting a Moodle is made."));
    }

    public async Task<IActionResult> OnPostSaveAsync()
    {
        ShowsForm = true;
        var name = (await registry.SaveAsync(Actor, Typed.Read())).Name;
        return Done(Address, $"Платформа «{name}» сохранена.", $"“{name}” is saved.");
    }

    public async Task<IActionResult> OnPostConnectAsync(string? id, bool on)
    {
        var name = (await registry.SetConnectedAsync(Actor, id, on)).Name;
        return on
            ? Done(Address, $"Платформа «{name}» снова подключена.", $"“{name}” is connected again.")
            : Done(
                Address,
                $"Платформа «{name}» отключена. Работы и оценки сохранены.",
                $"“{name}” is disconnected. All work and marks are kept."
            );
    }

    protected override async Task LoadAsync() => Platforms = await registry.ListAsync(Actor);
}
