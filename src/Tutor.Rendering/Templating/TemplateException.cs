using Tutor.Formulas;

namespace Tutor.Rendering.Templating;

/// <summary>A fault in a template or a figure script. Lines and columns count from 1.</summary>
public sealed class TemplateException(string file, int line, int column, Text fault)
    : BadInputException(fault.Map(words => $"{file}:{line}:{column}: {words}"))
{
    public string File { get; } = file;

    public int Line { get; } = line;

    public int Column { get; } = column;

    /// <summary>The reason without its place.</summary>
    public Text Fault { get; } = fault;
}
