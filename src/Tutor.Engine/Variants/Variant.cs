using System.Runtime.InteropServices;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Variants;

/// <summary>
/// A task with its data. Store <see cref="Given"/>, and <see cref="FromGiven"/> gives the same variant back.
/// </summary>
public sealed class Variant
{
    private readonly double[] values;

    internal Variant(Sheet sheet, Frame frame)
    {
        Sheet = sheet;
        values = [.. sheet.Givens.Select(given => given.IsHidden ? double.NaN : frame.Values[given.Variable.Slot])];
    }

    public Sheet Sheet { get; }

    /// <summary>The givens that this variant has, in the task's order.</summary>
    public IEnumerable<(Given Given, Value Value)> Data =>
        Sheet
            .Givens.Select(
                (given, at) =>
                    (
                        given,
                        Value.Of(values[at], given.Variable.Sort, given.Variable.Unit, given.Options, Sheet.Vocabulary)
                    )
            )
            .Where(item => item.Item2 is not null)
            .Select(item => (item.given, item.Item2!));

    public IReadOnlyDictionary<string, string> Given =>
        Data.ToDictionary(item => item.Given.Id, item => item.Value.Code);

    /// <summary>The same for two variants of a sheet that have the same data.</summary>
    internal string Key => field ??= Convert.ToBase64String(MemoryMarshal.AsBytes(values.AsSpan()));

    internal Grading.KnownReadings Readings => field ??= new(Sheet);

    /// <summary>A row of the task's variant tables, counted from 1.</summary>
    public static Variant FromNumber(Sheet sheet, int number) =>
        Generator.Numbered(
            sheet.Schemes?.Choose($"{number}", selector => FromNumber(selector, number)) ?? sheet,
            number
        );

    /// <summary>Exactly the rows that the digits of a record book and the letters of a name choose.</summary>
    public static Variant FromCipher(Sheet sheet, Cipher cipher) =>
        TableVariants.Ciphered(
            sheet.Schemes?.Choose(cipher.Number, selector => FromCipher(selector, cipher)) ?? sheet,
            cipher
        );

    /// <summary>The same seed gives the same variant on every machine.</summary>
    public static Variant FromSeed(Sheet sheet, string seed) =>
        Generator.Seeded(sheet.Schemes?.Choose(seed, selector => FromSeed(selector, seed)) ?? sheet, seed);

    public static Variant FromGiven(Sheet sheet, IReadOnlyDictionary<string, string> data)
    {
        sheet = sheet.Schemes?.Named(data) ?? sheet;
        var known = sheet.Givens.Where(given => !given.IsHidden).ToList();
        if (data.Keys.FirstOrDefault(id => known.All(given => given.Id != id)) is { } stray)
        {
            var ids = string.Join(", ", known.Select(given => given.Id));
            throw new BadInputException(
                $"В задаче нет величины «{stray}». Есть: {ids}.",
                $"The task has no given '{stray}'. It has: {ids}."
            );
        }

        var frame = new Frame(sheet.SlotCount);
        foreach (var given in known.Where(given => given.When?.Holds(frame) != false))
        {
            frame.Set(
                given.Variable,
                data.TryGetValue(given.Id, out var typed) ? Read(sheet, given, typed, frame) : DefaultOf(given, frame)
            );
        }

        Rule.Enforce(sheet.Requirements, frame);
        return new Variant(sheet, frame);
    }

    internal Frame NewFrame()
    {
        var frame = new Frame(Sheet.SlotCount);
        for (var at = 0; at < values.Length; at++)
        {
            if (!double.IsNaN(values[at]))
            {
                frame.Set(Sheet.GivenVariables[at], values[at]);
            }
        }

        return frame;
    }

    private static double Read(Sheet sheet, Given given, string typed, Frame frame)
    {
        var tables =
            given.Table?.Evaluate(frame) is { } table && !double.IsNaN(table)
                ? [sheet.Vocabulary.TableOf(table)]
                : given.Variable.Sort.Tables;
        var entry = Entry.Read(typed, given.Variable, given.Options, tables, sheet.Vocabulary);
        var problem = entry.Problem?.Reason
            ?? (
                given.Variable.Sort.Kind == SortKind.Number && !given.IsSigned && entry.Value <= 0
                    ? new Text("Значение должно быть больше нуля.", "The value must be above zero.")
                    : null
            );
        return problem is null
            ? entry.Value
            : throw new BadInputException(
                $"Величина «{given.Id}»: {problem.Ru}",
                $"The given '{given.Id}': {problem.En}"
            );
    }

    private static double DefaultOf(Given given, Frame frame) =>
        given.Default?.Evaluate(frame)
        ?? throw new BadInputException(
            $"Не задана величина «{given.Id}» ({given.Label.Ru}).",
            $"The given '{given.Id}' ({given.Label.En}) is missing."
        );
}
