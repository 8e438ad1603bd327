using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using LiteDB.Engine;

namespace Tutor.Storage.Embedded;

/// <summary>
/// After a failed write, such as on a full disk, LiteDB 5.0.21 leaves a transaction whose finalizer throws and so ends
/// the process.
/// It offers no way to those transactions but reflection.
/// </summary>
internal static class FailedTransactions
{
    [SuppressMessage(
        "Usage",
        "CA1816",
        Justification = "The finalizers are LiteDB's, and the pages that they would free go with the engine."
    )]
    public static void Forget(LiteEngine closed)
    {
        var monitor = typeof(LiteEngine)
            .GetField("_monitor", BindingFlags.Instance | BindingFlags.NonPublic)
            ?.GetValue(closed);
        foreach (
            var transaction in monitor?.GetType().GetProperty("Transactions")?.GetValue(monitor) as IEnumerable
                ?? Array.Empty<object>()
        )
        {
            GC.SuppressFinalize(transaction);
        }
    }
}
