using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;

namespace Tutor.Engine.Audit;

/// <summary>The ciphers that the audit tries: all that differ, or where those are too many, a sample.</summary>
internal static class CipherSample
{
    private const int Most = 1000;

    public static IEnumerable<Cipher> Of(Sheet sheet)
    {
        var places = sheet
            .Givens.Select(given => given.Source)
            .OfType<TableSource>()
            .Where(source => source.Place is not null)
            .GroupBy(source => source.Place!)
            .Select(same => (Place: same.Key, Keys: KeysOf([.. same])))
            .ToList();
        var combinations = places.Aggregate(1.0, (count, one) => count * one.Keys.Length);
        for (var count = 0; places.Count > 0 && count < Math.Min(combinations, Most); count++)
        {
            var (digits, letters) = (Blank(isLetter: false, '0'), Blank(isLetter: true, 'А'));
            var rest = count;
            foreach (var (place, keys) in places)
            {
                // A sample starts by going through every row of every column.
                var drawn = count < keys.Length ? count : Dice.For($"{place}").Roll(count, keys.Length);
                (place.IsLetter ? letters : digits)[place.Position - 1] = keys[
                    combinations <= Most ? rest % keys.Length : drawn
                ];
                rest /= keys.Length;
            }

            Array.Reverse(digits);
            yield return new Cipher(new string(digits), new string(letters));
        }

        char[] Blank(bool isLetter, char sign)
        {
            var positions = places.Where(one => one.Place.IsLetter == isLetter).Select(one => one.Place.Position);
            return [.. Enumerable.Repeat(sign, positions.DefaultIfEmpty(0).Max())];
        }
    }

    /// <summary>One key for each set of rows that the columns of one place can be read in.</summary>
    private static char[] KeysOf(TableSource[] sources) =>
        [
            .. sources
                .SelectMany(source => source.RowsByKey.Keys)
                .Order()
                .DistinctBy(key => string.Join(' ', sources.Select(source => CipherKeys.Find(source.RowsByKey, key)))),
        ];
}
