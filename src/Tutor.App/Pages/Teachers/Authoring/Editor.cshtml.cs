using Microsoft.AspNetCore.Mvc;
using Tutor.App.Authoring;
using Tutor.App.Web;
using Tutor.Classroom.Authoring;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.App.Pages.Teachers.Authoring;

/// <summary>The editor is one form, and each of its buttons saves the files before it does anything else.</summary>
internal sealed class EditorModel(DraftWorker worker, CurrentContent content) : DraftPage
{
    public const string TextField = "text:";
    public const string BasisField = "basis:";

    /// <summary>Tells the next page's script that the tab's own copy of the edits is no longer needed.</summary>
    public const string SavedKey = "Saved";
    private const int PreviewSeeds = 100_000;

    /// <summary>What was typed and could not be stored, to be shown again.</summary>
    private List<FileEdit> unsaved = [];

    public CheckRequest? Asked { get; private set; }

    public CheckResult? Result { get; private set; }

    public Engine.Content.ContentLibrary Shipped => content.Shipped;

    public override string Address => TextAddress;

    public bool HasUnsaved => unsaved.Count > 0;

    public List<FileView> Files =>
        field ??= FileView.All(
            Draft.Id,
            unsaved
                .Concat(
                    Draft
                        .Files.Where(file => OwnFiles.IsText(Draft.Id, file.Key))
                        .Select(file => new FileEdit(file.Key, file.Value, Draft.StampOf(file.Value)))
                )
                .DistinctBy(file => file.Path),
            Result?.Faults ?? []
        );

    public IActionResult OnGetArchive() => File(TaskArchive.Write(Draft.Files), "application/zip", $"{Draft.Id}.zip");

    public async Task<IActionResult> OnPostAsync(
        [FromForm(Name = "do")] string? button,
        IFormFile? table,
        string? tableName,
        string? newPath
    )
    {
        await SaveAsync();
        var parts = (button ?? "").Split(':', 2);
        var target = parts.ElementAtOrDefault(1) ?? "";
        if (table is not null || parts[0] == "table")
        {
            await AddTableAsync(table, tableName);
        }

        return parts[0] switch
        {
            // Enter in the field of a new file presses Check, the form's first button.
            "check" when !string.IsNullOrWhiteSpace(newPath) => await AddFileAsync(newPath.Trim()),
            "check" => await ShowAsync(audits: true, variant: ""),
            "preview" => await ShowAsync(audits: false, target),
            "publish" => await PublishAsync(),
            "table" => LocalRedirect(Address),
            "add" => await AddFileAsync(target.Length > 0 ? target : newPath?.Trim() ?? ""),
            "remove" => await ChangeAsync(
                draft => draft.Remove(target),
                "Файл убран; его текст отложен.",
                "The file is removed, and its text is set aside."
            ),
            "restore" => await ChangeAsync(draft => draft.Restore(target), "Текст возвращён.", "The text is restored."),
            "discard" => await ChangeAsync(
                draft => draft.Discard(target),
                "Отложенный текст удалён.",
                "The text that was set aside is discarded."
            ),
            "save" when table is not null => LocalRedirect(Address),
            _ => await ManageAsync(parts[0]) ?? Done(Address, "Черновик сохранён.", "The draft is saved."),
        };
    }

    private async Task SaveAsync()
    {
        var form = Request.HasFormContentType ? Request.Form : FormCollection.Empty;
        unsaved =
        [
            .. form
                .Keys.Where(key => key.StartsWith(TextField, StringComparison.Ordinal))
                .Select(key => key[TextField.Length..])
                .Select(path => new FileEdit(
                    path,
                    OwnFiles.Clean(form[TextField + path].ToString()),
                    form[BasisField + path].ToString()
                ))
                .Where(edit => edit.IsChanged && OwnFiles.IsText(Draft.Id, edit.Path)),
        ];
        var clashes = "";
        Draft = await Drafts.ChangeAsync(Draft, stored =>
        {
            clashes = string.Join(", ", unsaved.Where(stored.Clashes).Select(edit => edit.Path));
            return unsaved.Aggregate(stored, (draft, edit) => draft.With(edit));
        });
        (unsaved, TempData[SavedKey]) = ([], Draft.Id);
        State = await Drafts.StateAsync(Draft);
        if (clashes.Length > 0)
        {
            throw new BadInputException(
                $"В другой вкладке тоже изменили {clashes}. "
                    + "Ваш текст сохранён, а тот показан ниже, в отложенных текстах. "
                    + "Сравните их и нажмите кнопку ещё раз.",
                $"Another tab has changed {clashes} too. "
                    + "Your text is saved, and the other is below, among the texts set aside. "
                    + "Compare them and press the button again."
            );
        }
    }

    /// <param name="variant">As a fault names it, such as <c>--number 3</c>; anything else draws one.</param>
    private async Task<IActionResult> ShowAsync(bool audits, string variant)
    {
        Asked = new CheckRequest(Draft.Id, Draft.Files, Words.PageLanguage, audits, Random.Shared.Next(1, PreviewSeeds))
        {
            Shown = variant.Length > 0 ? variant : null,
        };
        Result = await worker.CheckAsync(Asked, HttpContext.RequestAborted);
        return Page();
    }

    private async Task<IActionResult> PublishAsync()
    {
        await ShowAsync(audits: true, variant: "");
        return await PublishAsync(Result is { Faults: [] });
    }

    private async Task AddTableAsync(IFormFile? file, string? typedName)
    {
        var name = OwnFiles.CheckedName(typedName);
        if (Shipped.Tables.Find(name) is not null)
        {
            throw new BadInputException(
                $"Имя «{name}» носит справочная таблица. Выберите другое.",
                $"A reference table is named '{name}'. Choose another name."
            );
        }

        var table = VariantTable.Read(
            file?.ReadAll()
                ?? throw new BadInputException("Выберите файл с таблицей.", "Choose the file with the table.")
        );
        var (count, cell) = (
            $"numbered: {table.Rows}",
            $"numbered: \"row({name.Replace('-', '_')}, number).{table.Columns[0]}\""
        );
        Draft = await Drafts.ChangeAsync(Draft, draft => draft.Replace($"variants/tables/{name}.csv", table.Csv));
        TempData[NoticeKey] = Words.T(
            $"Таблица загружена. Напишите в первой строке исходных данных «{count}», а у каждой величины из "
                + $"таблицы — как у этой: {cell}",
            $"The table is uploaded. Write '{count}' on the first line of the givens, and for each given from "
                + $"the table, as for this one: {cell}"
        );
    }

    /// <summary>A file at the path of a shipped one starts as its copy.</summary>
    private Task<IActionResult> AddFileAsync(string path) =>
        ChangeAsync(
            draft =>
                draft.Files.ContainsKey(path)
                    ? draft
                    : draft.Replace(path, OwnFiles.Clean(Shipped.Files.Read(ShippedPathOf(path)) ?? "")),
            "Файл добавлен. Он действует только в этой задаче.",
            "The file is added. It applies to this task alone."
        );

    private string ShippedPathOf(string path) =>
        path.Split('/') is ["rubrics", "blocks", var file]
            ? Shipped.PathOfBlock(Path.GetFileNameWithoutExtension(file))
            : path;

    private async Task<IActionResult> ChangeAsync(Func<Draft, Draft> change, string ru, string en)
    {
        await Drafts.ChangeAsync(Draft, change);
        return Done(Address, ru, en);
    }
}
