using Tutor.Engine.Sheets;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Content.Loading;

/// <summary>
/// Hints and worked lines follow a value back through those that it rests on, so the length of such a chain must fit
/// the stack.
/// </summary>
internal static class ChainLimit
{
    private const int MaxLinks = 500;

    public static void Enforce(IReadOnlyList<Line> lines)
    {
        // A shorter sheet cannot break the limit, and a cold start is spared the walk.
        if (lines.Count <= MaxLinks)
        {
            return;
        }

        var lengths = new Dictionary<Variable, int>();
        foreach (var line in lines)
        {
            var length =
                1
                + ((line as Step)?.Rules ?? [])
                    .Select(rule => rule.Condition)
                    .Prepend(line.Formula)
                    .SelectMany(formula => formula.SelfAndDescendants())
                    .Max(node => node is Reference input ? lengths.GetValueOrDefault(input.Variable) : 0);
            lengths[line.Variable] =
                length <= MaxLinks
                    ? length
                    : throw new ContentException(
                        line.Place,
                        $"Цепочка величин, каждая из которых вычисляется по предыдущей, длиннее {MaxLinks}.",
                        $"A chain of values, each computed from the one before, is longer than {MaxLinks}."
                    );
        }
    }
}
