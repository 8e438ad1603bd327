using System.Collections;
using System.Diagnostics;
using System.Globalization;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;
using Tutor.Formulas;

namespace Tutor.Rendering.Templating;

/// <summary>
/// One sandboxed run of a script. Our functions are looked up only where a call is made, apart from values,
/// so a task may have a given named <c>force</c> and still call <c>force(…)</c>.
/// </summary>
internal sealed class ScriptContext : TemplateContext
{
    public const int MaxItems = 10_000;
    private const int MaxSteps = 1_000_000;
    private const int StepsBetweenClocks = 16;
    private const int MaxText = 500_000;
    private const int MaxBriefText = 50_000;
    private const long MaxBytes = 200_000_000;
    private const int MaxIncludeDepth = 8;
    private static readonly TimeSpan MaxTime = TimeSpan.FromSeconds(20);
    private static readonly ScriptObject Library = SafeLibrary();
    private static readonly Dictionary<Language, Dictionary<string, ScriptCommand>> Common = Enum.GetValues<Language>()
        .ToDictionary(
            language => language,
            language => CommonCommands.In(language).ToDictionary(command => command.Name)
        );

    // Beside the common ones. Null stands for a name that the script has given to a function of its own.
    private readonly Dictionary<string, ScriptCommand?> commands;
    private readonly TemplateScope scope;
    private readonly bool isScript;
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly long allocated = GC.GetAllocatedBytesForCurrentThread();
    private int steps;
    private int includeDepth;

    public ScriptContext(TemplateScope scope, bool isScript)
        : base((ScriptObject)Library.Clone(deep: false))
    {
        (this.scope, this.isScript) = (scope, isScript);
        (StrictVariables, EnableRelaxedMemberAccess, EnableRelaxedIndexerAccess, AutoIndent) = (
            true,
            false,
            false,
            false
        );
        (LoopLimit, RecursiveLimit, LimitToString, OutputLimit) = (
            MaxItems,
            40,
            MaxText,
            scope.IsBrief ? MaxBriefText : MaxText
        );
        (OnOutputLimit, OnStringLimit) = (ScriptLimitBehavior.Throw, ScriptLimitBehavior.Throw);
        MemberFilter = _ => false;
        NewLine = "\n";
        PushCulture(CultureInfo.InvariantCulture);
        commands = new(scope.Commands.Count + 1);
        foreach (var command in scope.Commands.Append(new("include name", Include)))
        {
            commands[command.Name] = command;
        }

        BuiltinObject["lang"] = scope.Language == Formulas.Language.Ru ? "ru" : "en";
        PushGlobal(ScriptValues.GlobalsOf(scope));
    }

    private int Share => scope.IsBrief ? 20 : 1;

    public override object? Evaluate(ScriptNode? scriptNode, bool aliasReturnedFunction)
    {
        if (scriptNode is null)
        {
            return null;
        }

        if (
            ++steps > MaxSteps / Share
            || GC.GetAllocatedBytesForCurrentThread() - allocated > MaxBytes / Share
            || (steps % StepsBetweenClocks == 0 && Stopwatch.GetElapsedTime(started) > MaxTime)
        )
        {
            throw Fault(
                scriptNode.Span,
                new(
                    "Шаблон исчерпал лимит шагов, памяти или времени.",
                    "The template ran out of steps, memory or time."
                )
            );
        }

        if (scriptNode is ScriptFunction { NameOrDoToken: ScriptVariable defined })
        {
            commands[defined.Name] = null;
        }

        var result =
            scriptNode is ScriptFunctionCall { Target: ScriptVariableGlobal name } call
            && CommandNamed(name.Name) is { } command
                ? Call(command, call)
                : base.Evaluate(scriptNode, aliasReturnedFunction);
        return result is IList { Count: > MaxItems } ? throw TooMany(scriptNode.Span) : result;
    }

    // Assigning to a far index would fill a list up to it in one step, before any other limit is looked at.
    public override int ToInt(SourceSpan span, object? value) =>
        base.ToInt(span, value) is var whole and >= -MaxText and <= MaxText ? whole : throw TooMany(span);

