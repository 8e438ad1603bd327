namespace Tutor.App.Jobs;

/// <summary>How long a request waits for its errand before it is sent to the progress page.</summary>
internal sealed record Patience(TimeSpan OfBrowser)
{
    /// <summary>For a program, which expects the result itself. It is within a proxy's usual 60 s.</summary>
    public static readonly TimeSpan Longest = TimeSpan.FromSeconds(45);

    public static Patience Usual { get; } = new(TimeSpan.FromSeconds(3));

    public static bool IsOfBrowser(HttpRequest request) =>
        request.GetTypedHeaders().Accept.Any(type => type.MediaType == "text/html");

    public TimeSpan Of(HttpRequest request) => IsOfBrowser(request) ? OfBrowser : Longest;
}
