using Scriban;
using Scriban.Parsing;
using Scriban.Syntax;
using Tutor.Formulas;

namespace Tutor.Rendering.Templating;

/// <summary>Runs Scriban templates in a sandbox. Safe to call from any thread.</summary>
public static class TemplateRunner
{
    private const int MaxSource = 100_000;

    // By the length of the source; its tree takes some fifty times as much.
    private static readonly SizedCache<(string File, string Source, bool IsScript), Template> Cache = new(
        (1000, 400),
        (8000, 150),
        (MaxSource, 12)
    );

    /// <summary>Fills a Markdown template. <paramref name="file"/> only names it in faults.</summary>
    /// <exception cref="TemplateException">The template is faulty or passes a limit.</exception>
    public static string Render(string file, string source, TemplateScope scope) =>
        Run(file, source, scope, isScript: false);

    /// <summary>Fills a Markdown template and makes sure that its formulas can be typeset.</summary>
    internal static Prose RenderProse(string file, string source, TemplateScope scope) =>
        Checked(file, source, Render(file, source, scope).Trim());

    /// <summary>Places a faulty formula on the source line that starts as it does.</summary>
    internal static Prose Checked(string file, string source, string markdown)
    {
        try
        {
            SafeMarkdown.ToPlainText(markdown);
            return new Prose(markdown);
        }
        catch (BadInputException fault)
        {
            var quoted = fault.Reason.Ru.Split('«', '»', '…').ElementAtOrDefault(1) ?? "";
            var at = Enumerable
                .Range(0, quoted.Length + 1)
                .Select(cut => source.IndexOf(quoted[..^cut], StringComparison.Ordinal))
                .First(found => found >= 0);
            throw new TemplateException(file, source.AsSpan(0, at).Count('\n') + 1, 1, fault.Reason);
        }
    }

    /// <summary>Runs a script, which is code throughout and acts only through the scope's commands.</summary>
    internal static void Execute(string file, string source, TemplateScope scope) =>
        Run(file, source, scope, isScript: true);

    internal static Template Parse(string file, string source, bool isScript)
    {
        if (Cache.TryGet((file, source, isScript), out var template))
        {
            return template;
        }

        if (source.Length > MaxSource)
        {
            throw new TemplateException(
                file,
                1,
                1,
                new($"Шаблон длиннее {MaxSource} знаков.", $"The template is over {MaxSource} characters.")
            );
        }

        var lexing = new LexerOptions { Mode = isScript ? ScriptMode.ScriptOnly : ScriptMode.Default };
        template = Template.Parse(source, file, new ParserOptions { ExpressionDepthLimit = 100 }, lexing);
        if (template.Messages.FirstOrDefault(message => message.Type == ParserMessageType.Error) is { } error)
        {
            throw ScriptContext.Fault(error.Span, Foreign(error.Message));
        }

        Cache.Keep((file, source, isScript), template, source.Length);
        return template;
    }

    private static string Run(string file, string source, TemplateScope scope, bool isScript)
    {
        var template = Parse(file, source, isScript);
        var context = new ScriptContext(scope, isScript);
        try
        {
            return template.Render(context);
        }
        catch (ScriptRuntimeException fault)
        {
            throw fault.GetBaseException() as TemplateException
                ?? ScriptContext.Fault(fault.Span, Foreign(fault.OriginalMessage));
        }
    }

    /// <summary>Scriban speaks only English, so in Russian its complaint is told by its kind.</summary>
    private static Text Foreign(string message)
    {
        if (message.Split('`') is ["The variable or function ", var name, " was not found"])
        {
            return new Text($"Нет значения или функции «{name}».", message);
        }

        (string Sign, string Advice)[] causes =
        [
            ("<end>", "у if, for или func нет своего end, либо end лишний."),
            ("end of file", "не закрыта кавычка, скобка или «}}»."),
            ("parenthesis", "не закрыта скобка."),
            ("null object", "обращение к значению, которого нет."),
            ("member", "у значения нет такого поля."),
            ("argument", "функции переданы не те аргументы."),
            ("convert", "значение не того вида, например текст вместо числа."),
            ("limit", "превышен предел повторений, глубины или длины."),
        ];
        var advice = causes.FirstOrDefault(cause => message.Contains(cause.Sign, StringComparison.OrdinalIgnoreCase));
        return new Text(
            $"Ошибка в шаблоне: {advice.Advice ?? "запись не читается; проверьте скобки, кавычки и запятые."}",
            message
        );
    }
}
