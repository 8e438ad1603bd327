using System.Text.Json.Nodes;
using Tutor.Classroom.Store;

namespace Tutor.Storage.Tests;

internal sealed record Note(
    string Id,
    string? Owner = null,
    string Words = "",
    int Count = 0,
    DateTimeOffset? Expires = null
)
{
    public static DocumentSet<Note> Set { get; } =
        new(
            "notes",
            note => note.Id,
            ("owner", note => note.Owner),
            ("expires", note => note.Expires is { } moment ? Keys.Of(moment) : null)
        );

    public static DocumentSet<Note> Copies { get; } = new("note-copies", note => note.Id);

    /// <summary>It would show if it ran twice.</summary>
    public static Migration CountUp { get; } = new("count up", "notes", (document, changes) =>
        {
            var body = JsonNode.Parse(document.Body)!;
            body["count"] = (int)body["count"]! + 1;
            changes.Replace(document with { Body = body.ToJsonString() });
        });

    /// <summary>Two documents in two collections, so that half a commit would show.</summary>
    public static Changes Pair(string id, int size = 10) =>
        new Changes().Insert(Set, new Note(id, "pair", new string('я', size))).Insert(Copies, new Note(id));
}
