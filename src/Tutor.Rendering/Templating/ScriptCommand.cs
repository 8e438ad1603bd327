using System.Collections.Concurrent;

namespace Tutor.Rendering.Templating;

/// <summary>A function of ours that scripts call.</summary>
internal sealed class ScriptCommand
{
    // Every run of a figure script makes some seventy commands. Signatures come from the code, so they are few.
    private static readonly ConcurrentDictionary<string, (string, string[], int)> Signatures = [];

    /// <param name="signature">
    /// The name and the parameters in order, optional ones after a bar: <c>"circle x y r | fill"</c>.
    /// </param>
    public ScriptCommand(string signature, Func<Arguments, object?> run)
    {
        (Name, Parameters, Required) = Signatures.GetOrAdd(signature, Read);
        Run = run;
    }

    public string Name { get; }

    public string[] Parameters { get; }

    public int Required { get; }

    public Func<Arguments, object?> Run { get; }

    public override string ToString() => $"{Name}({string.Join(", ", Parameters)})";

    private static (string Name, string[] Parameters, int Required) Read(string signature)
    {
        var words = signature.Split(' ');
        return (
            words[0],
            [.. words.Skip(1).Where(word => word != "|")],
            words.Skip(1).TakeWhile(word => word != "|").Count()
        );
    }
}
