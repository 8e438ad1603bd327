using System.Collections;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Tutor.Formulas;

namespace Tutor.Rendering.Templating;

/// <summary>Copies plain values into a script's own objects, so that a script never holds one of ours.</summary>
internal static class ScriptValues
{
    public static ScriptObject GlobalsOf(TemplateScope scope) =>
        CopyInto(new Globals(scope), scope.Values, scope.Language);

    public static ScriptObject Copy(IEnumerable<KeyValuePair<string, object?>> members, Language language) =>
        CopyInto([], members, language);

    private static ScriptObject CopyInto(
        ScriptObject copy,
        IEnumerable<KeyValuePair<string, object?>> members,
        Language language
    )
    {
        foreach (var (name, value) in members)
        {
            copy[name] = Copy(value, language);
        }

        return copy;
    }

    private static object? Copy(object? value, Language language) =>
        value switch
        {
            null or string or bool or int or long or double or decimal or Markup => value,
            Text text => text.In(language),
            IEnumerable<KeyValuePair<string, object?>> members => Copy(members, language),
            IEnumerable items => new ScriptArray(items.Cast<object?>().Select(item => Copy(item, language))),
            _ => throw new ArgumentException(
                $"A template takes plain values, not {value.GetType().Name}.",
                nameof(value)
            ),
        };

    private sealed class Globals(TemplateScope scope) : ScriptObject(0, autoImportStaticsFromThisType: false)
    {
        public override bool TryGetValue(TemplateContext? context, SourceSpan span, string member, out object? value)
        {
            if (base.TryGetValue(context, span, member, out value))
            {
                return true;
            }

            if (scope.LookUp(member) is { } found)
            {
                CopyInto(this, found, scope.Language);
            }

            return base.TryGetValue(context, span, member, out value);
        }
    }
}
