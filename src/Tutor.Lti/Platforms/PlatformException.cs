using Tutor.Formulas;

namespace Tutor.Lti.Platforms;

/// <summary>A call to a platform was not made, or failed. Its reason is fit to show to a teacher.</summary>
public sealed class PlatformException(string ru, string en) : BadInputException(ru, en)
{
    /// <summary>The HTTP status of a refusal; null where no answer came, or none was asked for.</summary>
    public int? Status { get; init; }

    /// <summary>Whether it was the request for an access token that failed, before the call itself.</summary>
    public bool IsOfToken { get; internal set; }
}
