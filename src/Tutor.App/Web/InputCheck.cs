using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Primitives;
using Tutor.Formulas;

namespace Tutor.App.Web;

/// <summary>Reads every form and query before any page does, and refuses what no page could take.</summary>
internal static class InputCheck
{
    private static readonly Text TooManyFields = new(
        $"В форме больше {RequestLimits.Fields} полей. Ничего не изменено.",
        $"The form has more than {RequestLimits.Fields} fields. Nothing was changed."
    );

    private static readonly Text TooLong = new(
        $"Поле формы слишком длинное: предел — {RequestLimits.ValueMegabytes} МБ. Ничего не изменено.",
        $"A field of the form is too long: the limit is {RequestLimits.ValueMegabytes} MB. Nothing was changed."
    );

    private static readonly Text HasNul = new(
        "В тексте есть невидимый знак NUL. Вернитесь назад и наберите заново то, что вставляли. Ничего не изменено.",
        "The text has an invisible NUL character. Go back and retype what you pasted. Nothing was changed."
    );

    private static readonly Text Unreadable = new(
        "Форма дошла повреждённой или не целиком. Вернитесь назад и отправьте её снова.",
        "The form arrived damaged or cut short. Go back and send it again."
    );

    public static void UseInputCheck(this WebApplication app) =>
        app.Use(
            async (context, next) =>
            {
                if (context.IsShowingError())
                {
                    // The error page must not read the form that was the trouble.
                    context.Features.Set<IFormFeature>(new FormFeature(FormCollection.Empty));
                }
                else if ((FaultOf(context.Request.Query) ?? await FaultOfFormAsync(context.Request)) is { } fault)
                {
                    await new Refusal(StatusCodes.Status400BadRequest, fault).AnswerAsync(context);
                    return;
                }

                await next(context);
            }
        );

    private static async Task<Text?> FaultOfFormAsync(HttpRequest request)
    {
        try
        {
            return request.HasFormContentType ? FaultOf(await request.ReadFormAsync()) : null;
        }
        catch (Exception failure)
            when (failure
                    is InvalidDataException
                        or NotSupportedException
                        or (IOException and not BadHttpRequestException)
            )
        {
            // The framework's reader tells its reasons apart in words alone.
            (string Words, Text Fault)[] reasons =
            [
                ("count limit", TooManyFields),
                ("length limit", TooLong),
                ("invalid characters", HasNul),
            ];
            return Array.Find(reasons, reason => failure.Message.Contains(reason.Words, StringComparison.Ordinal)).Fault
                ?? Unreadable;
        }
    }

    // The reader of multipart forms checks neither of these.
    private static Text? FaultOf(IEnumerable<KeyValuePair<string, StringValues>> fields) =>
        fields
            .SelectMany(field => field.Value.Append(field.Key))
            .Select(text =>
                text switch
                {
                    { Length: >= RequestLimits.ValueLength } => TooLong,
                    not null when text.Contains('\0', StringComparison.Ordinal) => HasNul,
                    _ => null,
                }
            )
            .FirstOrDefault(fault => fault is not null);
}
