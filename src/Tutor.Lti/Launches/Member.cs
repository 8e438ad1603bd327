using System.Text.Json;
using Tutor.Classroom.People;
using Tutor.Lti.Platforms;

namespace Tutor.Lti.Launches;

public enum CourseRole
{
    None,
    Learner,
    Assistant,
    Teacher,
}

/// <summary>A person as a launch or the list of a course describes them.</summary>
/// <param name="Name">The surname first. Null where the platform keeps names back.</param>
public sealed record Member(string UserId, CourseRole Role, string? Name, string? Email, string? Number)
{
    private const string Membership = "http://purl.imsglobal.org/vocab/lis/v2/membership";

    /// <summary>Null where the platform does not say.</summary>
    public IReadOnlyList<string>? GroupIds { get; init; }

    /// <summary>A platform's text as a name or a title: one line, cut to what Tutor's forms take.</summary>
    internal static string? Line(string? text) =>
        TypedLine.Optional(text is { Length: > TypedLine.MaxLength } ? text[..TypedLine.MaxLength] : text, "", "");

    internal static Member Read(JsonElement person, string userId, IReadOnlyList<string> roles, string? number) =>
        new(
            userId,
            RoleOf(roles),
            Line($"{person.Text("family_name")} {person.Text("given_name")} {person.Text("middle_name")}")
                ?? Line(person.Text("name")),
            Line(person.Text("email")),
            Line(number)
        );

    /// <summary>A platform that does not know the variable sends its name back.</summary>
    internal static IReadOnlyList<string>? GroupsIn(JsonElement custom) =>
        custom.At(ToolAddresses.GroupsParameter) is { ValueKind: JsonValueKind.String or JsonValueKind.Number } groups
        && (groups.Text() ?? "") is var text and not ['$', ..]
            ? [.. text.Split(',').Select(Line).OfType<string>().Distinct().Order(StringComparer.Ordinal)]
            : null;

    /// <summary>Only a role in the course counts: one in the institution or the system gives nothing.</summary>
    private static CourseRole RoleOf(IReadOnlyList<string> roles)
    {
        // Moodle's list has the short names, which the specification only tolerates.
        bool Has(string role) => roles.Contains(role) || roles.Contains($"{Membership}#{role}");
        if (roles.Any(role => role.StartsWith($"{Membership}/Instructor#TeachingAssistant", StringComparison.Ordinal)))
        {
            return CourseRole.Assistant;
        }

        if (Has("Instructor"))
        {
            return CourseRole.Teacher;
        }

        return Has("Learner") ? CourseRole.Learner : CourseRole.None;
    }
}
