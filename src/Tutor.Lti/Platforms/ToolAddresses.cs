namespace Tutor.Lti.Platforms;

/// <summary>What a platform must know of Tutor.</summary>
/// <param name="Site">The public address, without a closing slash.</param>
public sealed record ToolAddresses(string Site)
{
    /// <summary>
    /// Moodle's list of people has no groups. It tells a person's own, by their ids, in this variable.
    /// </summary>
    public const string GroupsVariable = "$Moodle.Person.userGroupIds";
    public const string GroupsParameter = "groups";

    public string Login => $"{Site}/lti/login";

    public string Launch => $"{Site}/lti/launch";

    public string Keys => $"{Site}/lti/jwks";

    public string Register(string key) => $"{Site}/lti/register?key={key}";
}
