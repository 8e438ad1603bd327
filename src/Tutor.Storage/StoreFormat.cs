using Tutor.Classroom.Store;

namespace Tutor.Storage;

/// <summary>What the stores have in common on disk; see docs/storage.md.</summary>
internal static class StoreFormat
{
    public const int Version = 2;

    // Sorts below every character that a key or an id may hold, so entries order by name, then value, then id.
    private const char Separator = '\u0001';

    public static void RefuseNewer(int found)
    {
        if (found > Version)
        {
            throw new StoreUnavailableException(
                new(
                    $"Данные записаны более новой версией Tutor (формат {found}, эта версия знает {Version}). "
                        + "Обновите программу.",
                    $"The data was written by a newer Tutor (format {found}; this one knows {Version}). "
                        + "Update the program."
                )
            );
        }
    }

    /// <summary>
    /// The index entries of a document. One index over them serves every key, so a new key needs no schema.
    /// </summary>
    public static IEnumerable<string> Entries(Document document) =>
        document.Keys.Select(key => $"{key.Key}{Separator}{key.Value}{Separator}{document.Id}");

    public static Dictionary<string, string> KeysOf(IEnumerable<string> entries) =>
        entries.Select(entry => entry.Split(Separator)).ToDictionary(parts => parts[0], parts => parts[1]);

    public static (string Low, string High) Bounds(KeyRange range) =>
        ($"{range.Key}{Separator}{range.From}{Separator}", $"{range.Key}{Separator}{range.To}{(char)(Separator + 1)}");
}
