namespace Tutor.Classroom.Store;

public static class Sweeping
{
    /// <summary>Deletes every record in the range, a few to a commit, so that no other write waits long.</summary>
    public static async Task DeleteAllAsync<T>(this IStore store, DocumentSet<T> set, KeyRange range, int atOnce = 100)
        where T : class
    {
        for (var deleted = atOnce; deleted == atOnce; )
        {
            deleted = await store.TransactAsync(async changes =>
            {
                foreach (var found in await store.FindAsync(set, range, atOnce))
                {
                    changes.Delete(set, found);
                }

                return changes.Items.Count;
            });
        }
    }
}
