using System.Text.RegularExpressions;
using Tutor.Engine.Content.Yaml;
using Tutor.Engine.Sheets;
using Tutor.Formulas.Binding;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Content.Loading;

/// <summary>Writes a rubric's items out as a flat list of lines: each loop pass by pass, each block in place.</summary>
internal sealed partial class LineLoader(ContentLibrary content, Library library, FaultList faults)
{
    public const int MaxItems = 5000;
    public const int MaxPasses = 50;
    private const int MaxNesting = 10;

    private static readonly string[] ValueKinds = ["quantity", "expression", "choice", "check", "pick", "let"];
    private static readonly string[] Kinds = [.. ValueKinds, "section", "for", "repeat", "use", "steps"];

    private readonly List<Line> lines = [];
    private readonly List<Action> searches = [];
    private Section? section;
    private int itemCount;

    public Edition Edition { get; init; } = new();

    public IReadOnlyList<Line> Load(YamlValue items, Level level)
    {
        LoadItems(items, level);
        searches.ForEach(search => faults.Try(search));
        return lines;
    }

    private void LoadItems(YamlValue items, Level level)
    {
        var usedAt = level.Outwards().LastOrDefault(outer => outer.Block is not null)?.Block?.Place;
        foreach (var item in items.Items.TakeWhile(_ => itemCount <= MaxItems))
        {
            faults.Try(() => level = Edition.Read(item) is { } read ? LoadItem(read, level) : level, usedAt);
        }
    }

    /// <summary>Returns the level for the items that follow, whose skill a section may set.</summary>
    private Level LoadItem(YamlValue item, Level level)
    {
        CountItem(item, level);
        var kind = Kinds.FirstOrDefault(key => item[key] is not null)
            ?? throw item.Fault(
                $"Пункт начинается с одного из ключей: {string.Join(", ", Kinds)}.",
                $"An item starts with one of: {string.Join(", ", Kinds)}."
            );
        if (kind == "section")
        {
            return LoadSection(item.Allow("section", "skill", "note", "figure"), level);
        }

        if (ValueKinds.Contains(kind))
        {
            LoadValue(kind, item, level);
        }
        else if (Behind(item["when"], level) is { } inner)
        {
            Action<YamlValue, Level> load = kind switch
            {
                "for" => LoadForEach,
                "repeat" => LoadRepeat,
                "use" => LoadBlock,
                _ => (group, at) => LoadItems(group.Allow("when", "steps").Require("steps"), at),
            };
            load(item, inner);
        }

        return level;
    }

    private void CountItem(YamlValue item, Level level)
    {
        if (++itemCount > MaxItems || level.Outwards().Count() > MaxNesting)
        {
            throw item.Fault(
                $"В развёрнутом виде задача может иметь до {MaxItems} пунктов и до {MaxNesting} уровней. "
                    + "Не вызывает ли блок сам себя?",
                $"Written out, a task may have at most {MaxItems} items and {MaxNesting} levels. "
                    + "Does a block use itself in a cycle?"
            );
        }
    }

    private Level LoadSection(YamlValue item, Level level)
    {
        if (level.Outwards().All(outer => outer.Block?.ShowsSections != false))
        {
            section = new Section(level.Label(item.Require("section")))
            {
                Note = item["note"] is { } note ? level.Fill(note.Text) : null,
                Figure = item["figure"]?.Scalar,
            };
        }

        return level with
        {
            Skill = item["skill"]?.AsCode() ?? level.Skill,
        };
    }

    private void LoadValue(string kind, YamlValue item, Level level)
    {
        var id = item.Require(kind);
        var signature = kind == "let" ? FunctionSignature().Match(id.Scalar) : Match.Empty;
        var name = Name.Parse(signature.Success ? signature.Groups[1].Value : id.Scalar, id.Place);
        var blocks = level.BlocksOver(name).ToList();
        blocks.ForEach(over => over.Block.See(over.Word));
        if (blocks.Any(over => over.Block.Omits(over.Word)) || (blocks is [var (own, word), ..] && own.Replaces(word)))
        {
            return;
        }

        item = blocks.Aggregate(item, (changed, over) => changed.With(over.Block.ChangesTo(over.Word)));
        try
        {
            if (signature.Success)
            {
                LoadFunction(
                    item.Allow("let", "formula", "export"),
                    name,
                    [.. signature.Groups[2].Captures.Select(capture => capture.Value)],
                    level
                );
            }
            else if (Behind(item["when"], level) is { } inner)
            {
                Add(
                    kind == "let"
                        ? LoadHelper(item, name, inner)
                        : new StepLoader(kind, item, name, inner, Edition).Load(section, searches, lines),
                    level
                );
            }
        }
        catch (ContentException)
        {
            level.Define(name, null, id.Place);
            throw;
        }
    }

    private static void LoadFunction(YamlValue item, Name name, IReadOnlyList<string> parameters, Level level)
    {
        var body = item.Require("formula");
        var seenAt =
            item["export"]?.Flag == true
                ? level.Outwards().FirstOrDefault(outer => outer.Block is not null)?.Outer
                : null;
        if (!body.Binding(() => level.Scope.TryDefineFunction(name.Word, parameters, body.Scalar, level.Scope)))
        {
            throw item.Fault($"Имя «{name}» уже занято.", $"The name '{name}' is already taken.");
        }

        seenAt?.Scope.TryDefineFunction(name.Word, parameters, body.Scalar, level.Scope);
    }

