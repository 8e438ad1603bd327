using Scriban.Runtime;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Tables;
using Tutor.Rendering.Templating;
using Tutor.Rendering.Typesetting;
using Tutor.Rendering.Working;

namespace Tutor.Rendering.Tasks;

/// <summary>The functions by which a task's template prints its values with their symbols, units and labels.</summary>
internal sealed class ValueCommands(SheetValues values, TableShelf tables, Language language, bool isScript)
{
    public IReadOnlyList<ScriptCommand> All() =>
        [
            new("show id | i j digits", call => new Markup(Show(Find(call), Digits(call)))),
            new("symbol id | i j", call => new Markup(Find(call).Variable.Symbol?.In(language) ?? "")),
            new("value id | i j digits", call => new Markup(TexOf(Find(call).Value, language, Digits(call)))),
            new("option id | i j", call => new Markup(Words(Find(call).Value))),
            new("label_of id | i j", call => new Markup(Embedded(Find(call).Label.In(language)))),
            new("table name", Rows),
        ];

    /// <summary>A value with its unit, as TeX.</summary>
    public static string TexOf(Value? value, Language language, int digits = 4) =>
        value switch
        {
            null => "?",
            Value.Quantity quantity => CommonCommands.Quantity(quantity.Number, quantity.Unit, language, digits),
            Value.Expression expression => new WrittenTex(language, digits).Write(expression.Formula),
            _ => Tex.Words(SafeMarkdown.ToPlainText(value.Show(language))),
        };

    /// <summary>A value with its unit, or an option's label, as Markdown.</summary>
    public static string MarkdownOf(Value? value, Language language, int digits = 4) =>
        value switch
        {
            null => "?",
            Value.Expression => $"${TexOf(value, language, digits)}$",
            Value.Chosen chosen => chosen.Show(language),
            _ => SafeMarkdown.Escape(value.Show(language, digits)),
        };

    /// <summary>As Markdown: a number after its symbol, and anything else in words.</summary>
    public static string Equation(Text? symbol, Value? value, Language language, int digits = 4) =>
        value is Value.Quantity or Value.Expression && symbol?.In(language) is { Length: > 0 } tex
            ? $"${tex} = {TexOf(value, language, digits)}$"
            : MarkdownOf(value, language, digits);

    private static int Digits(Arguments call) => (int)Math.Clamp(call.Number("digits", 4), 1, 12);

    private ScriptArray Rows(Arguments call) =>
        tables.Find(call.Word("name")) is { } table
            ? new ScriptArray(
                Enumerable
                    .Range(0, table.RowCount)
                    .Select(index => ScriptValues.Copy(SheetValues.Cells(new Row(table, index)), language))
            )
            : throw call.Fault("name", "имя таблицы", "the name of a table");

    private string Show(NamedValue named, int digits) =>
        !isScript ? Equation(named.Variable.Symbol, named.Value, language, digits)
        : named.Value is Value.Quantity && named.Variable.Symbol is { } symbol
            ? $"{symbol.In(language)} = {TexOf(named.Value, language, digits)}"
        : named.Value is null ? ""
        : TexOf(named.Value, language, digits);

    private string Words(Value? value) => value is null ? "" : Embedded(MarkdownOf(value, language));

    private string Embedded(string markdown) => isScript ? Tex.Words(SafeMarkdown.ToPlainText(markdown)) : markdown;

    private NamedValue Find(Arguments call)
    {
        var indices = string.Join(
            ',',
            ((string[])["i", "j"]).Where(call.Has).Select(name => Numbers.Plain(call.Number(name)))
        );
        var id = call.Word("id") + (indices.Length > 0 ? $"[{indices}]" : "");
        return values.Find(id)
            ?? throw call.Fault(
                "id",
                $"имя величины, известной здесь, а не «{id}»",
                $"the id of a value known here, not '{id}'"
            );
    }
}
