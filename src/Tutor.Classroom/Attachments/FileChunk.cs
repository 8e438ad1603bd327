using Tutor.Classroom.Store;
using Tutor.Classroom.Work;

namespace Tutor.Classroom.Attachments;

/// <summary>
/// A piece of a file. As an ordinary document it is in either store, in every backup, and in the same commit as its
/// sheet.
/// </summary>
internal sealed record FileChunk(string Id, byte[] Bytes)
{
    private const int Size = 48 << 10;
    private const int ReadAtOnce = 8;

    public static DocumentSet<FileChunk> Set { get; } = new("file-chunks", chunk => chunk.Id);

    public static void Insert(Changes changes, StudentSheet sheet, Attachment file, byte[] content)
    {
        foreach (var (number, bytes) in content.Chunk(Size).Index())
        {
            changes.Insert(Set, new FileChunk(IdOf(sheet, file, number), bytes));
        }
    }

    /// <summary>A chunk is never updated, so it is deleted at its first version without being read.</summary>
    public static void Delete(Changes changes, StudentSheet sheet, IEnumerable<Attachment> files)
    {
        foreach (
            var id in files.SelectMany(file =>
                Enumerable.Range(0, CountOf(file)).Select(number => IdOf(sheet, file, number))
            )
        )
        {
            changes.Delete(Set, new Stored<FileChunk>(new(id, []), Version: 1));
        }
    }

    /// <summary>Reads by scanning, which keeps files out of the embedded store's memory of recent documents.</summary>
    /// <exception cref="NotFoundException">The file was removed meanwhile.</exception>
    public static async Task CopyAsync(
        IStore store,
        StudentSheet sheet,
        Attachment file,
        Stream target,
        CancellationToken cancellation
    )
    {
        foreach (var numbers in Enumerable.Range(0, CountOf(file)).Chunk(ReadAtOnce))
        {
            var afterId = numbers[0] == 0 ? $"{sheet.Id}-{file.Id}" : IdOf(sheet, file, numbers[0] - 1);
            var chunks = await store.ListAsync(Set, afterId, numbers.Length);
            if (
                !chunks
                    .Select(chunk => chunk.Value.Id)
                    .SequenceEqual(numbers.Select(number => IdOf(sheet, file, number)))
            )
            {
                throw new NotFoundException();
            }

            foreach (var chunk in chunks)
            {
                await target.WriteAsync(chunk.Value.Bytes, cancellation);
            }
        }
    }

    private static int CountOf(Attachment file) => (file.Bytes + Size - 1) / Size;

    private static string IdOf(StudentSheet sheet, Attachment file, int number) => $"{sheet.Id}-{file.Id}-{number:D4}";
}
