using System.Text.Json;
using Tutor.Formulas;
using Tutor.Lti.Platforms;

namespace Tutor.Lti.Launches;

/// <summary>The activity that was clicked.</summary>
/// <param name="AssignmentId">The one that was chosen for it on the platform.</param>
public sealed record Resource(string Id, string Title, string? AssignmentId, string? LineItemUrl);

/// <summary>The platform's request to choose what a new activity opens.</summary>
/// <param name="Data">Goes back as it came.</param>
public sealed record ChoiceRequest(string ReturnUrl, string? Data, bool TakesLineItem);

/// <summary>What a verified token says. It has either a <see cref="Resource"/> or a <see cref="Choice"/>.</summary>
/// <param name="AccountId">Stands for the person in every course of this issuer.</param>
public sealed record Launch(
    string PlatformId,
    string DeploymentId,
    string AccountId,
    Member Person,
    string CourseLinkId
)
{
    internal const string Claim = "https://purl.imsglobal.org/spec/lti/claim/";
    internal const string LinkingClaim = "https://purl.imsglobal.org/spec/lti-dl/claim/";
    internal const string Version = "1.3.0";
    internal const string AssignmentParameter = "assignment";

    public string CourseTitle { get; init; } = "";

    /// <summary>The course's short name.</summary>
    public string CourseLabel { get; init; } = "";

    public string? MembersUrl { get; init; }

    public string? LineItemsUrl { get; init; }

    public Resource? Resource { get; init; }

    public ChoiceRequest? Choice { get; init; }

    internal static Launch Read(JsonElement claims, Platform platform)
    {
        var deployment = claims.Text(Claim + "deployment_id") ?? throw Lacks("deployment_id");
        if (!platform.DeploymentIds.Contains(deployment))
        {
            throw new BadInputException(
                $"ID размещения {Member.Line(deployment)} не записан для этой платформы. "
                    + "Его может добавить администратор Tutor.",
                $"The deployment ID {Member.Line(deployment)} is not registered for this platform. "
                    + "Tutor's administrator can add it."
            );
        }

        if (claims.Text(Claim + "version") != Version)
        {
            throw Lacks($"version {Version}");
        }

        var (context, custom) = (claims.At(Claim + "context"), claims.At(Claim + "custom"));
        var (userId, contextId) = (
            claims.Text("sub") ?? throw Lacks("sub"),
            context.Text("id") ?? throw Lacks("context")
        );
        var number = claims.At(Claim + "lis").Text("person_sourcedid");
        var person = Member.Read(claims, userId, claims.Texts(Claim + "roles"), number);
        var grades = claims.At("https://purl.imsglobal.org/spec/lti-ags/claim/endpoint");
        var (title, label) = (Member.Line(context.Text("title")), Member.Line(context.Text("label")));
        var launch = new Launch(
            platform.Id,
            deployment,
            platform.AccountOf(userId),
            person with
            {
                GroupIds = Member.GroupsIn(custom),
            },
            Digest.Of(platform.Issuer, contextId)
        )
        {
            CourseTitle = title ?? label ?? platform.Name,
            CourseLabel = label ?? title ?? platform.Name,
            MembersUrl = claims
                .At("https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice")
                .Text("context_memberships_url"),
            LineItemsUrl = grades.Text("lineitems"),
        };
        return claims.Text(Claim + "message_type") switch
        {
            "LtiResourceLinkRequest" => launch with
            {
                Resource = ResourceOf(claims.At(Claim + "resource_link"), custom, grades),
            },
            "LtiDeepLinkingRequest" => launch with
            {
                Choice = ChoiceOf(claims.At(LinkingClaim + "deep_linking_settings"), platform),
            },
            _ => throw Lacks("message_type LtiResourceLinkRequest / LtiDeepLinkingRequest"),
        };
    }

    private static Resource ResourceOf(JsonElement link, JsonElement custom, JsonElement grades) =>
        new(
            link.Text("id") ?? throw Lacks("resource_link"),
            Member.Line(link.Text("title")) ?? "Tutor",
            custom.Text(AssignmentParameter),
            grades.Text("lineitem")
        );

    private static ChoiceRequest ChoiceOf(JsonElement settings, Platform platform)
    {
        if (settings.Text("deep_link_return_url") is not { } address || !platform.Owns(address))
        {
            throw new BadInputException(
                "Платформа просит вернуть выбор не на свой адрес.",
                "The platform asks for the choice to be sent to an address that is not its own."
            );
        }

        return settings.Texts("accept_types").Contains("ltiResourceLink")
            ? new(address, settings.Text("data"), settings.At("accept_lineitem").ValueKind != JsonValueKind.False)
            : throw Lacks("accept_types ltiResourceLink");
    }

    private static BadInputException Lacks(string claim) =>
        new(
            $"В сообщении платформы нет нужного Tutor поля: {claim}.",
            $"The platform's message lacks what Tutor needs: {claim}."
        );
}
