using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Tutor.Classroom.Store;

namespace Tutor.App.Web;

/// <summary>
/// Keeps the keys that protect cookies and forms in the store, so sign-ins outlive a restart and hold on every
/// instance.
/// </summary>
internal sealed class StoredKeyRing(IStore store) : IXmlRepository
{
    public static DocumentSet<ProtectionKey> Set { get; } = new("protection-keys", key => key.Id);

    // The interface is synchronous. It is called at start and about once a day.
    public IReadOnlyCollection<XElement> GetAllElements() =>
        [.. store.ListAsync(Set).GetAwaiter().GetResult().Select(key => XElement.Parse(key.Value.Xml))];

    public void StoreElement(XElement element, string friendlyName) =>
        store
            .InsertAsync(Set, new ProtectionKey(Keys.NewId(), element.ToString(SaveOptions.DisableFormatting)))
            .GetAwaiter()
            .GetResult();
}

internal sealed record ProtectionKey(string Id, string Xml);
