namespace Tutor.Rendering.Templating;

/// <summary>A function of ours that scripts call.</summary>
internal sealed class ScriptCommand
{
    /// <param name="signature">
    /// The name and the parameters in order, optional ones after a bar: <c>"circle x y r | fill"</c>.
    /// </param>
    public ScriptCommand(string signature, Func<Arguments, object?> run)
    {
        var words = signature.Split(' ');
        Name = words[0];
        Parameters = [.. words.Skip(1).Where(word => word != "|")];
        Required = words.Skip(1).TakeWhile(word => word != "|").Count();
        Run = run;
    }

    public string Name { get; }

    public string[] Parameters { get; }

    public int Required { get; }

    public Func<Arguments, object?> Run { get; }

    public override string ToString() => $"{Name}({string.Join(", ", Parameters)})";
}
