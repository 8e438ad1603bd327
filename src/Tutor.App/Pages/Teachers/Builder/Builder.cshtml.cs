using System.Globalization;
using Microsoft.AspNetCore.Mvc;
using Tutor.App.Authoring;
using Tutor.App.Pages.Teachers.Authoring;
using Tutor.App.Pages.Teachers.Schemes;
using Tutor.App.Web;
using Tutor.Classroom.Authoring;
using Tutor.Classroom.Authoring.Building;
using Tutor.Formulas;
using Tutor.Rendering.Pictures;
using Tutor.Rendering.Tasks;

namespace Tutor.App.Pages.Teachers.Builder;

/// <summary>The builder is one form. Each of its buttons first saves it, with any file that was chosen.</summary>
internal sealed class BuilderModel(DraftWorker worker, BuilderShelf shelf) : DraftPage
{
    /// <summary>What was typed and could not be stored, with the stamp that it was typed over.</summary>
    private (TaskForm Form, string Basis)? unsaved;

    /// <summary>The row, cipher or seed to preview.</summary>
    [BindProperty(SupportsGet = true)]
    public string? Variant { get; set; }

    /// <summary>The field that a button has just added.</summary>
    [BindProperty(SupportsGet = true)]
    public string? Focus { get; set; }

    /// <summary>In a task of schemes, the number of the one that is open.</summary>
    [BindProperty(SupportsGet = true)]
    public int? Scheme { get; set; }

    public int SchemeAt => Math.Clamp(Scheme ?? 1, 1, Math.Max(1, Form.Schemes.Count)) - 1;

    public BuilderShelf Shelf => shelf;

    public override string Address => BuilderAddress;

    public BuilderFile Stored { get; private set; } = null!;

    public TaskForm Form => unsaved?.Form ?? Stored.Form;

    public string Basis => unsaved?.Basis ?? Stored.Stamp;

    public bool HasUnsaved => unsaved is not null;

    /// <summary>Whether the form that was sent had no change, and another tab's has taken its place.</summary>
    public bool IsReplaced { get; private set; }

    public CheckResult Result { get; private set; } = new([]);

    public BuildReport Report => Result.Built ?? new();

    public bool IsAudited { get; private set; }

    /// <summary>Until the author asks for a check, a field that is still empty is not called a fault.</summary>
    public bool IsDue(FieldFault fault) =>
        IsAudited
        || fault.Field switch
        {
            FormFields.Title => Form.Title.Length > 0,
            FormFields.Statement => Form.Statement.Length > 0,
            _ => fault.Field != FormFields.Steps,
        };

    public Task OnGetAsync() => BuildAsync(audits: false, Variant);

    public async Task<IActionResult> OnPostAsync([FromForm(Name = "do")] string? button)
    {
        var parts = (button ?? "").Split(':', 2);
        var (action, target) = (parts[0], parts.ElementAtOrDefault(1) ?? "");
        var row = int.TryParse(target, CultureInfo.InvariantCulture, out var number) ? number : -1;
        await SaveAsync(action, form =>
        {
            (form, Scheme) = new SchemeButtons(Request.Form, Scheme).Press(form, action, row);
            return Edited(form, action, target, row);
        });
        await ChangeAsync(draft =>
            action switch
            {
                "follow-text" => BuilderFile.FollowText(draft),
                "keep-form" => BuilderFile.KeepForm(draft),
                "restore" => draft.Restore(target),
                "discard" => draft.Discard(target),
                "remove-picture" => draft.WithPicture(target, null),
                _ => draft,
            }
        );
        await BuildAsync(action is "check" or "publish", action == "preview" && target.Length > 0 ? target : Variant);
        if (Result.Built is { } built)
        {
            await WriteAsync(built);
        }

        return action switch
        {
            "publish" => await PublishAsync(Result is { Faults: [], Built.Faults: [] }),
            "check" or "live" or "preview" => Page(),
            _ => await ManageAsync(action) ?? Back(action, target, row),
        };
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Stored = BuilderFile.Of(Draft.Id, Draft.Files);
    }

    private TaskForm Edited(TaskForm form, string action, string target, int row) =>
        action switch
        {
            "add-given" => form with { Givens = [.. form.Givens, new()] },
            "remove-given" => form.WithoutGiven(row),
            "add-step" when Enum.GetNames<RowKind>().Contains(target) => form.WithStep(
                form.Steps.Count,
                NewRow(Enum.Parse<RowKind>(target))
            ),
            "add-block" => form.WithStep(form.Steps.Count, new StepRow(RowKind.Block) { Source = target }),
            "add-mistake" => form.WithStep(row + 1, new StepRow(RowKind.Mistake)),
            "raise-step" => form.WithStepRaised(row),
            "remove-step" => form.WithoutStep(row),
            "add-table" => form with { Tables = [.. form.Tables, new()] },
            _ => form,
        };

    private StepRow NewRow(RowKind kind) =>
        kind == RowKind.Pick && shelf.Tables is [var first, ..]
            ? new(kind, Symbol: Words.T("профиль", "profile")) { Source = first.Table.Name }
            : new(kind);

