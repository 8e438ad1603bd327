namespace Tutor.Classroom.Store;

/// <param name="Version">Null where the store does not promise that one version always reads the same.</param>
public readonly record struct DocumentVersion(string Id, long? Version);
