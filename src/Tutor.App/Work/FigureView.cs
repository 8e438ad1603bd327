using Tutor.Engine.Sheets;
using Tutor.Rendering.Figures;

namespace Tutor.App.Work;

/// <summary>The figure of a section.</summary>
/// <param name="Index">Of the section's first row.</param>
internal sealed record FigureView(SheetView Sheet, int Index, string Name)
{
    public string Id => $"figure-{Index}";

    /// <summary>It stands for a drawing only if it is taken after that drawing.</summary>
    public string Stamp => Sheet.Figures.StampOf(Name);

    public static FigureView? Of(SheetView sheet, Step first) =>
        first.Section?.Figure is { } name ? new(sheet, first.Index, name) : null;

    public Figure? Draw() => Sheet.Figures.Draw(Name);
}
