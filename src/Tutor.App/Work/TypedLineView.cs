using Tutor.Engine.Sheets;
using Tutor.Rendering;
using Tutor.Rendering.Working;

namespace Tutor.App.Work;

/// <summary>The model of the <c>_Typeset</c> partial.</summary>
internal sealed record TypedLineView(Step Step, string Typed)
{
    public string Id => $"{StepView.AnchorOf(Step)}-typeset";

    public Prose Math => field ??= TypedMath.Of(Typed, Step, Web.Words.PageLanguage);
}
