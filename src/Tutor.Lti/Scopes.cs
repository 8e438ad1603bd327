namespace Tutor.Lti;

/// <summary>What Tutor asks a platform to allow.</summary>
public static class Scopes
{
    public const string Members = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly";
    public const string Score = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
    public const string ReadLineItems = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly";

    internal const string All = $"{Members} {Score} {ReadLineItems}";
}