    public override string? ObjectToString(object? value, bool nested = false) =>
        value is double number ? CommonCommands.Show(number, scope.Language, 6) : base.ObjectToString(value, nested);

    public override TemplateContext Write(SourceSpan span, object? textAsObject) =>
        textAsObject is null || isScript
            ? this
            : Write(
                textAsObject is Markup markup ? markup.Source
                : Arguments.AsNumber(textAsObject) is { } number ? CommonCommands.Show(number, scope.Language, 6)
                : SafeMarkdown.Escape(ObjectToString(textAsObject) ?? "")
            );

    public static TemplateException Fault(SourceSpan span, Text reason) =>
        new(span.FileName, span.Start.Line + 1, span.Start.Column + 1, reason);

    private static TemplateException TooMany(SourceSpan span) =>
        Fault(
            span,
            new($"В списке не может быть больше {MaxItems} элементов.", $"A list may hold at most {MaxItems} items.")
        );

    private ScriptCommand? CommandNamed(string name) =>
        commands.TryGetValue(name, out var own) ? own : Common[scope.Language].GetValueOrDefault(name);

    private object? Call(ScriptCommand command, ScriptFunctionCall call)
    {
        var values = new Dictionary<string, object?>();
        foreach (var argument in call.Arguments)
        {
            var name = argument is ScriptNamedArgument named
                ? named.Name?.Name
                : command.Parameters.ElementAtOrDefault(values.Count);
            if (name is null || !command.Parameters.Contains(name) || !values.TryAdd(name, Evaluate(argument)))
            {
                throw Fault(
                    argument.Span,
                    new($"{command}: лишний аргумент «{argument}».", $"{command}: unexpected argument '{argument}'.")
                );
            }
        }

        foreach (var name in command.Parameters.AsSpan(0, command.Required))
        {
            if (!values.ContainsKey(name))
            {
                throw Fault(call.Span, new($"{command}: не задан «{name}».", $"{command}: '{name}' is missing."));
            }
        }

        try
        {
            // A script prints no Markdown, and plain strings can be joined with +.
            var result = command.Run(new Arguments(command, values) { IsFromPart = includeDepth > 0 });
            return isScript && result is Markup markup ? markup.Source : result;
        }
        catch (BadInputException fault) when (fault is not TemplateException)
        {
            throw Fault(call.Span, fault.Reason);
        }
    }

    private Markup Include(Arguments call)
    {
        var name = call.Word("name");
        if (
            name.Split('/')
                .Any(part =>
                    part.Length == 0
                    || part[0] == '.'
                    || !part.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.')
                )
        )
        {
            throw call.Fault("name", "имя файла в templates/parts", "the name of a file in templates/parts");
        }

        var path =
            $"templates/parts/{name}{(isScript ? ".sbn" : scope.Language == Formulas.Language.Ru ? ".ru.md" : ".en.md")}";
        var source = scope.ReadFile(path)
            ?? throw new BadInputException($"Нет файла {path}.", $"There is no file {path}.");
        if (++includeDepth > MaxIncludeDepth)
        {
            throw new BadInputException(
                $"Вложенность include больше {MaxIncludeDepth}.",
                $"Includes are nested deeper than {MaxIncludeDepth}."
            );
        }

        PushOutput();
        Evaluate(TemplateRunner.Parse(path, source, isScript).Page!);
        includeDepth--;
        return new Markup(PopOutput().ToString()!.TrimEnd('\n'));
    }

    private static ScriptObject SafeLibrary()
    {
        var all = GetDefaultBuiltinObject();
        var library = new ScriptObject { ["empty"] = all["empty"] };
        foreach (var name in (string[])["array", "math", "string"])
        {
            var functions = new ScriptObject();
            foreach (var (key, function) in (ScriptObject)all[name]!)
            {
                if (key is not ("random" or "uuid"))
                {
                    functions.SetValue(key, function, readOnly: true);
                }
            }

            functions.IsReadOnly = true;
            library[name] = functions;
        }

        return library;
    }
}
