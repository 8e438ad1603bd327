using Tutor.App.Pages.Sheets.Attachments;
using Tutor.App.Work;
using Tutor.Classroom.Commands;
using Tutor.Classroom.Work;
using Tutor.Engine.Sheets;

namespace Tutor.App.Pages.Sheets.Reviewing;

/// <summary>
/// The model of <c>_MarkFields</c>: a remark and an own mark, for a step or with null for the whole sheet.
/// </summary>
internal sealed record MarkFields(Step? Step, MarkOverride? Override)
{
    public string Remark => Named("remark");

    public string Percent => Named("percent");

    /// <summary>Holds the mark that the page was sent with.</summary>
    public string Was => Named("was-percent");

    /// <summary>The remark of a form that has come back unsaved.</summary>
    public string TypedRemark(IFormCollection posted) => posted[Remark].ToString();

    /// <summary>Null where the posted form leaves the mark as it showed it, or has no word of it.</summary>
    public string? TypedPercent(IFormCollection posted) =>
        posted[Percent].ToString().Trim() is var typed && typed != posted[Was].ToString() && posted.ContainsKey(Percent)
            ? typed
            : null;

    public bool IsTypedIn(IFormCollection posted) => TypedRemark(posted).Length > 0 || TypedPercent(posted) is not null;

    private string Named(string field) => Step is null ? field : $"{field}-{SheetForm.KeyOf(Step.Id)}";
}

/// <summary>A posted review: one form with the fields of the sheet and of every step.</summary>
internal static class ReviewForm
{
    public static IFormCollection Posted(this HttpContext context) =>
        context.Request.HasFormContentType ? context.Request.Form : FormCollection.Empty;

    public static string ReplyField(StudentQuestion question) =>
        FormattableString.Invariant($"reply-{question.Number}");

    /// <param name="onlyStep">A form of one step names it, and has the plain field names.</param>
    public static Review Read(IFormCollection form, Worksheet work, string? onlyStep)
    {
        var filled = work
            .Task.Steps.Prepend(null)
            .Select(step => (Id: step?.Id ?? onlyStep, Fields: new MarkFields(step, null)))
            .Where(part => part.Fields.IsTypedIn(form))
            .ToList();
        var waives = form.ContainsKey("waive");
        return new Review
        {
            Seen = SheetForm.Number(form["seen"]),
            Remarks =
            [
                .. filled.Select(part => new NewRemark(part.Id, part.Fields.TypedRemark(form))),
                .. ScanView.Typed(form),
            ],
            PartMarks = [.. work.Parts.Select(part => new PartFields(part, form).Read()).OfType<NewPartMark>()],
            Replies =
            [
                .. work
                    .Progress.Questions.Select(asked => new NewReply(asked.Number, form[ReplyField(asked)].ToString()))
                    .Where(reply => reply.Text.Length > 0),
            ],
            Marks =
            [
                .. filled
                    .Where(part => part.Fields.TypedPercent(form) is not null)
                    .Select(part => OwnMark.Read(part.Id, part.Fields.TypedPercent(form))),
            ],
            WaivesLateness = waives == form.ContainsKey("was-waive") ? null : waives,
            Confirmed = [.. form["confirmed"].OfType<string>()],
        };
    }
}
