using Tutor.Classroom.Authoring.Building;
using Tutor.Engine.Schemes;
using Tutor.Formulas;

namespace Tutor.Classroom.Authoring.Schemes;

/// <summary>What takes one change of a task's schemes back.</summary>
/// <param name="At">The scheme's index.</param>
/// <param name="Before">What stood there; null where the scheme was added.</param>
public sealed record SchemeUndo(int At, SchemeForm? Before)
{
    public bool WasRemoved { get; init; }

    /// <summary>Whether the page saved it by itself. Such saves of one scheme are taken back together.</summary>
    public bool IsLive { get; init; }
}

/// <summary>What the scheme editor's buttons do to a form. A scheme that is not there is left alone.</summary>
public static class SchemeEdits
{
    private const int MostUndos = 20;

    /// <summary>A beam to start from, with the usual givens of a homework sheet.</summary>
    public static TaskForm Starter(string title, Language language)
    {
        string In(string ru, string en) => new Text(ru, en).In(language);
        GivenRow Row(string symbol, string name, string unit, string range, string step) =>
            new(symbol, name, unit, $"{range} {In("шаг", "step")} {step}");

        var (length, metre, half) = (In("Размер", "Dimension"), In("м", "m"), In("0,5", "0.5"));
        return new TaskForm(title)
        {
            Givens =
            [
                .. ((string[])["a", "b", "c"]).Select(symbol => Row(symbol, length, metre, "1…3", half)),
                Row("F", In("Сила", "Force"), In("кН", "kN"), "10…40", "2"),
                Row("M", In("Момент пары", "Couple"), In("кН·м", "kN·m"), "10…40", "2"),
                Row("q", In("Интенсивность нагрузки", "Intensity of load"), In("кН/м", "kN/m"), "4…20", "2"),
            ],
            Schemes = [SchemeForm.Beam("a; b; c")],
            Ask = ["free-body", "reactions", "diagrams"],
        };
    }

    public static TaskForm WithEdited(this TaskForm form, int at, SchemeForm scheme, bool isLive)
    {
        if (form.Schemes.ElementAtOrDefault(at) is not { } before || before.IsSameAs(scheme))
        {
            return form;
        }

        var continues = isLive && form.Undos is [.., { IsLive: true } last] && last.At == at;
        var edited = form with { Schemes = Spliced(form.Schemes, at, 1, scheme) };
        return continues ? edited : edited.Noting(new SchemeUndo(at, before) { IsLive = isLive });
    }

    /// <summary>It goes last, so that the others keep the numbers that a variant table calls them by.</summary>
    public static TaskForm WithScheme(this TaskForm form, SchemeForm scheme) =>
        form.Schemes.Count < SchemeShelf.MostSchemes
            ? (form with { Schemes = [.. form.Schemes, scheme] }).Noting(new SchemeUndo(form.Schemes.Count, null))
            : form;

    public static TaskForm WithCopy(this TaskForm form, int at, bool isMirrored) =>
        form.Schemes.ElementAtOrDefault(at) is { } scheme
            ? form.WithScheme(isMirrored ? SchemeMirror.Of(scheme) : scheme)
            : form;

    public static TaskForm WithoutScheme(this TaskForm form, int at) =>
        form.Schemes.Count > 1 && form.Schemes.ElementAtOrDefault(at) is { } scheme
            ? (form with { Schemes = Spliced(form.Schemes, at, 1) }).Noting(new(at, scheme) { WasRemoved = true })
            : form;

    /// <summary>Takes back the last change that still makes a difference.</summary>
    /// <returns>The form, and the index of the scheme that has changed, if one has.</returns>
    public static (TaskForm Form, int? At) Undone(this TaskForm form)
    {
        if (form.Undos is not [.., var last])
        {
            return (form, null);
        }

        var rest = form with { Undos = [.. form.Undos.SkipLast(1)] };
        var isIdle =
            !last.WasRemoved && last.Before?.IsSameAs(form.Schemes.ElementAtOrDefault(last.At) ?? new()) == true;
        var schemes = Spliced(form.Schemes, last.At, last.WasRemoved ? 0 : 1, last.Before is null ? [] : [last.Before]);
        return isIdle || schemes.Count == 0 ? rest.Undone() : (rest with { Schemes = schemes }, last.At);
    }

    private static TaskForm Noting(this TaskForm form, SchemeUndo undo) =>
        form with
        {
            Undos = [.. form.Undos.Append(undo).TakeLast(MostUndos)],
        };

    private static List<SchemeForm> Spliced(
        IReadOnlyList<SchemeForm> all,
        int at,
        int count,
        params SchemeForm[] put
    ) => [.. all.Take(at), .. put, .. all.Skip(at + count)];
}
