using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Tables;

namespace Tutor.Classroom.Authoring.Paper;

/// <summary>What a symbol in a formula stands for.</summary>
/// <param name="Code">In the sheet language.</param>
/// <param name="Table">Set where it is a row, whose cells are read after a point.</param>
internal sealed record Meaning(string Code, string Tex, Table? Table = null);

/// <summary>The symbols that stand above a formula, and the ids that they have taken.</summary>
internal sealed class SymbolBook
{
    private readonly Dictionary<string, Meaning> symbols = [];

    // Other spellings, which give way to a symbol that is itself written so.
    private readonly Dictionary<string, Meaning> aliases = [];
    private readonly HashSet<string> ids = [.. "pi yes no and or not for in if all last it number lang".Split(' ')];

    public IEnumerable<KeyValuePair<string, Meaning>> Spellings => symbols.Concat(aliases);

    public Meaning? Find(string typed) =>
        PaperSymbol.Read(typed)?.Spellings[0] is { } key
            ? symbols.GetValueOrDefault(key) ?? aliases.GetValueOrDefault(key)
            : null;

    public bool HasId(string id) => ids.Contains(id);

    public bool HasSymbol(Text tex) =>
        symbols.ContainsKey(PaperSymbol.KeyOf(tex.Ru)) || symbols.ContainsKey(PaperSymbol.KeyOf(tex.En));

    /// <summary>Takes the id, or where it is taken, one with a number.</summary>
    public string NewId(string wanted)
    {
        var id = wanted;
        for (var count = 2; !ids.Add(id); count++)
        {
            id = $"{wanted}_{count}";
        }

        return id;
    }

    /// <exception cref="BadInputException">The text is no symbol, or another value has it.</exception>
    public Meaning Add(string typed, Table? table = null)
    {
        var symbol = PaperSymbol.Read(typed)
            ?? throw new BadInputException(
                "Нужно обозначение: буква, можно с индексом. Например: F, l1, σ_max, Rср, [τ].",
                "A symbol is needed: a letter, with a subscript if you like. For example: F, l1, σ_max, [τ]."
            );
        if (symbols.ContainsKey(symbol.Spellings[0]))
        {
            throw new BadInputException(
                $"Обозначение «{typed}» уже занято выше. Добавьте индекс.",
                $"The symbol '{typed}' is already taken above. Add a subscript."
            );
        }

        var meaning = new Meaning(NewId(symbol.Id), symbol.Tex, table);
        symbols[symbol.Spellings[0]] = meaning;
        Alias(
            meaning,
            [.. symbol.Spellings, .. symbol.Spellings.Select(PaperSymbol.SpeltOut), PaperSymbol.KeyOf(symbol.Id)]
        );
        return meaning;
    }

    /// <summary>Adds a value of a method or a block. Of two with one symbol, the later is meant.</summary>
    public void Add(string id, Text tex, Sort sort)
    {
        var name = PaperSymbol.KeyOf(id.Replace('[', '_').Replace(']', '_'));
        var meaning = new Meaning(
            id,
            tex.Ru.Length > 0 ? tex.Ru : $@"\text{{{name}}}",
            sort.Tables is [var only] ? only : null
        );
        ids.Add(id.Split('[')[0]);
        foreach (var key in ((string[])[tex.Ru, tex.En]).Select(PaperSymbol.KeyOf).Where(key => key.Length > 0))
        {
            symbols[key] = meaning;
            Alias(meaning, [PaperSymbol.SpeltOut(key)]);
        }

        Alias(meaning, [name, .. PaperSymbol.Read(id)?.Spellings ?? []]);
    }

    public void AddAll(Sheet method)
    {
        var variables = method
            .Givens.Where(given => !given.IsHidden)
            .Select(given => given.Variable)
            .Concat(method.Steps.Select(step => step.Variable));
        foreach (var variable in variables)
        {
            Add(variable.Id, variable.Symbol ?? Text.Empty, variable.Sort);
        }

        ids.UnionWith(method.Lines.Select(line => line.Id).Concat(method.Givens.Select(given => given.Id)));
    }

    /// <summary>The book for a pick's condition, in which a column's name alone is the picked row's cell.</summary>
    public SymbolBook WithRow(Meaning pick, string code)
    {
        var book = new SymbolBook();
        var renamed = pick with { Code = code };
        foreach (var (key, meaning) in Spellings)
        {
            book.symbols.TryAdd(key, meaning == pick ? renamed : meaning);
        }

        foreach (var column in pick.Table?.Columns.Skip(1) ?? [])
        {
            book.Alias(CellOf(renamed, column), [PaperSymbol.KeyOf(column.Name)]);
        }

        return book;
    }

    public static Meaning CellOf(Meaning row, Column column) =>
        new(
            $"{row.Code}.{column.Name}",
            PaperSymbol.Read(column.Name)?.Tex ?? Rendering.Typesetting.Tex.Words(column.Name)
        );

    private void Alias(Meaning meaning, string[] keys) => Array.ForEach(keys, key => aliases.TryAdd(key, meaning));
}
