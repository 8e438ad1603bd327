using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;

namespace Tutor.App.Tests;

/// <summary>
/// One handler of one endpoint, read from the application's own table, so that a new page is tested without being
/// listed.
/// </summary>
/// <param name="IsOwned">Its address names something that belongs to a person.</param>
internal sealed record SiteRoute(HttpMethod Method, string Pattern, string Path, string? Handler, bool IsOwned)
{
    public string Address => Handler is null ? Path : $"{Path}?handler={Handler}";

    public bool IsUnder(string section) => Path == section || Path.StartsWith(section + "/", StringComparison.Ordinal);

    /// <param name="owned">The values of route parameters that are somebody's.</param>
    /// <param name="common">The values of the rest.</param>
    public static List<SiteRoute> All(
        TestSite site,
        IReadOnlyDictionary<string, string> owned,
        IReadOnlyDictionary<string, string> common
    ) =>
        [
            .. site.Get<EndpointDataSource>()
                .Endpoints.OfType<RouteEndpoint>()
                .SelectMany(endpoint =>
                {
                    var pattern = endpoint.RoutePattern;
                    var path =
                        "/"
                        + string.Join(
                            '/',
                            pattern.PathSegments.Select(segment =>
                                string.Concat(
                                    segment.Parts.Select(part =>
                                        part switch
                                        {
                                            RoutePatternLiteralPart literal => literal.Content,
                                            RoutePatternSeparatorPart separator => separator.Content,
                                            RoutePatternParameterPart { Name: var name } => owned.GetValueOrDefault(
                                                name
                                            )
                                                ?? common.GetValueOrDefault(name)
                                                ?? throw new InvalidOperationException(
                                                    $"Give {{{name}}} of {pattern.RawText} a value in "
                                                        + $"{nameof(SampleIds)}."
                                                ),
                                            _ => "",
                                        }
                                    )
                                )
                            )
                        );
                    var isOwned = pattern.Parameters.Any(parameter => owned.ContainsKey(parameter.Name));
                    return Handlers(endpoint)
                        .Distinct()
                        .Select(handler => new SiteRoute(
                            HttpMethod.Parse(handler.Method),
                            pattern.RawText ?? "",
                            path,
                            handler.Name,
                            isOwned
                        ));
                })
                .DistinctBy(route => (route.Method, route.Address)),
        ];

    private static IEnumerable<(string Method, string? Name)> Handlers(RouteEndpoint endpoint) =>
        endpoint.Metadata.GetMetadata<CompiledPageActionDescriptor>() is { } page
            ? page
                .HandlerMethods.Select(handler => (handler.HttpMethod.ToUpperInvariant(), handler.Name))
                .Prepend(("GET", null))
            : (endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["GET"]).Select(method =>
                (method, (string?)null)
            );
}
