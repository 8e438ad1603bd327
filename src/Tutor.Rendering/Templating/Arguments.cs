using System.Collections;
using System.Globalization;
using Tutor.Formulas;

namespace Tutor.Rendering.Templating;

/// <summary>The arguments of one call from a script, by parameter name.</summary>
internal sealed class Arguments(ScriptCommand command, Dictionary<string, object?> values)
{
    /// <summary>Whether the call stands in an included part, which many tasks may share.</summary>
    public bool IsFromPart { get; init; }

    public object? this[string name] => values.GetValueOrDefault(name);

    public static double? AsNumber(object? value) =>
        value is double or int or long or float or decimal
            ? Convert.ToDouble(value, CultureInfo.InvariantCulture)
            : null;

    public static IReadOnlyList<object?>? AsList(object? value) =>
        value is IEnumerable items and not (string or IDictionary)
            ? [.. items.Cast<object?>().Take(ScriptContext.MaxItems)]
            : null;

    public bool Has(string name) => this[name] is not null;

    /// <summary>A number; an absent one is the fallback, by default not-a-number.</summary>
    public double Number(string name, double fallback = double.NaN) => Has(name) ? Number(name, this[name]) : fallback;

    public double Number(string name, object? item) =>
        item is null ? double.NaN : AsNumber(item) ?? throw Fault(name, "число", "a number");

    public bool Flag(string name, bool fallback = false) =>
        Has(name) ? this[name] as bool? ?? throw Fault(name, "true или false", "true or false") : fallback;

    public string Word(string name, string fallback = "") =>
        Has(name)
            ? this[name] is string or Markup
                ? $"{this[name]}"
                : throw Fault(name, "строка", "a string")
            : fallback;

    /// <summary>One of the options, the first when absent. An underscore is read as a hyphen.</summary>
    public string OneOf(string name, params string[] options)
    {
        var word = Word(name, options[0]).Replace('_', '-');
        if (options.Contains(word))
        {
            return word;
        }

        var listed = string.Join(", ", options);
        throw Fault(name, $"одно из: {listed}, а не «{word}»", $"one of {listed}, not '{word}'");
    }

    public IReadOnlyList<object?> List(string name) => Has(name) ? List(name, this[name]) : [];

    public IReadOnlyList<object?> List(string name, object? item) =>
        AsList(item) ?? throw Fault(name, "список", "a list");

    public double[] Numbers(string name) => [.. List(name).Select(item => Number(name, item))];

    public BadInputException Fault(string name, string ru, string en) =>
        new($"{command}: для «{name}» ожидается {ru}.", $"{command}: '{name}' must be {en}.");
}
