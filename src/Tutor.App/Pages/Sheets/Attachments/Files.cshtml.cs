using Microsoft.AspNetCore.Mvc;
using Microsoft.Net.Http.Headers;
using Tutor.App.Web;
using Tutor.App.Work;
using Tutor.Classroom;
using Tutor.Classroom.Attachments;
using Tutor.Classroom.Commands;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.App.Pages.Sheets.Attachments;

/// <summary>The photos and PDFs of an assigned sheet.</summary>
internal sealed class FilesModel(SheetFiles files, SheetStore sheets) : SheetPage
{
    private Worksheet? afterUpload;

    public SheetView View => field ??= new SheetView(afterUpload ?? Work, Options, Course);

    public bool TakesFiles => Teacher is null && Work.TakesAnswers;

    private string Here => $"{Address}/files";

    /// <summary>
    /// Always a download, which an image element still shows, so that no file opens as a page of this site.
    /// </summary>
    public async Task<IActionResult> OnGetFileAsync(string? id)
    {
        var file = Work.Progress.FindFile(id) ?? throw new NotFoundException();
        var disposition = new ContentDispositionHeaderValue("attachment");
        disposition.SetHttpFileName(file.Name);
        (Response.ContentType, Response.ContentLength) = (file.MediaType, file.Bytes);
        Response.Headers.ContentDisposition = disposition.ToString();
        Response.Headers["Cross-Origin-Resource-Policy"] = "same-origin";
        await files.CopyAsync(Actor, Work.Sheet, file, Response.Body, HttpContext.RequestAborted);
        return new EmptyResult();
    }

    public async Task<IActionResult> OnPostAttachAsync(List<IFormFile> uploads)
    {
        if (uploads.Count is 0 or > Attachment.MostOnSheet)
        {
            throw new BadInputException(
                $"Выберите от 1 до {Attachment.MostOnSheet} файлов.",
                $"Choose 1 to {Attachment.MostOnSheet} files."
            );
        }

        var refusals = new List<Text>();
        foreach (var upload in uploads)
        {
            try
            {
                await using var content = upload.OpenReadStream();
                await files.AttachAsync(Actor, Work.Sheet.Id, upload.FileName, content);
            }
            catch (BadInputException refusal)
            {
                refusals.Add(refusal.Reason);
            }
        }

        if (refusals.Count == 0)
        {
            return Request.WantsJson()
                ? new NoContentResult()
                : Done(Here, "Файлы приложены.", "The files are attached.");
        }

        afterUpload = await sheets.OpenAsync(await sheets.GetAsync(Work.Sheet.Id));
        if (refusals.Count < uploads.Count)
        {
            refusals.Add(new("Остальные файлы приложены.", "The other files are attached."));
        }

        throw new BadInputException(
            string.Join('\n', refusals.Select(text => text.Ru)),
            string.Join('\n', refusals.Select(text => text.En))
        );
    }

    public async Task<IActionResult> OnPostRemoveAsync(string? id)
    {
        await RunAsync(new Detach(id ?? ""));
        return Done(Here, "Файл убран.", "The file is removed.");
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        _ = Course ?? throw new NotFoundException();
    }
}
