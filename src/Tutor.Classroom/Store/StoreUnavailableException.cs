using Tutor.Formulas;

namespace Tutor.Classroom.Store;

/// <summary>
/// The store cannot be opened, read or written. A commit that throws this was not acknowledged, and is whole or absent.
/// </summary>
public sealed class StoreUnavailableException(Text reason, Exception? cause = null) : Exception(reason.En, cause)
{
    public Text Reason { get; } = reason;

    /// <summary>Another process holds the data folder.</summary>
    public bool IsLocked { get; init; }
}
