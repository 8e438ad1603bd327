using Tutor.Classroom.Authoring.Building;

namespace Tutor.App.Pages.Teachers.Builder;

/// <summary>A one-line field of the builder. <paramref name="Look"/> is the class that places it in its row.</summary>
internal sealed record FieldView(BuilderModel Page, string Name, string Label, string Value, string Look)
{
    public string? Example { get; init; }

    /// <summary>The id of a list of suggestions.</summary>
    public string? List { get; init; }

    public bool IsFaulty => Page.Report.Faults.Exists(fault => fault.Field == Name);
}

/// <summary>The faults of the fields whose names start so, and where it is a row, its formula and its value.</summary>
internal sealed record OutcomeView(BuilderModel Page, string Prefix)
{
    public IEnumerable<FieldFault> Faults =>
        Page.Report.Faults.Where(fault =>
            Prefix.EndsWith('-') ? fault.Field.StartsWith(Prefix, StringComparison.Ordinal) : fault.Field == Prefix
        );

    /// <summary>The id of the place where a field's fault is shown.</summary>
    public static string IdOf(string field) =>
        field.Split('-') is ["given" or "step", _, ..] parts ? $"about-{parts[0]}-{parts[1]}-" : $"about-{field}";
}

internal sealed record RowView(BuilderModel Page, int At);
