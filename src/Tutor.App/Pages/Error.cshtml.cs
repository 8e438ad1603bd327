using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using Tutor.App.Web;
using Tutor.Classroom.Store;
using Tutor.Formulas;

namespace Tutor.App.Pages;

[DisableRateLimiting]
internal sealed class ErrorModel : TutorPage
{
    private Text? reason;

    public Text Heading { get; private set; } = Text.Empty;

    public Text Advice { get; private set; } = Text.Empty;

    public IActionResult OnGet() =>
        reason is not null && Request.WantsJson()
            ? new JsonResult(new { error = Words.T(reason) }) { StatusCode = Response.StatusCode }
            : Page();

    protected override Task LoadAsync()
    {
        (Response.StatusCode, reason) = HttpContext.Features.Get<IExceptionHandlerFeature>()?.Error switch
        {
            StoreUnavailableException problem => (StatusCodes.Status503ServiceUnavailable, problem.Reason),
            BadInputException problem => (StatusCodes.Status400BadRequest, problem.Reason),
            BadHttpRequestException problem => (problem.StatusCode, null),
            null when HttpContext.Features.Get<Refusal>() is { } refusal => (refusal.Status, refusal.Reason),
            _ => (HttpContext.IsShowingError() ? Response.StatusCode : StatusCodes.Status404NotFound, (Text?)null),
        };
        (Heading, Advice) = Explain(Response.StatusCode);
        Advice = reason ?? Advice;
        return Task.CompletedTask;
    }

    private static (Text Heading, Text Advice) Explain(int status) =>
        status switch
        {
            401 => (new("Сеанс завершён", "Your session has ended"), new("Войдите снова.", "Sign in again.")),
            403 => (
                new("Нет доступа", "No access"),
                new(
                    "Эта страница не для вашей учётной записи. Выйдите и войдите под другой.",
                    "This page is not for your account. Sign out and use another."
                )
            ),
            404 => (
                new("Страница не найдена", "Page not found"),
                new("Проверьте адрес. Возможно, ссылка устарела.", "Check the address. The link may be out of date.")
            ),
            413 => (
                new("Слишком большой файл", "The file is too large"),
                new(
                    $"За один раз можно отправить до {RequestLimits.BodyMegabytes} МБ.",
                    $"Up to {RequestLimits.BodyMegabytes} MB can be sent at once."
                )
            ),
            429 => (
                new("Слишком много запросов", "Too many requests"),
                new(
                    "Подождите минуту и повторите. Сохранённая работа цела.",
                    "Wait a minute and try again. Your saved work is intact."
                )
            ),
            < 500 => (
                new("Запрос не принят", "The request was not accepted"),
                new(
                    "Возможно, форма устарела или браузер не принимает cookie. "
                        + "Вернитесь назад, обновите страницу и повторите.",
                    "The form may be out of date, or the browser may refuse cookies. "
                        + "Go back, reload the page and try again."
                )
            ),
            _ => (
                new("Сбой на сервере", "The server failed"),
                new(
                    "Последнее действие могло не сохраниться; всё сохранённое раньше цело. Повторите чуть позже.",
                    "The last action may not have been saved; everything saved before is intact. Try again in a moment."
                )
            ),
        };
}
