using Tutor.Classroom.Attachments;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Commands;

/// <param name="BytesElsewhere">What the student keeps on their other sheets.</param>
internal sealed record Attach(Attachment File, byte[] Content, long BytesElsewhere) : StudentCommand
{
    private protected override void Act(SheetChange change, Worksheet work)
    {
        if (work.Progress.FindFile(File.Id) is { IsOfEarlierVariant: false })
        {
            return;
        }

        RequireAssigned(work);
        RequireOpen(work);
        if (Obstacle(work.Progress) is { } obstacle)
        {
            throw new BadInputException(obstacle);
        }

        FileChunk.Insert(change.Writes, work.Sheet, File, Content);
        change.Add(new SheetEvent(EventKind.Attached) { File = File with { At = work.Now } });
    }

    private Text? Obstacle(Progress progress) =>
        (File.Bytes + progress.Files.Sum(file => (long)file.Bytes)) switch
        {
            _ when progress.FindFile(File.Id) is not null => new(
                "Этот файл уже приложен к прежнему варианту.",
                "This file is already attached, for the earlier variant."
            ),
            _ when progress.Files.Count >= Attachment.MostOnSheet => new(
                $"К листу можно приложить до {Attachment.MostOnSheet} файлов. Уберите лишний.",
                $"A sheet takes up to {Attachment.MostOnSheet} files. Remove one."
            ),
            > Attachment.SheetMegabytes << 20 => new(
                $"Файлы одного листа занимают не больше {Attachment.SheetMegabytes} МБ. Уберите лишний.",
                $"The files of a sheet take at most {Attachment.SheetMegabytes} MB. Remove one."
            ),
            var here when here + BytesElsewhere > Attachment.StudentMegabytes << 20 => new(
                $"Все ваши файлы вместе занимают не больше {Attachment.StudentMegabytes} МБ.",
                $"All your files together take at most {Attachment.StudentMegabytes} MB."
            ),
            _ => null,
        };
}

/// <summary>Deletes a file for good. The history keeps its name.</summary>
public sealed record Detach(string FileId) : StudentCommand
{
    private protected override void Act(SheetChange change, Worksheet work)
    {
        if (work.Progress.FindFile(FileId) is not { } file)
        {
            return;
        }

        RequireOpen(work);
        if (work.Progress.HasRemarkOn(file))
        {
            throw new BadInputException(
                "На этом файле есть замечания преподавателя, поэтому он остаётся. Приложите исправленный рядом.",
                "This file bears your teacher's remarks, so it stays. Attach the corrected one beside it."
            );
        }

        FileChunk.Delete(change.Writes, work.Sheet, [file]);
        change.Add(new SheetEvent(EventKind.Detached) { File = file });
    }
}
