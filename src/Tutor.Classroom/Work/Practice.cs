using System.Security.Cryptography;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.Classroom.Work;

/// <summary>Keeps practice, which gives every key on request, away from the variants that are open for marks.</summary>
public sealed class Practice(SheetStore sheets)
{
    /// <summary>Enough to find, nearly always, the last free one of a task's hundred variants.</summary>
    private const int MostDraws = 400;

    public static Text Held { get; } =
        new(
            "Этот вариант сейчас выдан на оценку, поэтому тренировка на нём приостановлена. Возьмите другой.",
            "This variant is now set for marks, so practice on it is paused. Take another."
        );

    /// <summary>
    /// Whether a practice sheet must wait, because its data have been assigned to somebody since it was drawn.
    /// </summary>
    public async Task<bool> IsHeldAsync(StudentSheet sheet) =>
        sheet switch
        {
            { AssignmentId: not null } => false,
            { TaskId: OwnSchemes.TaskId } => await OwnSchemes.IsHeldAsync(sheets, sheet),
            _ => await IsOpenForMarksAsync(StudentSheet.StampOf(sheet.Given)),
        };

    internal async Task RequireFreeAsync(StudentSheet sheet)
    {
        if (await IsHeldAsync(sheet))
        {
            throw new BadInputException(Held);
        }
    }

    /// <summary>Draws from seeds that are kept nowhere.</summary>
    internal async Task<Variant> DrawAsync(Sheet task)
    {
        var tried = new HashSet<string>();
        for (var draw = 0; draw < MostDraws; draw++)
        {
            var variant = Variant.FromSeed(task, RandomNumberGenerator.GetHexString(32));
            var stamp = StudentSheet.StampOf(variant.Given);
            if (tried.Add(stamp) && !await IsOpenForMarksAsync(stamp))
            {
                return variant;
            }
        }

        throw new BadInputException(
            "Все варианты этой задачи сейчас выданы на оценку. Тренировка откроется, когда приём закончится.",
            "Every variant of this task is set for marks now. Practice opens again once that work closes."
        );
    }

    private async Task<bool> IsOpenForMarksAsync(string stamp) =>
        (await sheets.FindAsync(StudentSheet.ByVariant, stamp)).Any(sheet => sheet.IsOpenForMarks(sheets.Now));
}
