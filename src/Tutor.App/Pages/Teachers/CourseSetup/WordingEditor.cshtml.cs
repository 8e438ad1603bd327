using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.Classroom;
using Tutor.Classroom.Access;
using Tutor.Classroom.Work;
using Tutor.Formulas;
using Tutor.Rendering.Feedback;

namespace Tutor.App.Pages.Teachers.CourseSetup;

internal sealed class WordingEditorModel(CourseWordings wordings) : CoursePage
{
    [BindProperty]
    public string? Ru { get; set; }

    [BindProperty]
    public string? En { get; set; }

    /// <summary>The stamp of the texts that the posted form started from.</summary>
    [BindProperty]
    public string? Seen { get; set; }

    public string Stamp { get; private set; } = "";

    /// <summary>The saved texts, where they have changed under the posted form.</summary>
    public IReadOnlyList<string> SavedMeanwhile { get; private set; } = [];

    public Wording Wording { get; private set; } = null!;

    public IReadOnlyList<WordingDraft> Drafts =>
        field ??= [
            .. Enum.GetValues<Language>()
                .Select(language => WordingDraft.Of(wordings, Wording, language, Typed(language))),
        ];

    public override IEnumerable<(string Title, string Address)> Trail =>
        [.. base.Trail, (Words.T("Тексты подсказок и отзывов", "Wording of hints and feedback"), ListAddress)];

    protected override Right Needs => Right.Manage;

    private string ListAddress => $"{CourseAddress}/wording";

    public async Task OnGetAsync() => (Ru, En) = (await StoredAsync(Language.Ru), await StoredAsync(Language.En));

    public IActionResult OnPostPreview() => Page();

    public async Task<IActionResult> OnPostSaveAsync()
    {
        if (Drafts.Any(draft => draft.Fault is not null))
        {
            throw new BadInputException(
                "Текст не сохранён: исправьте ошибку, указанную под полем.",
                "The wording is not saved: correct the fault shown under its field."
            );
        }

        await wordings.SaveAsync(Actor, Course.Id, Wording, Typed, Seen);
        return Done(ListAddress, "Текст сохранён.", "The wording is saved.");
    }

    public async Task<IActionResult> OnPostRestoreAsync()
    {
        await wordings.SaveAsync(Actor, Course.Id, Wording, _ => null, Seen);
        return Done(ListAddress, "Возвращён стандартный текст.", "The standard wording is back.");
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Wording = Wordings.Find(RouteValue("template") ?? "") ?? throw new NotFoundException();
        Stamp = await wordings.StampAsync(Course.Id, Wording);
        if (Seen is not null && Seen != Stamp)
        {
            SavedMeanwhile = await Task.WhenAll(
                Enum.GetValues<Language>()
                    .Select(async language => wordings.SourceOf(Wording, language, await StoredAsync(language)))
            );
        }
    }

    private string? Typed(Language language) => language == Language.Ru ? Ru : En;

    private async Task<string?> StoredAsync(Language language) =>
        (await wordings.OfCourseAsync(Course.Id, language)).GetValueOrDefault(Wording.Name);
}
