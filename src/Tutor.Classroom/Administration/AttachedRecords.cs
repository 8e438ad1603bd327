using Tutor.Classroom.Store;

namespace Tutor.Classroom.Administration;

/// <summary>
/// Collections of other projects. Their records go with the student or the course that their key "student" or "course"
/// names, when that is exported or erased.
/// </summary>
public sealed class AttachedRecords(IReadOnlyList<IDocumentSet> sets)
{
    internal Task<List<Document>> OfStudentAsync(IStore store, string id) => FindAsync(store, "student", id);

    internal Task<List<Document>> OfCourseAsync(IStore store, string id) => FindAsync(store, "course", id);

    private async Task<List<Document>> FindAsync(IStore store, string key, string id)
    {
        var found = new List<Document>();
        foreach (var set in sets.Where(set => set.KeyNames.Contains(key)))
        {
            found.AddRange(await store.SearchAsync(set.Name, new KeyRange(key, id, id), int.MaxValue));
        }

        return found;
    }
}
