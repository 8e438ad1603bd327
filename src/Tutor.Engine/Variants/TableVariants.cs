using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Variants;

/// <summary>
/// Makes the variant that a manual's tables give. What they leave open is drawn, alike for all who read the same rows.
/// </summary>
internal static class TableVariants
{
    private const int MaxDraws = 2000;

    // The table's own values may rule out a variant that is clear of ties, so the search for one is short.
    private const int DrawsForWellPosed = 100;

    public static Variant Numbered(Sheet sheet, int number) =>
        Make(sheet, source => source.Place is null ? number - 1 : null);

    public static Variant Ciphered(Sheet sheet, Cipher cipher) =>
        sheet.Task.HasCipher
            ? Make(sheet, source =>
                source.Place is { } place ? RowOf(source, cipher.At(place, sheet.RepeatsCipher)) : null
            )
            : throw new BadInputException(
                "Данные этой задачи не выбираются по шифру.",
                "This task's data are not chosen by a cipher."
            );

    private static int RowOf(TableSource source, char key) =>
        CipherKeys.Find(source.RowsByKey, key)
        ?? throw new BadInputException(
            $"В таблице вариантов нет буквы «{key}».",
            $"The table of variants has no letter '{key}'."
        );

    private static Variant Make(Sheet sheet, Func<TableSource, int?> rowOf)
    {
        var rows = sheet.Givens.ToDictionary(
            given => given,
            given => given.Source is { } source ? rowOf(source) : null
        );
        var dice = Generator.DiceFor(sheet, $"rows {string.Join(' ', sheet.Givens.Select(given => rows[given]))}");
        var draws = sheet.Givens.Any(given => Fixed(given) is null && !given.IsSettled) ? MaxDraws : 1;
        var frame = new Frame(sheet.SlotCount);
        var (sound, faults) = (default(Variant), new List<ContentFault>());
        for (var draw = 0; draw < (sound is null ? draws : Math.Min(draws, DrawsForWellPosed)); draw++)
        {
            // Options are drawn anew each time, since the table's numbers may suit only some of them.
            var fault = Generator.Draw(sheet, frame, dice, draw * Generator.DrawsPerScheme, number: null, Fixed)
                ?? Posing.SolveAndJudge(sheet, frame, isDrawn: false);
            if (fault is not null)
            {
                faults.Add(fault);
                continue;
            }

            var variant = new Variant(sheet, frame);
            if (draws == 1 || Posing.SolveAndJudge(sheet, frame, isDrawn: true) is null)
            {
                return variant;
            }

            sound ??= variant;
        }

        return sound ?? throw new ContentException([faults.CountBy(fault => fault).MaxBy(same => same.Value).Key]);

        Expr? Fixed(Given given) => rows[given] is { } row ? given.Source!.Values[row] : given.Default;
    }
}