    private Helper LoadHelper(YamlValue item, Name name, Level level)
    {
        var unit = item.Allow("let", "formula", "unit", "symbol", "export", "when")["unit"]?.AsUnit();
        var formula = item.Require("formula").AsFormula(level.Scope, unit is null ? null : Sort.Number(unit.Dimension));
        var variable = new Variable(
            level.IdOf(name).ToString(),
            library.NewSlot(),
            unit is null ? formula.Sort : Sort.Number(unit.Dimension)
        )
        {
            Unit = unit,
            Symbol = item["symbol"] is { } symbol ? level.Symbol(symbol, name) : null,
        };

        // A constant stands for itself, so that it can bound a loop or rule out a case at loading.
        var isConstant =
            variable.Symbol is null
            && level.Gate is null
            && formula.Sort == variable.Sort
            && Typing.ConstantValue(formula) is not null;
        level.Define(
            name,
            isConstant ? formula : new Reference(variable),
            item.Place,
            leavesBlock: item["export"]?.Flag == true
        );
        return new Helper
        {
            Variable = variable,
            Formula = formula,
            Place = item.Place,
            Gate = level.Gate,
        };
    }

    private void LoadForEach(YamlValue item, Level level)
    {
        var first = (int)(
            item.Allow("for", "from", "to", "max", "title", "steps", "when")["from"]?.Number(0, MaxPasses) ?? 1
        );
        var to = item.Require("to");
        var last = Typing.ConstantValue((item["max"] ?? to).AsFormula(level.Scope, Sort.Pure));
        if (last is not <= MaxPasses)
        {
            throw to.Fault(
                $"Переменной границе нужен max; проходов не больше {MaxPasses}.",
                $"A varying end needs 'max'; there are at most {MaxPasses} passes."
            );
        }

        for (var number = first; number <= last && itemCount <= MaxItems; number++)
        {
            if (Behind(new YamlValue(to.Place, $"({to.Scalar}) >= {number}"), level) is { } inner)
            {
                LoadItems(item.Require("steps"), PassLevel(item, "for", number, inner));
            }
        }
    }

    private void LoadRepeat(YamlValue item, Level level)
    {
        var cap = (int)
            item.Allow("repeat", "max", "may_stop", "title", "steps", "when").Require("max").Number(1, MaxPasses);
        var mayStop = item.Require("may_stop");
        var pass = PassLevel(item, "repeat", 1, level);
        for (var number = 1; number <= cap && itemCount <= MaxItems; number++)
        {
            LoadItems(item.Require("steps"), pass);
            var next = PassLevel(item, "repeat", number + 1, level);
            var mustGoOn = new Operation(
                Function.Standard["not"],
                Sort.Truth,
                mayStop.AsFormula(pass.Scope, Sort.Truth)
            );
            var opens = number < cap ? next.Pass : null;
            pass.Pass?.Next = opens;
            pass = next with { Gate = AddGate(mustGoOn, mayStop.Place, pass, opens, isOverrun: opens is null) };
        }
    }

    private Level PassLevel(YamlValue item, string kind, int number, Level outer)
    {
        CountItem(item, outer);
        var counter = Name.Parse(item.Require(kind).Scalar, item.Place).Word;
        var level = new Level(new Scope(outer.Scope))
        {
            Outer = outer,
            Gate = outer.Gate,
            Skill = outer.Skill,
            Counter = counter,
            Pass = new Pass(number, null),
        };
        level.Scope.TryDefine(counter, [], Constant.Of(number));
        return item["title"] is { } title ? level with { Pass = new Pass(number, level.Fill(title.Text)) } : level;
    }

    private void LoadBlock(YamlValue item, Level level)
    {
        var use = BlockUse.Read(item, level);
        var block = content
            .ReadYaml(content.PathOfBlock(item.Require("use").AsCode()), item.Place)
            .Allow("params", "skill", "steps");
        var inner = new Level(use.BindArguments(block))
        {
            Outer = level,
            Gate = level.Gate,
            Block = use,
            Skill = block["skill"]?.AsCode() ?? level.Skill,
        };
        LoadItems(block.Require("steps"), inner);
        use.CheckNamesExist();
    }

    /// <summary>
    /// The level behind a condition; null where it is false at loading, so that nothing behind it is loaded.
    /// </summary>
    private Level? Behind(YamlValue? when, Level level)
    {
        if (when?.AsFormula(level.Scope, Sort.Truth) is not { } condition)
        {
            return level;
        }

        return Typing.ConstantValue(condition) switch
        {
            1 => level,
            0 => null,
            _ => level with { Gate = AddGate(condition, when.Place, level) },
        };
    }

    private Gate AddGate(Expr condition, Place place, Level level, Pass? opens = null, bool isOverrun = false)
    {
        var variable = new Variable("when", library.NewSlot(), Sort.Truth);
        var gate = new Gate
        {
            Variable = variable,
            Formula = condition,
            Place = place,
            Gate = level.Gate,
            Opens = opens,
            IsOverrun = isOverrun,
        };
        Add(gate, level);
        return gate;
    }

    private void Add(Line line, Level level)
    {
        line.Index = lines.Count;
        lines.Add(line);
        if (line is Step step)
        {
            foreach (var outer in level.Outwards())
            {
                outer.Pass?.Add(step);
            }
        }
    }

    [GeneratedRegex(@"^(\w+)\((\w+)(?:, *(?<2>\w+))*\)\z")]
    private static partial Regex FunctionSignature();
}
