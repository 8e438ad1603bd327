using Tutor.Formulas;

namespace Tutor.App.Web;

/// <summary>Why a request was turned away before it reached its page. The error page says it.</summary>
internal sealed record Refusal(int Status, Text Reason)
{
    public Task AnswerAsync(HttpContext context)
    {
        context.Features.Set(this);
        context.Response.StatusCode = Status;
        return Task.CompletedTask;
    }
}
