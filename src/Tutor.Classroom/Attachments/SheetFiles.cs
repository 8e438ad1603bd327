using Tutor.Classroom.Access;
using Tutor.Classroom.Commands;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Attachments;

/// <summary>Takes a student's files in, and hands them to those who may see the sheet.</summary>
public sealed class SheetFiles(SheetStore sheets)
{
    private readonly AccessPolicy access = new(sheets.Store);

    public static Text TooLarge { get; } =
        new($"Файл больше {Attachment.MostMegabytes} МБ.", $"The file is over {Attachment.MostMegabytes} MB.");

    /// <summary>Each file is a commit of its own, so a refusal leaves the others as they are.</summary>
    /// <exception cref="BadInputException">It names the file and the reason.</exception>
    public async Task AttachAsync(Actor actor, string sheetId, string name, Stream upload)
    {
        await access.SheetAsync(actor, await sheets.GetAsync(sheetId), Right.Answer);
        try
        {
            var (file, content) = await Intake.ReadAsync(name, upload);
            var others = (await sheets.FindAsync(StudentSheet.ByOwner, actor.Id)).Where(sheet => sheet.Id != sheetId);
            var elsewhere = others.SelectMany(sheet => sheet.Progress.Files).Sum(other => (long)other.Bytes);
            await new SheetCommands(sheets).RunAsync(actor, sheetId, new Attach(file, content, elsewhere));
        }
        catch (BadInputException refusal)
        {
            throw new BadInputException(refusal.Reason.Map(reason => $"{Intake.Plain(name)}: {reason}"));
        }
    }

    /// <summary>Writes a file a few chunks at a time.</summary>
    public async Task CopyAsync(
        Actor actor,
        StudentSheet sheet,
        Attachment file,
        Stream target,
        CancellationToken cancellation
    ) =>
        await FileChunk.CopyAsync(
            sheets.Store,
            await access.SheetAsync(actor, sheet, Right.See),
            file,
            target,
            cancellation
        );
}