    /// <summary>The typing is stored even where a file is refused.</summary>
    private async Task SaveAsync(string action, Func<TaskForm, TaskForm> edit)
    {
        if (!Request.HasFormContentType || Request.Form[PostedForm.Basis].ToString() is not [_, ..] basis)
        {
            return;
        }

        var form = new PostedForm(Request.Form).Read(Stored.Form);
        form = new SchemeButtons(Request.Form, Scheme).Read(form, Stored.Form, isLive: action == "live");
        unsaved = (form, basis);
        var uploads = Request.Form.Files.Where(file => file.FileName.Length > 0).ToList();
        var refused = new List<Text>();
        foreach (var at in Enumerable.Range(0, form.Tables.Count))
        {
            Take(FormFields.Table(at, "file"), file => form = form.WithTable(at, file.ReadAll()));
        }

        form = edit(form.WithGivensOfColumns(takesNewColumns: !Stored.HasMethod));
        var clashes = false;
        await ChangeAsync(draft =>
        {
            var saved = BuilderFile.Save(draft, form, basis);
            clashes = !ReferenceEquals(saved.SetAside, draft.SetAside);
            return saved;
        });
        (unsaved, IsReplaced) = (null, Stored.Stamp != (Stored with { Form = form }).Stamp);
        var pictures = new List<(string Scheme, Picture Picture)>();
        Take("picture", file => pictures.Add(("", Picture.Read(file.ReadAll()))));
        Take("schemes", file => pictures.Add((OwnPictures.SchemeInName(file.FileName), Picture.Read(file.ReadAll()))));
        Note("", clashes ? ClashNote : null);
        try
        {
            await ChangeAsync(draft =>
                pictures.Aggregate(draft, (with, one) => with.WithPicture(one.Scheme, one.Picture))
            );
        }
        catch (BadInputException problem)
        {
            Note("", problem.Reason);
        }

        if (refused.Count > 0)
        {
            await BuildAsync(audits: false, Variant);
            throw new BadInputException(
                string.Join('\n', refused.Select(one => one.Ru)),
                string.Join('\n', refused.Select(one => one.En))
            );
        }

        void Note(string about, Text? reason) =>
            refused.AddRange(reason is null ? [] : [reason.Map(words => about + words)]);

        void Take(string field, Action<IFormFile> read)
        {
            foreach (var file in uploads.Where(file => file.Name == field))
            {
                try
                {
                    read(file);
                }
                catch (BadInputException problem)
                {
                    Note($"{file.FileName}: ", problem.Reason);
                }
            }
        }
    }

    private static Text ClashNote =>
        new(
            "Задачу изменили и в другой вкладке. Сохранено то, что набрано здесь; "
                + "ту форму можно вернуть внизу страницы.",
            "Another tab has changed the task too. What was typed here is saved; the other form can be restored below."
        );

    private async Task ChangeAsync(Func<Draft, Draft> change)
    {
        Draft = await Drafts.ChangeAsync(Draft, change);
        Stored = BuilderFile.Of(Draft.Id, Draft.Files);
    }

    private async Task BuildAsync(bool audits, string? shown)
    {
        if (!Stored.IsOvertaken)
        {
            // A check that is given up stops the warm process, which a preview is too short to be worth.
            var request = new CheckRequest(Draft.Id, Draft.Files, Words.PageLanguage, audits, Variant: 1)
            {
                Builds = true,
                Shown = shown ?? "",
                Scheme = SchemeAt,
            };
            Result = await worker.CheckAsync(request, audits ? HttpContext.RequestAborted : CancellationToken.None);
            IsAudited = audits;
        }
    }

    private async Task WriteAsync(BuildReport built)
    {
        var read = Draft.Files;
        await ChangeAsync(draft =>
            OwnFiles.AreSame(draft.Files, read)
                ? BuilderFile.Write(draft, built)
                : throw new BadInputException(
                    "Пока шла проверка, задачу изменили в другой вкладке. Нажмите кнопку ещё раз.",
                    "The task was changed in another tab during the check. Press the button again."
                )
        );
        State = await Drafts.StateAsync(Draft);
    }

    /// <summary>Leads to the part of the page that the button belongs to, and to the row that it has added.</summary>
    private LocalRedirectResult Back(string action, string target, int row)
    {
        var (part, focus) = action switch
        {
            "add-given" => ("", FormFields.Given(Form.Givens.Count - 1)),
            "add-step" or "add-block" => ("", FormFields.Step(Form.Steps.Count - 1)),
            "add-mistake" => ("", FormFields.Step(row + 1)),
            "remove-given" => ("#givens", null),
            "raise-step" or "remove-step" => ("#steps", null),
            "add-table" => ("#tables", null),
            "remove-picture" => ("#pictures", null),
            _ => (target is "tables" or "steps" or "pictures" ? $"#{target}" : "", null),
        };
        var query = new Dictionary<string, string?>
        {
            ["variant"] = Variant,
            ["focus"] = focus,
            ["scheme"] = Form.Schemes.Count > 0 ? $"{SchemeAt + 1}" : null,
        }.Where(one => one.Value is not null);
        return LocalRedirect(Address + QueryString.Create(query) + part);
    }
}
