using Tutor.App.Schemes;
using Tutor.Classroom.Authoring.Building;
using Tutor.Classroom.Authoring.Schemes;

namespace Tutor.App.Pages.Teachers.Schemes;

/// <summary>The scheme editor's part of the builder's form. It holds one scheme; the others stay as stored.</summary>
/// <param name="fields">The posted form.</param>
/// <param name="number">Of the scheme that the page showed, from 1.</param>
internal sealed class SchemeButtons(IFormCollection fields, int? number)
{
    private int At => Math.Max(1, number ?? 1) - 1;

    public TaskForm Read(TaskForm posted, TaskForm stored, bool isLive)
    {
        var form = posted with { Schemes = stored.Schemes, Undos = stored.Undos, Ask = stored.Ask };
        if (new PostedScheme(fields).Read() is not { } scheme)
        {
            return form;
        }

        // Where another tab has removed this scheme, what was drawn here goes last.
        form = form with { Ask = [.. fields[FormFields.Ask].OfType<string>().Distinct()] };
        return At < form.Schemes.Count ? form.WithEdited(At, scheme, isLive) : form.WithScheme(scheme);
    }

    /// <returns>The form, and the number of the scheme to show next.</returns>
    public (TaskForm Form, int? Number) Press(TaskForm form, string action, int target)
    {
        var last = form.Schemes.Count;
        var (changed, at) = action switch
        {
            "open" => (form, target),
            "undo" => form.Undone(),
            "add-beam" => (form.WithScheme(SchemeForm.Beam(fields["lengths"].ToString())), last),
            "add-blank" => (form.WithScheme(new()), last),
            "copy" or "mirror" => (form.WithCopy(At, isMirrored: action == "mirror"), last),
            "remove-scheme" => (form.WithoutScheme(At), null),
            _ => (form, (int?)null),
        };
        return (changed, at + 1 ?? number);
    }
}
