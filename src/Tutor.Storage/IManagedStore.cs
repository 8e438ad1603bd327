using Tutor.Classroom.Store;

namespace Tutor.Storage;

/// <summary>A store as whoever runs it sees it.</summary>
public interface IManagedStore : IStore
{
    /// <summary>
    /// The format of what it holds. Opening and reading leave an older one as it is; the first commit raises it.
    /// </summary>
    int Format { get; }

    /// <summary>Throws <see cref="StoreUnavailableException"/> unless a write would succeed. Changes nothing.</summary>
    Task CheckWritesAsync();
}
