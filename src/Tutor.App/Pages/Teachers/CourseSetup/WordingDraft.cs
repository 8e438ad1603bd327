using Tutor.Classroom.Work;
using Tutor.Formulas;
using Tutor.Rendering;
using Tutor.Rendering.Feedback;
using Tutor.Rendering.Templating;

namespace Tutor.App.Pages.Teachers.CourseSetup;

/// <summary>A template's text in one language, with its preview or else its fault.</summary>
internal sealed record WordingDraft(Language Language, string Source, Prose Preview, Text? Fault)
{
    public static WordingDraft Of(CourseWordings wordings, Wording wording, Language language, string? typed)
    {
        var source = wordings.SourceOf(wording, language, typed);
        try
        {
            return new(language, source, Wordings.Preview(wording, source, language), null);
        }
        catch (TemplateException fault)
        {
            return new(
                language,
                source,
                Prose.Empty,
                new Text($"Строка {fault.Line}. {fault.Fault.Ru}", $"Line {fault.Line}. {fault.Fault.En}")
            );
        }
        catch (BadInputException fault)
        {
            return new(language, source, Prose.Empty, fault.Reason);
        }
    }
}
